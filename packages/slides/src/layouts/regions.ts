import type { Region } from '@scenewright/core';

/** Where a slot is on a wide stage, and on one that is taller than wide. */
export interface Regions {
  readonly wide: Region;
  readonly tall: Region;
}

const band = (margin: number, y: number, bottom: number): Region => ({
  x: margin,
  y,
  w: 1 - 2 * margin,
  h: bottom - y,
});
const wide = (y: number, bottom: number): Region => band(0.06, y, bottom);
const tall = (y: number, bottom: number): Region => band(0.065, y, bottom);

const WHOLE: Region = { x: 0, y: 0, w: 1, h: 1 };
export const wholeRegions: Regions = { wide: WHOLE, tall: WHOLE };

export const titleRegions: Regions = { wide: wide(0.065, 0.195), tall: tall(0.035, 0.145) };

/** All that is inside the margins and under the title, if there is one. The bottom margin holds the controls. */
export const bodyRegions = (titled: boolean): Regions => ({
  wide: wide(titled ? 0.23 : 0.09, 0.91),
  tall: tall(titled ? 0.165 : 0.06, 0.93),
});

const GUTTER = 0.04;

/** Two columns side by side, or on a tall stage one above the other. `split` is the first one's share. */
export function columnRegions({ wide, tall }: Regions, split: number): [Regions, Regions] {
  const w = (wide.w - GUTTER) * split;
  const h = (tall.h - GUTTER / 2) * split;
  return [
    { wide: { ...wide, w }, tall: { ...tall, h } },
    {
      wide: { ...wide, x: wide.x + w + GUTTER, w: wide.w - w - GUTTER },
      tall: { ...tall, y: tall.y + h + GUTTER / 2, h: tall.h - h - GUTTER / 2 },
    },
  ];
}

/** What is left of a region when text takes `share` of its height, at the top or the bottom. */
export function besideText(region: Region, share: number, textBelow: boolean): Region {
  const taken = share > 0 ? region.h * share + GUTTER : 0;
  return { ...region, y: textBelow ? region.y : region.y + taken, h: region.h - taken };
}
