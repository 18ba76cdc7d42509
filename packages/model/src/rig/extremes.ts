import type { Vector3 } from 'three';

const STEPS = [-2, -1, 0, 1, 2];

/** 49 axes spread over the sphere, as x, y, z. No direction is more than about 17° from one of them. */
const AXES = new Float64Array(
  STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z) => [x, y, z])))
    .filter((axis) => axis.find((step) => step !== 0)! > 0 && axis.some((step) => Math.abs(step) === 1))
    .flat(),
);

/**
 * The few of `items` that lie furthest out. They stand in for all of them when measuring: from any side they are
 * within a few percent as wide.
 */
export function extremesOf<Item>(items: Iterable<Item>, pointOf: (item: Item) => Vector3): Item[] {
  const count = AXES.length / 3;
  const reach = new Float64Array(count * 2).fill(-Infinity);
  const furthest: Item[] = [];
  for (const item of items) {
    const { x, y, z } = pointOf(item);
    for (let axis = 0; axis < count; axis++) {
      const along = x * AXES[axis * 3]! + y * AXES[axis * 3 + 1]! + z * AXES[axis * 3 + 2]!;
      if (along > reach[axis]!) {
        reach[axis] = along;
        furthest[axis] = item;
      }
      if (-along > reach[count + axis]!) {
        reach[count + axis] = -along;
        furthest[count + axis] = item;
      }
    }
  }
  return [...new Set(Object.values(furthest))];
}

export const outermost = (points: Iterable<Vector3>): Vector3[] => extremesOf(points, (point) => point);
