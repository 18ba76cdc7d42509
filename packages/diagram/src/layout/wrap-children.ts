import { AXES, clamp, highOf, hullOf, lowOf, overlap, withSides, type Axis, type Box } from '../box.ts';
import { leadingPaddingOf, paddingOf } from './graph.ts';
import type { Part } from './tree.ts';

/** The least that a container measures on an axis. */
export const minSizeOf = ({ block }: Part, axis: Axis): number =>
  Math.max(block.size[axis], block.title?.[axis] ?? 0);

/** Lengthens each swimlane to the span of its siblings, in whichever way is free. */
function stretchLanes({ children, arrangement }: Part): void {
  const lanes = children.filter(({ block }) => block.form === 'lane');
  if (lanes.length === 0) return;
  const hull = hullOf((arrangement.kind === 'manual' ? lanes : children).map(({ box }) => box));
  for (const lane of lanes) {
    const stretched = AXES.map((axis) =>
      withSides(lane.box, axis, lowOf(hull, axis), highOf(hull, axis)),
    ).filter((box) => children.every((other) => other === lane || !overlap(box, other.box)));
    if (stretched.length === 1) lane.box = stretched[0]!;
  }
}

/** Gives a container the box that its children, its heading and its least size need, inside `limit` if there is one. */
export function wrapChildren(container: Part, limit?: Box): void {
  stretchLanes(container);
  let box = container.children.length > 0 ? hullOf(container.children.map(({ box }) => box)) : undefined;
  box ??= [container.box[0], container.box[1], 0, 0];
  for (const axis of AXES) {
    const [low, high] = [
      lowOf(box, axis) - leadingPaddingOf(container.block, axis),
      highOf(box, axis) + paddingOf(container.block),
    ];
    const size = Math.max(high - low, minSizeOf(container, axis));
    const centred = (low + high - size) / 2;
    const start = limit ? clamp(centred, lowOf(limit, axis), highOf(limit, axis) - size) : centred;
    box = withSides(box, axis, start, start + size);
  }
  container.box = box;
}
