import type { Rect } from '@scenewright/marks';
import { OPACITY, SLICE_GAP, STRIDE, type Solids } from '../layout/layout.ts';
import { colorMixer } from './blend-colors.ts';
import { collapse } from './grow-solids.ts';
import { pairSolidIds } from './pair-solids.ts';
import { lerp, phaseMix } from './transition.ts';

/** A strip that is curled less than this is straight. Its radius would be too large for the GPU's numbers. */
const MIN_CURL = 0.002;

/** The circle that a strip lies on, when it is `curled` of the way from a line across `area` to a ring. */
function spineOf(
  area: Rect,
  upright: boolean,
  [x = 0, y = 0, , outer = 0]: Float64Array,
  ring: number,
  curled: number,
) {
  const half = Math.PI * Math.max(curled, MIN_CURL);
  // It turns as it curls, so that its start ends at twelve o'clock.
  const middle = lerp(upright ? Math.PI / 2 : 0, Math.PI, curled);
  // By the time that it is a half circle it has the ring's size and place.
  const settled = 1 - (1 - Math.min(curled * 2, 1)) ** 2;
  const radius =
    lerp((upright ? area.height : area.width) / 2, ring, settled) / Math.sin(Math.min(half, Math.PI / 2));
  const behind = radius - ring * settled ** 2;
  // Its start is its highest point, which must not swing out of the chart.
  const highest = Math.min(area.y, y - outer) + (radius + outer - ring) * Math.cos(middle - half);
  return {
    x: lerp(area.x + area.width / 2, x, settled) - behind * Math.sin(middle),
    y: Math.max(lerp(area.y + area.height / 2, y, settled) + behind * Math.cos(middle), highest),
    radius,
    start: middle - half,
    sweep: 2 * half,
  };
}

/**
 * Bars or points, in `area`, that are `mix` of the way to slices. They step into a staircase, each as long as its
 * share; the steps close into one strip; and that curls into the ring. Each keeps a stretch of the strip to itself,
 * so none crosses another.
 */
export function curlIntoRing(boxes: Solids, area: Rect, slices: Solids, mix: number): Solids {
  const solidIds = pairSolidIds(slices.solidIds, boxes.solidIds);
  const stepped = phaseMix(mix, 0.04, 0.32);
  const joined = phaseMix(mix, 0.22, 0.52);
  const curled = phaseMix(mix, 0.28, 0.94);
  const filled = phaseMix(mix, 0.66, 1);
  const isCurved = curled > MIN_CURL;
  const upright = boxes.base?.along !== 'x';
  const [along, across, start, length, middle] = upright
    ? [1, 0, area.y, area.height, area.x + area.width / 2]
    : [0, 1, area.x, area.width, area.y + area.height / 2];
  const [, , inner = 0, outer = 0] = slices.geometry;
  const band = Math.min(outer - inner, outer * 0.3);
  const spine = spineOf(area, upright, slices.geometry, outer - band / 2, curled);

  // A slice that no box becomes opens once there is a ring.
  const shares = Float64Array.from(solidIds.from, (slice, index) =>
    slice < 0
      ? 0
      : (slices.geometry[slice * STRIDE + 5]! - slices.geometry[slice * STRIDE + 4]!) *
        (solidIds.to[index]! < 0 ? filled : 1),
  );
  const total = shares.reduce((sum, share) => sum + share, 0) || 1;
  const geometry = new Float64Array(shares.length * STRIDE);
  const fills = new Uint32Array(shares.length);
  const mixColors = colorMixer(phaseMix(mix, 0, 0.24));
  const small = new Float64Array(STRIDE);
  let passed = 0;

  shares.forEach((own, index) => {
    const [slice, box] = [solidIds.from[index]!, solidIds.to[index]!];
    const into = geometry.subarray(index * STRIDE, (index + 1) * STRIDE);
    if (box >= 0) into.set(boxes.geometry.subarray(box * STRIDE, (box + 1) * STRIDE));
    fills[index] =
      slice < 0
        ? boxes.fills[box]!
        : mixColors(boxes.fills[box] ?? slices.fills[slice]!, slices.fills[slice]!);
    if (slice < 0) {
      const gone = phaseMix(mix, 0, 0.2);
      collapse(boxes, box, small);
      small[OPACITY] = 0;
      return into.set(
        small.map((value, part) => lerp(into[part]!, value, part === OPACITY ? gone ** 4 : gone)),
      );
    }
    const [from, share] = [passed, own / total];
    passed += share;
    const offset = box < 0 ? 0 : (into[across]! - middle) * (1 - joined);
    const thickness = lerp(into[across + 2]!, band, box < 0 ? 1 : joined);
    into[OPACITY] = lerp(into[OPACITY]!, slices.geometry[slice * STRIDE + OPACITY]!, box < 0 ? 1 : stepped);
    if (isCurved) {
      const radius = spine.radius + (upright ? offset : -offset);
      const angles = [from, passed].map((at) => spine.start + at * spine.sweep);
      const hole = Math.max(
        lerp(radius - thickness / 2, inner + spine.radius - (outer - band / 2), filled),
        0,
      );
      return into.set([spine.x, spine.y, hole, radius + thickness / 2, ...angles]);
    }
    into[along] = lerp(into[along]!, start + (from + share / 2) * length, stepped);
    into[along + 2] = lerp(into[along + 2]!, Math.max(share * length - SLICE_GAP, 0), stepped);
    into[across] = middle + offset;
    into[across + 2] = share > 0 ? thickness : thickness * (1 - stepped);
    into[4]! *= 1 - stepped;
  });
  const { kind, base } = isCurved ? slices : boxes;
  return { kind, base, solidIds, geometry, fills, depth: lerp(boxes.depth, slices.depth, curled) };
}
