import { curveThrough, type Curve } from '../curve.ts';
import type { NumericProp } from '../define-element.ts';
import type { ElementState, Props } from '../story.ts';
import { paceOf, type Pace, type Schedule } from '../timing.ts';
import type { TrackKind } from './tracks.ts';

/** One prop on its way through an element's `via`. */
export interface Path {
  readonly curve: Curve;
  /** Where its numbers start in the curve and in the frame buffer, and how many it has. */
  readonly index: number;
  readonly slot: number;
  readonly width: number;
  readonly trackKind: TrackKind;
  readonly pace: Pace;
}

/** The props that are a point, in the world or in the viewport. */
const POINT_PROPS = [['position'], ['x', 'y']];

const isOnPath = (via: readonly Props[], name: string): boolean =>
  via.some((state) => state[name] !== undefined);

function encoded({ name, codec }: NumericProp, state: Props): (number | undefined)[] {
  if (state[name] === undefined) return Array.from({ length: codec.width }, () => undefined);
  const numbers = new Float64Array(codec.width);
  codec.encode(state[name], numbers, 0);
  return [...numbers];
}

/** The paths of the props that `via` names. `starts` and `ends` hold the element's numbers, by slot. */
export function planPaths(
  { definition, offset }: ElementState,
  via: readonly Props[],
  { starts, ends }: Readonly<Record<'starts' | 'ends', Float64Array>>,
  trackKind: TrackKind,
  schedule: Schedule,
): Path[] {
  const pointNames = POINT_PROPS.find((names) => names.some((name) => isOnPath(via, name))) ?? [];
  const point = definition.numeric.filter(({ name }) => pointNames.includes(name));
  const others = definition.numeric.filter((prop) => !point.includes(prop) && isOnPath(via, prop.name));
  const props = [...point, ...others];
  const endOf = (numbers: Float64Array) =>
    props.flatMap(({ slot, codec }) => [...numbers.subarray(slot, slot + codec.width)]);
  const curve = curveThrough(
    [endOf(starts), ...via.map((state) => props.flatMap((prop) => encoded(prop, state))), endOf(ends)],
    { dimensions: point.reduce((sum, { codec }) => sum + codec.width, 0) },
  );
  let next = 0;
  return props.map(({ name, slot, codec: { width } }) => {
    const index = (next += width) - width;
    return { curve, index, slot: offset + slot, width, trackKind, pace: paceOf(schedule, name) };
  });
}
