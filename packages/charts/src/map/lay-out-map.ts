import { isLight, mixPaints, paintOf, type Paint, type Point, type Rect } from '@scenewright/marks';
import {
  OPACITY,
  STRIDE,
  type Body,
  type DataMarks,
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
import type { Geography, Shape } from './geography.ts';
import type { Placement } from './place-datums.ts';
import { centreOf } from './rings.ts';
import { LAND } from './sheet.ts';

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

/** How much of its colour a region keeps while others are stressed. */
const DIMMED = 0.5;

const landColor = ({ background, muted }: Style): Paint =>
  mixPaints(background, muted, isLight(background) ? 0.2 : 0.32);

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

/** A point in the part of a region that shows, where its centre does not. */
function pointInSight({ bounds, parts }: Shape, view: View, area: Rect): Point | undefined {
  const left = Math.max((area.x - view.x) / view.scale, bounds.x);
  const top = Math.max((area.y - view.y) / view.scale, bounds.y);
  const right = Math.min((area.x + area.width - view.x) / view.scale, bounds.x + bounds.width);
  const bottom = Math.min((area.y + area.height - view.y) / view.scale, bounds.y + bounds.height);
  if (left >= right || top >= bottom) return undefined;
  const point = centreOf(parts.flat(), { x: left, y: top, width: right - left, height: bottom - top });
  return point && { x: view.x + point.x * view.scale, y: view.y + point.y * view.scale };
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
    const anchor = isWithin(area, { x, y }) ? { x, y } : pointInSight(shape, view, area);
    if (anchor) anchors.set([anchor.x, anchor.y], datum * 2);
  });
  const fills = new Uint32Array(values.length);
  return { solids: [{ kind: 'point', solidIds, geometry, fills, depth: 0 }], traces: [], guides: [] };
}

/** The room of the key and of the map. A map that is wider than its room keeps its key close. */
function divide(
  outer: Rect,
  { focus, geography, legend }: MapData,
  keyHeight: number,
): { key: Rect; area: Rect } {
  const left = Math.max(outer.height - keyHeight, 1);
  const height =
    focus === geography.bounds ? Math.min(left, (outer.width * focus.height) / focus.width) : left;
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
  const { colors } = plot.spec.chart;
  const colorsByName = new Map(Object.entries(typeof colors === 'object' ? colors : {}));

  function colorOf(datum: number): Paint | undefined {
    const share = scale ? scale.shareOf(shown[datum]!) : shown[datum];
    if (Number.isNaN(share)) return undefined;
    if (scale) return colorAt(scale, share!);
    const given = colorsByName.get(plot.keys()[datum]!);
    return given === undefined ? style.colors[seriesOf(plot, datum)] : paintOf(given);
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
      if (placement.regionOfDatum[datum] === -1)
        solids!.geometry.fill(0, index * STRIDE, index * STRIDE + OPACITY + 1);
    });
  }

  const sheet = {
    geography,
    view,
    clip: area,
    ids,
    fills,
    outlines,
    opacity: 1,
    border: style.background,
    ink: style.text,
  };
  const blank = !symbols && geography.regions.some(({ area, index }) => area > 0 && fills[index] === land);
  const guides = [
    ...marks.guides,
    ...(hasKey ? colorKeyOf(plot, scale, blank ? land : undefined, key, style) : []),
  ];
  return { ...marks, guides, area, scales: {}, ground: groundOf([sheet], !symbols) };
}
