import { moveOf } from '@scenewright/core/tooling';
import { paintOfProp, type Paint, type PaintContext } from '@scenewright/marks';
import { clamp, lerp } from '../box.ts';
import { colorOf, presenceOf, ramp, type PaintState } from '../paint/paint-state.ts';
import type { Hop, LiveTrace } from './placed-annotations.ts';

/** A trace in one frame. */
export interface TraceState {
  readonly id: string;
  readonly hops: readonly Hop[];
  readonly labels: readonly string[];
  /** How many hops it has made: 1.5 is halfway along the second. */
  readonly position: number;
  readonly color: Paint;
  readonly opacity: number;
  /** Which of the frame's two scenes it is in. */
  readonly scenes: 'from' | 'to' | 'both';
}

type Props = NonNullable<LiveTrace['from']>['props'];

function positionAt({ hop, during: [start, end], placed: { hops } }: Props, sceneProgress: number): number {
  // Rounded, so that a deck's stop is exactly at a node.
  const played = Math.round(((sceneProgress - start) / (end - start)) * hops.length * 1e4) / 1e4;
  return clamp(hop ?? played, 0, hops.length);
}

/** One state for a trace that goes on into the next scene, and two, crossfading, for one that starts afresh. */
export function traceStatesOf(
  element: LiveTrace,
  { frame, isWhole }: PaintContext,
  paintState: PaintState,
): TraceState[] {
  const { id } = element;
  const { mix } = paintState;
  const { sceneProgress } = frame;
  const [from, to] = [element.from?.props, element.to?.props];
  // Under reduced motion the request cuts from node to node.
  const shown = (position: number) => (moveOf(frame).reducedMotion ? Math.round(position) : position);
  const stateOf = (props: Props, scenes: TraceState['scenes'], opacity: number): TraceState => ({
    id,
    hops: props.placed.hops,
    labels: props.labels?.slice(0, props.placed.hops.length) ?? [],
    position: shown(positionAt(props, isWhole ? 1 : scenes === 'to' ? 0 : sceneProgress)),
    color: paintOfProp(props.color!),
    opacity,
    scenes,
  });
  if (from && to && (from === to || (to.hop !== undefined && String(from.path) === String(to.path)))) {
    const position = lerp(positionAt(from, sceneProgress), positionAt(to, sceneProgress), clamp(mix, 0, 1));
    const color = colorOf(element, 'color', paintState);
    return [{ ...stateOf(mix < 0.5 ? from : to, 'both', 1), position: shown(position), color }];
  }
  // However early its scene's elements leave, it finishes its journey.
  const travelling =
    from && from.hop === undefined ? 1 - ramp(sceneProgress - from.during[1], 0.03, 0.12) : 0;
  const presence = presenceOf(element, paintState);
  const leaving = Math.max(to ? 1 - ramp(mix, 0.7, 0.85) : presence, travelling);
  return [
    ...(from ? [stateOf(from, 'from', leaving)] : []),
    ...(to ? [stateOf(to, 'to', from ? Math.min(ramp(mix, 0.85, 1), 1 - leaving) : presence)] : []),
  ];
}
