import type { Frame } from '@scenewright/core';
import { clamp, lerp } from '../../box.ts';
import type { PlacedProps } from '../expand/placed.ts';
import { scrollFor } from '../expand/plan-reveal.ts';

/** How much of its window a diagram scrolls by for each step of a slide. */
const PAGE = 0.75;

/** How many steps a diagram's own scene has: one for each row that it reveals, or for each page that it scrolls by. */
function stepsOf({ placed: { shown, scroll, bounds, headHeight } }: PlacedProps): number {
  return shown[1] - shown[0] || Math.ceil((scroll[1] - scroll[0]) / (PAGE * (bounds[3] - headHeight)));
}

/** The moments of its scene at which a diagram is between two steps. */
export function stopsOf(props: PlacedProps): number[] {
  const count = stepsOf(props);
  return count > 0 ? Array.from({ length: count + 1 }, (_, step) => lerp(...props.during, step / count)) : [];
}

/** How many rows show, of which the last may be on its way, and how far it has scrolled, at a moment of its scene. */
export function playTo({ during: [start, end], placed }: PlacedProps, sceneProgress: number) {
  const played = clamp((sceneProgress - start) / (end - start), 0, 1);
  // Rounded, so that a slide's step is exactly between two rows.
  const count = Math.round(lerp(...placed.shown, played) * 1e4) / 1e4;
  const reveals = placed.shown[0] < placed.shown[1];
  return { count, scroll: reveals ? scrollFor(placed, count) : lerp(...placed.scroll, played) };
}

/** The move to the next scene, held back until the diagram has played. */
export function mixAfterPlay(props: PlacedProps, { mix, sceneProgress }: Frame): number {
  const end = props.during[1];
  if (stepsOf(props) === 0 || end === 1) return clamp(mix, 0, 1);
  return clamp(Math.min(mix, (sceneProgress - end) / (1 - end)), 0, 1);
}
