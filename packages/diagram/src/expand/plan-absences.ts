import { AXES, clamp, lerp, sizeOf, type Axis, type Box } from '../box.ts';
import type { PlacedScene } from './place-elements.ts';
import type { AbsentPlacement, PlacedBlock } from './placed.ts';
import { visibleMemberFor } from './read-scene.ts';

const isOpenGroup = ({ scene }: PlacedScene, id: string): boolean => {
  const member = scene.byId.get(id)!;
  return member.kind === 'group' && !member.props.collapsed;
};

/** Carries a coordinate from one scene to the other, by the nodes on either side of it that are in both. */
function coordinateMapper(pairs: readonly (readonly [Box, Box])[], axis: Axis): (value: number) => number {
  const stops = pairs.map(([here, there]) => [here[axis], there[axis]] as const).sort((a, b) => a[0] - b[0]);
  return (value) => {
    const index = stops.findIndex(([here]) => here >= value);
    const after = stops[index] ?? stops.at(-1)!;
    const before = stops[index - 1] ?? after;
    const mix = after[0] > before[0] ? (value - before[0]) / (after[0] - before[0]) : 0;
    return value + lerp(before[1] - before[0], after[1] - after[0], mix);
  };
}

/** The largest share of its size at which a box is clear of `others` and inside `extent`. */
function roomFor(box: Box, others: readonly Box[], extent: Box): number {
  const share = (axis: Axis, room: number) => (2 * room) / (sizeOf(box, axis) || 1);
  let scale = 1;
  for (const axis of AXES) {
    scale = Math.min(scale, share(axis, sizeOf(extent, axis) / 2 - Math.abs(box[axis] - extent[axis])));
  }
  for (const other of others) {
    const clear = (axis: Axis) => share(axis, Math.abs(box[axis] - other[axis]) - sizeOf(other, axis) / 2);
    scale = Math.min(scale, Math.max(clear(0), clear(1)));
  }
  return clamp(scale, 0, 1);
}

/** A box carried along with the container round it, keeping its proportions. */
function within([x, y, width, height]: Box, from: Box, to: Box, most = 1): Box {
  const [scaleX, scaleY] = [to[2] / (from[2] || 1), to[3] / (from[3] || 1)];
  const scale = Math.min(scaleX, scaleY, most);
  return [to[0] + (x - from[0]) * scaleX, to[1] + (y - from[1]) * scaleY, width * scale, height * scale];
}

/**
 * Finds a place in `there` for each block that only `here` has. It moves with its neighbours, and shrinks as far
 * as they close in on it, so that nothing runs over it before it has faded.
 */
export function planAbsences(here: PlacedScene, there: PlacedScene, side: 'previous' | 'next'): void {
  const shared = [...here.blocks].flatMap(([id, { box }]) => {
    const other = there.blocks.get(id);
    return other && !isOpenGroup(here, id) && !isOpenGroup(there, id) ? [[box, other.box] as const] : [];
  });
  const [carryX, carryY] = [coordinateMapper(shared, 0), coordinateMapper(shared, 1)];
  const staying = shared.map(([, box]) => box);
  const containsShared = new Set<string | undefined>();
  for (const [id, { group }] of [...here.blocks].reverse()) {
    if (there.blocks.has(id) || containsShared.has(id)) containsShared.add(group);
  }

  function awayOf(id: string, { box, group }: PlacedBlock): AbsentPlacement {
    const member = there.scene.byId.get(id);
    const fold = member && visibleMemberFor(member).id;
    const [open, folded] = [here, there].map(({ blocks }) => blocks.get(fold ?? id)?.box);
    if (folded) return { box: within(box, open ?? box, folded), folded: true };

    const parent = group === undefined ? undefined : here.blocks.get(group)!;
    const parentAway = parent?.[side];
    if (parentAway && !containsShared.has(group))
      return { box: within(box, parent.box, parentAway.box), folded: false };
    if (shared.length === 0) return { box: within(box, here.extent, there.extent, Infinity), folded: false };
    if (containsShared.has(id)) {
      const [left, right] = [carryX(box[0] - box[2] / 2), carryX(box[0] + box[2] / 2)];
      const [top, bottom] = [carryY(box[1] - box[3] / 2), carryY(box[1] + box[3] / 2)];
      return { box: [(left + right) / 2, (top + bottom) / 2, right - left, bottom - top], folded: false };
    }
    const frame = (group !== undefined && there.blocks.get(group)?.box) || there.extent;
    const inside = (value: number, axis: Axis) =>
      clamp(value, frame[axis] - sizeOf(frame, axis) / 2, frame[axis] + sizeOf(frame, axis) / 2);
    const [x, y] = [inside(carryX(box[0]), 0), inside(carryY(box[1]), 1)];
    const scale = roomFor([x, y, box[2], box[3]], staying, frame);
    return { box: [x, y, box[2] * scale, box[3] * scale], folded: false };
  }

  for (const [id, block] of here.blocks) if (!there.blocks.has(id)) block[side] = awayOf(id, block);
}
