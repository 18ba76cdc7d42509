import type { Viewport } from '@scenewright/core';
import { AXES, type Axis, type Pair } from '../box.ts';

/** A node under a manual layout: `at` and `size` are fractions; `natural` is the size that its text needs. */
interface Pinned {
  readonly at: Pair;
  readonly size: Pair | undefined;
  readonly natural: Pair;
}

/** The side of a square as large as the viewport, in diagram units. A unit is 36 px at 1280 × 720. */
const VIEWPORT_UNITS = 80 / 3;
/** Past this, text would be unreadable, and nodes that are given the same place overlap instead. */
const MAX_SHRINKING = 4;
const CLEARANCE = 0.8;

/**
 * The size of a region in diagram units. Where nodes without a `size` would overlap or stick out, there are
 * more units to the region, which makes those nodes smaller.
 */
export function manualFrame(
  viewport: Viewport,
  region: { w: number; h: number },
  nodes: readonly Pinned[],
): Pair {
  const unit = Math.sqrt(viewport.width * viewport.height) / VIEWPORT_UNITS || 1;
  const frame: Pair = [(viewport.width * region.w) / unit || 1, (viewport.height * region.h) / unit || 1];

  function factorToPart(loose: Pinned, other: Pinned, axis: Axis): number {
    const room = (Math.abs(loose.at[axis] - other.at[axis]) - (other.size?.[axis] ?? 0) / 2) * frame[axis];
    const needed = (loose.natural[axis] + (other.size ? 0 : other.natural[axis])) / 2 + CLEARANCE;
    return room > 0 ? needed / room : Infinity;
  }

  let factor = 1;
  for (const loose of nodes) {
    if (loose.size) continue;
    for (const axis of AXES) {
      const room = Math.min(loose.at[axis], 1 - loose.at[axis]) * frame[axis];
      if (room > 0) factor = Math.max(factor, Math.min(loose.natural[axis] / 2 / room, 1.5));
    }
    for (const other of nodes) {
      const needed = Math.min(factorToPart(loose, other, 0), factorToPart(loose, other, 1));
      if (needed < Infinity) factor = Math.max(factor, Math.min(needed, MAX_SHRINKING));
    }
  }
  return [frame[0] * factor, frame[1] * factor];
}
