import { fade, isLight, measureText, mixPaints, truncateText, type Paint, type Point, type Rect } from '@scenewright/marks';
import {
  OPACITY,
  STRIDE,
  type Body,
  type DataMarks,
  type Guide,
  type LayoutContext,
  type Scale,
  type Style,
} from '../layout/layout.ts';
import type { Ramp } from '../layout/legend.ts';
import { layOutPoints } from '../layout/points.ts';
import { solidIdsOf } from '../layout/solid-ids.ts';
import { idOf, seriesOf, type Plot, type Spec } from '../plot/plot.ts';
import { groundOf } from './blend-maps.ts';
import { colorKeyOf, KEY_HEIGHT } from './color-key.ts';
import { colorAt, colorScaleOf } from './color-scale.ts';
import { viewOf, type View } from './focus.ts';
import type { Geography } from './geography.ts';
import type { Placement } from './place-datums.ts';
import { LAND, type Sheet } from './sheet.ts';

/** What a map has besides its plot. */
export interface MapData {
  readonly geography: Geography;
  /** The part of it that fills the chart. */
  readonly focus: Rect;
  /** Absent where rows have coordinates of their own. */
  readonly placement: Placement | undefined;
  /** Where datums are symbols: the plot as a scatter chart of their places in the geography. */
  readonly symbols: Plot | undefined;
  /** Whether its values are told by a ramp of colours. */
  readonly isRamped: boolean;
  readonly legend: Spec['legend'];
}

const MAX_NAMED = 12;
/** How much of its colour a region keeps while others are stressed. */
const DIMMED = 0.5;

const landColor = ({ background, muted }: Style): Paint => mixPaints(background, muted, isLight(background) ? 0.2 : 0.32);

const isWithin = (area: Rect, { x, y }: Point): boolean =>
  x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height;

const along = (offset: number, scale: number): Scale => ({
  name: 'linear',
  step: 0,
  place: (value) => offset + value * scale,
  invert: (pixel) => (pixel - offset) / scale,
});

function layOutSymbols(context: LayoutContext, plot: Plot, view: View, ramp: Ramp | undefined): DataMarks {
  const [across, down] = [along(view.x, view.scale), along(view.y, view.scale)];
  const values = plot.values.map((y, datum) => {
    const isSeen = isWithin(context.area, { x: across.place(plot.x.values[datum]!), y: down.place(y) });
    return isSeen && !Number.isNaN(context.values[datum]) ? y : NaN;
  });
  return layOutPoints({ ...context, plot, values, depth: 0 }, across, down, ramp);
}

/** An unseen disc for each region, as large as it. These are what move to and from other charts. */
function layOutDiscs(context: LayoutContext, { geography, placement }: MapData, view: View): DataMarks {
  const { plot, values, anchors, area } = context;
  const solidIds = solidIdsOf(plot);
  const geometry = new Float64Array(values.length * STRIDE);
  solidIds.datums.forEach((datum, index) => {
    const shape = geography.regions[placement!.regionOfDatum[datum]!];
    const x = shape ? view.x + shape.centre.x * view.scale : area.x + area.width / 2;
    const y = shape ? view.y + shape.centre.y * view.scale : area.y + area.height / 2;
    const radius = Math.sqrt((shape?.area ?? 0) / Math.PI) * view.scale;
    geometry.set([x, y, 2 * radius, 2 * radius, radius], index * STRIDE);
    if (!shape || Number.isNaN(values[datum])) return;
    // The tooltip of a region at the edge points at the part that shows.
    anchors[datum * 2] = Math.min(Math.max(x, area.x), area.x + area.width);
    anchors[datum * 2 + 1] = Math.min(Math.max(y, area.y), area.y + area.height);
  });
  const fills = new Uint32Array(values.length);
  return { solids: [{ kind: 'point', solidIds, geometry, fills, depth: 0 }], traces: [], guides: [] };
}

/** Names the stressed regions: on a large one, and above a small one. */
function namesOf({ plot, values, style, area }: LayoutContext, map: MapData, sheet: Sheet): Guide[] {
  const font = { size: style.font, weight: 600 } as const;
  const { view } = sheet;
  const height = font.size * 1.6;
  const taken: (Point & { width: number })[] = [];
  return (sheet.outlines.size > MAX_NAMED ? [] : [...sheet.outlines.keys()]).flatMap((region) => {
    const datum = map.placement!.datumOfRegion[region]!;
    const { centre, mainland } = map.geography.regions[region]!;
    const middle = { x: view.x + centre.x * view.scale, y: view.y + centre.y * view.scale };
    if (map.placement!.regionOfDatum[datum] !== region || !isWithin(area, middle)) return [];
    const name = truncateText(titleOf(plot, map, datum), font, area.width / 2);
    const text = map.isRamped ? `${name} ${plot.formatValue(values[datum]!)}` : name;
    const width = measureText(text, font) + font.size * 0.8;
    const x = Math.max(Math.min(middle.x, area.x + area.width - width / 2), area.x + width / 2);
    const top = view.y + mainland.y * view.scale - height * 0.7;
    const beside = [top, top + mainland.height * view.scale + height * 1.4];
    const y = (mainland.width * view.scale > width * 1.2 ? [middle.y, ...beside] : [...beside, middle.y]).find(
      (one) =>
        isWithin(area, { x, y: one }) &&
        !taken.some((other) => Math.abs(other.y - one) < height && Math.abs(other.x - x) < (other.width + width) / 2),
    );
    if (y === undefined) return [];
    taken.push({ x, y, width });
    const marks = [
      { type: 'box', x, y, width, height, radius: 4, fill: fade(style.background, 0.88) },
      { type: 'text', text, ...font, x, y, fill: style.text },
    ] as const;
    return { id: `name:${idOf(plot, datum)}`, kind: 'label', marks, front: true };
  });
}

/** What to call a datum: as its table does, unless that is a code and the map has a name. */
export function titleOf({ x }: Plot, { geography, placement }: MapData, datum: number): string {
  const written = x.format(x.values[datum]!);
  const name = geography.regions[placement!.regionOfDatum[datum]!]?.name;
  return /\d|^[A-Z_-]{2,3}$|_/.test(written) && name && !/^\d+$/.test(name) ? name : written;
}

/** The room of the key and of the map. A map that is wider than its room keeps its key close. */
function divide(outer: Rect, { focus, geography, legend }: MapData, keyHeight: number): { key: Rect; area: Rect } {
  const left = Math.max(outer.height - keyHeight, 1);
  const height = focus === geography.bounds ? Math.min(left, (outer.width * focus.height) / focus.width) : left;
  const top = outer.y + (left - height) / 2;
  const isBelow = legend?.position === 'bottom';
  return {
    key: { ...outer, y: isBelow ? top + height + keyHeight * 0.15 : top, height: keyHeight },
    area: { ...outer, y: isBelow ? top : top + keyHeight, height },
  };
}

export function layOutMap(outer: LayoutContext, map: MapData, ramp: Ramp | undefined): Body {
  const { plot, values, style, emphasized } = outer;
  const { geography, placement, symbols } = map;
  const shown = values.map((value, datum) => (placement?.regionOfDatum[datum] === -1 ? NaN : value));
  const scale = map.isRamped && shown.some(Number.isFinite) ? colorScaleOf(plot, shown, style) : undefined;
  const hasKey = scale && map.legend?.visible !== false;
  const { key, area } = divide(outer.area, map, hasKey ? style.font * KEY_HEIGHT : 0);
  const context = { ...outer, area };
  const view = viewOf(map.focus, area);
  const land = landColor(style);

  function colorOf(datum: number): Paint | undefined {
    const share = scale ? scale.shareOf(shown[datum]!) : shown[datum];
    if (Number.isNaN(share)) return undefined;
    return scale ? colorAt(scale, share!) : style.colors[seriesOf(plot, datum)];
  }

  const marks = symbols ? layOutSymbols(context, symbols, view, ramp) : layOutDiscs(context, map, view);
  const [solids] = marks.solids;
  const fills = new Uint32Array(geography.regions.length).fill(land);
  const outlines = new Map<number, number>();
  const ids = geography.regions.map(({ name, index }) => {
    const datum = symbols ? -1 : placement!.datumOfRegion[index]!;
    const color = datum < 0 ? undefined : colorOf(datum);
    if (color === undefined) return `${LAND}${index}:${name}`;
    fills[index] = emphasized?.[datum] === 0 ? mixPaints(style.background, color, DIMMED) : color;
    if (emphasized?.[datum]) outlines.set(index, 1);
    return placement!.regionOfDatum[datum] === index ? idOf(plot, datum) : `${idOf(plot, datum)}#${index}`;
  });
  if (placement) {
    solidIdsOf(plot).datums.forEach((datum, index) => {
      if (!symbols) solids!.fills[index] = fills[placement.regionOfDatum[datum]!] ?? land;
      else if (scale) solids!.fills[index] = colorOf(datum) ?? style.line;
      if (placement.regionOfDatum[datum] === -1) solids!.geometry.fill(0, index * STRIDE, index * STRIDE + OPACITY + 1);
    });
  }

  const sheet = { geography, view, clip: area, ids, fills, outlines, opacity: 1, border: style.background, ink: style.text };
  const blank = !symbols && geography.regions.some(({ area, index }) => area > 0 && fills[index] === land);
  const guides = [
    ...marks.guides,
    ...namesOf(context, map, sheet),
    ...(hasKey ? colorKeyOf(plot, scale, blank ? land : undefined, key, style) : []),
  ];
  return { ...marks, guides, area, scales: {}, ground: groundOf([sheet], !symbols) };
}
