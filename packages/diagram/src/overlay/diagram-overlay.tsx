import {
  useCallHandler,
  useHold,
  useTimeline,
  type ElementState,
  type OverlayProps,
} from '@scenewright/core';
import { FigureOverlay, useFigureState, type FigurePointerEvent } from '@scenewright/marks';
import {
  lazy,
  Suspense,
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import type { DiagramProps } from '../elements/diagram.ts';
import type { DiagramEvent } from '../elements/kinds.ts';
import type { NodeProps } from '../elements/node.ts';
import type { Adjustment } from '../paint/paint-diagram.ts';
import { follow } from './follow-link.ts';
import { entriesOf } from './screen-reader-entries.ts';
import { ScreenReaderList } from './screen-reader-list.tsx';
import { useLastState } from './use-last-state.ts';

const Explorer = /* @__PURE__ */ lazy(() => import('../explore/explorer.tsx'));

/** A story is not ready until its reader can use it. */
function Loading(): null {
  useHold(true);
  return null;
}

/** A diagram's pointer handling, its poster, and its text for screen readers. */
export function DiagramOverlay({ id }: OverlayProps): ReactNode {
  const timeline = useTimeline();
  const state = useFigureState(id, 'Diagram');
  const [hovered, setHovered] = useState<string>();
  const entered = useRef<ElementState<NodeProps>>(undefined);
  const explore = useRef<(event: FigurePointerEvent) => void>(null);
  const [adjust, setAdjust] = useState<Adjustment>();
  const onAdjust = useCallback((next: Adjustment | undefined) => setAdjust(() => next), []);
  const callHandler = useCallHandler();

  const last = useLastState(id, 'Diagram');
  const states = useMemo(
    () => timeline?.segments.find((segment) => state && segment.states.get(id) === state)?.states,
    [timeline, state, id],
  );

  function nodeWith(full: string): ElementState<NodeProps> | undefined {
    const node = states?.get(full);
    return node?.definition.name === 'DiagramNode' ? (node as ElementState<NodeProps>) : undefined;
  }

  function call(node: ElementState | undefined, name: keyof NodeProps, nativeEvent: MouseEvent): void {
    if (node) callHandler(node, name, { id: node.id, nativeEvent } satisfies DiagramEvent);
  }

  // Through a ref, so that the screen reader's list need not render again for each scene's handlers.
  const click = useRef<(full: string, event: MouseEvent) => void>(undefined);
  const onClick = useCallback((full: string, event: MouseEvent) => click.current?.(full, event), []);
  useLayoutEffect(() => {
    click.current = (full, event) => call(nodeWith(full), 'onClick', event);
  });

  function onPointer(event: FigurePointerEvent): void {
    const { type, item, nativeEvent } = event;
    explore.current?.(event);
    const over = item && nodeWith(item.id);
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

  const active = hovered === undefined ? undefined : nodeWith(hovered)?.props;
  const lit = active && hovered;
  const input = useMemo(() => (lit ?? adjust) && { hovered: lit, adjust }, [lit, adjust]);
  const diagram = (state ?? last)?.node;
  const description = (diagram?.props as DiagramProps | undefined)?.description;
  const screenReaderList = diagram && (
    <figure>
      {description && <figcaption>{description}</figcaption>}
      <ScreenReaderList
        id={id}
        entries={entriesOf(diagram)}
        live={state !== undefined}
        onFocus={setHovered}
        onClick={onClick}
      />
    </figure>
  );
  return (
    <FigureOverlay
      id={id}
      name="Diagram"
      input={input}
      onPointer={onPointer}
      cursor={(active?.href ?? active?.onClick) ? 'pointer' : undefined}
      hidden={screenReaderList}
    >
      {state?.props.interactive === true && (
        <Suspense fallback={<Loading />}>
          <Explorer key={state.sceneId} ref={explore} state={state} onAdjust={onAdjust} />
        </Suspense>
      )}
    </FigureOverlay>
  );
}
