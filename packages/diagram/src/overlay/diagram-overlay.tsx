import { useTimeline, type ElementNode, type OverlayProps } from '@scenewright/core';
import { FigureOverlay, useFigureState, type FigurePointerEvent } from '@scenewright/marks';
import { useMemo, useRef, useState, type ReactNode } from 'react';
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
  const entered = useRef<{ id: string; props: NodeProps }>(undefined);

  // While it is off the stage, screen readers still get the diagram as it finally is.
  const last = useMemo(
    () => timeline?.segments.findLast(({ states }) => states.has(id))?.states.get(id),
    [timeline, id],
  );
  const nodes = useMemo(() => {
    const own = state?.node.children.filter(({ definition }) => definition.name === 'DiagramNode') ?? [];
    return new Map(own.map((node: ElementNode) => [`${id}/${node.id}`, node.props as NodeProps]));
  }, [state, id]);

  function onPointer({ type, item, nativeEvent }: FigurePointerEvent): void {
    const props = item && nodes.get(item.id);
    const over = props && { id: item.id, props };
    const before = entered.current;
    if (over?.id !== before?.id) {
      entered.current = over;
      setHovered(over?.id);
      before?.props.onMouseLeave?.({ id: before.id, nativeEvent });
      over?.props.onMouseEnter?.({ id: over.id, nativeEvent });
    }
    if (type !== 'click' || !over) return;
    over.props.onClick?.({ id: over.id, nativeEvent });
    if (over.props.href && !nativeEvent.defaultPrevented) follow(over.props.href, nativeEvent);
  }

  const active = hovered === undefined ? undefined : nodes.get(hovered);
  const diagram = (state ?? last)?.node;
  const outline = useMemo(
    () => diagram && <Outline id={id} diagram={diagram} live={state !== undefined} onFocus={setHovered} />,
    [id, diagram, state],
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
