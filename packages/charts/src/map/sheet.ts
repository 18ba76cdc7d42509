import { fade, type Item, type Paint, type PolygonsMark, type Rect } from '@scenewright/marks';
import { getOrCreate } from '../get-or-create.ts';
import type { View } from './focus.ts';
import type { Geography, Shape } from './geography.ts';

/** A geography as one frame shows it. Its arrays have an entry for each region. */
export interface Sheet {
  readonly geography: Geography;
  readonly view: View;
  readonly clip: Rect;
  /** A datum's id, or one that starts with `LAND`. */
  readonly ids: readonly string[];
  readonly fills: Uint32Array;
  readonly opacity: number;
  /** The regions that are outlined, each with the strength of its outline. */
  readonly outlines: ReadonlyMap<number, number>;
  readonly border: Paint;
  readonly ink: Paint;
  /** The regions that have left their places, to become other marks. */
  readonly travellers?: ReadonlyMap<number, View & { readonly opacity: number }>;
}

/** Starts the id of a region that is no datum. */
export const LAND = 'land:';

const OUTLINE_WIDTH = 1.5;

const fullIds = new WeakMap<readonly string[], Map<string, string[]>>();

/** Borders are finer where regions are small, or they would be all that one sees. */
function borderWidthOf({ geography: { bounds, regions }, view }: Sheet): number {
  const usualSize = Math.sqrt((bounds.width * bounds.height) / regions.length) * view.scale;
  return Math.min(Math.max(usualSize / 80, 0.25), 1);
}

/** A region's mark, or `undefined` where it is out of sight. Only one that crosses the edge is clipped. */
function markOf(
  polygons: Shape,
  { x, y, scale }: View,
  clip: Rect,
  fill: Paint,
  stroke: Paint,
  strokeWidth: number,
): PolygonsMark | undefined {
  const { bounds } = polygons;
  const left = x + bounds.x * scale - clip.x;
  const top = y + bounds.y * scale - clip.y;
  const right = left + bounds.width * scale;
  const bottom = top + bounds.height * scale;
  if (!(polygons.area * scale > 0) || right < 0 || bottom < 0 || left > clip.width || top > clip.height)
    return undefined;
  const crosses = left < -0.5 || top < -0.5 || right > clip.width + 0.5 || bottom > clip.height + 0.5;
  return {
    type: 'polygons',
    polygons,
    x,
    y,
    scale,
    fill,
    stroke,
    strokeWidth,
    clip: crosses ? clip : undefined,
  };
}

/** The bounds of each region's mainland, in the chart's pixels. */
export const boxesOfSheet = ({ geography, view: { x, y, scale } }: Sheet): Rect[] =>
  geography.regions.map(({ mainland }) => ({
    x: x + mainland.x * scale,
    y: y + mainland.y * scale,
    width: mainland.width * scale,
    height: mainland.height * scale,
  }));

/** A line around a region. */
export const outlineOf = (
  { geography, view, clip, ink }: Sheet,
  region: number,
  strength = 1,
): PolygonsMark[] =>
  [markOf(geography.regions[region]!, view, clip, 0, fade(ink, strength), OUTLINE_WIDTH) ?? []].flat();

/** A sheet's regions from back to front: those in their places, those that travel, and then outlines. */
export function itemsOfSheet(chartId: string, sheet: Sheet): Item[] {
  const { geography, view, clip, ids, fills, border, travellers } = sheet;
  const named = getOrCreate(
    getOrCreate(fullIds, ids, () => new Map<string, string[]>()),
    chartId,
    () => ids.map((id) => `${chartId}/${id}`),
  );
  const width = borderWidthOf(sheet);
  const items: Item[] = [];
  function add(region: number, at: View, opacity: number, within: Rect): void {
    const mark = opacity > 0 && markOf(geography.regions[region]!, at, within, fills[region]!, border, width);
    const kind = ids[region]!.startsWith(LAND) ? 'land' : 'region';
    if (mark) items.push({ id: named[region]!, kind, opacity, marks: [mark] });
  }
  for (let region = 0; region < ids.length; region++)
    if (!travellers?.has(region)) add(region, view, sheet.opacity, clip);
  travellers?.forEach((at, region) => add(region, at, at.opacity, clip));
  for (const [region, strength] of [...sheet.outlines].sort(([a], [b]) => a - b)) {
    const marks = outlineOf(sheet, region, strength);
    if (marks.length > 0 && strength > 0)
      items.push({ id: `${chartId}/outline:${ids[region]}`, kind: 'outline', opacity: sheet.opacity, marks });
  }
  return items;
}
