import { useCallHandler, useTimeline, type ElementState, type OverlayProps } from '@scenewright/core';
import { FigureOverlay, useFigureState, type FigurePointerEvent } from '@scenewright/marks';
import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import type { DiagramEvent } from '../elements/kinds.ts';
import type { NodeProps } from '../elements/node.ts';
import { Outline } from './outline.tsx';

/** Follows a link as a click on an anchor would, new-tab keys included. */
function follow(href: string, { ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  if (ctrlKey || metaKey || shiftKey) window.open(href, '_blank', 'noopener');
  else location.assign(href);
}

/** A diagram's pointer handling, its poster, and its text for screen readers. */
export function DiagramOverlay({ id }: OverlayProps): ReactNode {
  const timeline = useTimeline();
  const state = useFigureState(id);
  const [hovered, setHovered] = useState<string>();
  const entered = useRef<ElementState<NodeProps>>(undefined);
  const callHandler = useCallHandler();

  // While it is off the stage, screen readers still get the diagram as it finally is.
  const last = useMemo(
    () => timeline?.segments.findLast(({ states }) => states.has(id))?.states.get(id),
    [timeline, id],
  );
  const nodes = useMemo(() => {
    const states = timeline?.segments.find((segment) => state && segment.states.get(id) === state)?.states;
    const own = state?.node.children.filter(({ definition }) => definition.name === 'DiagramNode') ?? [];
    return new Map(
      own.map((node) => [
        `${id}/${node.id}`,
        states?.get(`${id}/${node.id}`) as ElementState<NodeProps> | undefined,
      ]),
    );
  }, [timeline, state, id]);
  const call = useCallback(
    (node: ElementState | undefined, name: keyof NodeProps, nativeEvent: MouseEvent) =>
      node && callHandler(node, name, { id: node.id, nativeEvent } satisfies DiagramEvent),
    [callHandler],
  );

  function onPointer({ type, item, nativeEvent }: FigurePointerEvent): void {
    const over = item && nodes.get(item.id);
    const before = entered.current;
    if (over?.id !== before?.id) {
      entered.current = over;
      setHovered(over?.id);
      call(before, 'onMouseLeave', nativeEvent);
      call(over, 'onMouseEnter', nativeEvent);
    }
    if (type !== 'click' || !over) return;
    call(over, 'onClick', nativeEvent);
    if (over.props.href && !nativeEvent.defaultPrevented) follow(over.props.href, nativeEvent);
  }

  const active = hovered === undefined ? undefined : nodes.get(hovered)?.props;
  const diagram = (state ?? last)?.node;
  const outline = useMemo(
    () =>
      diagram && (
        <Outline
          id={id}
          diagram={diagram}
          live={state !== undefined}
          onFocus={setHovered}
          onClick={(full, event) => call(nodes.get(full), 'onClick', event)}
        />
      ),
    [id, diagram, state, nodes, call],
  );
  return (
    <FigureOverlay
      id={id}
      input={active && hovered}
      onPointer={onPointer}
      cursor={(active?.href ?? active?.onClick) ? 'pointer' : undefined}
      hidden={outline}
    />
  );
}
