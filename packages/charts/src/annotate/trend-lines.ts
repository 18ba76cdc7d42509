import type { Mark, Point, Rect } from '@scenewright/marks';
import { scaleLinear } from 'd3-scale';
import type { Guide, LayoutContext } from '../layout/layout.ts';
import { placeGroup, spansOf } from '../layout/stack.ts';
import { extentOf } from '../layout/style.ts';
import { seriesOf } from '../plot/plot.ts';
import type { Body } from './annotations.ts';
import { backingOf, cheapest, clamp, grow, moveInside, type LabelSpace } from './label-space.ts';
import { boldFont, paintOr, readable } from './note-style.ts';
import type { Trend } from './read-notes.ts';
import { pointIn } from './slide.ts';
import { textBlock } from './text-block.ts';

/** A fitted line, between the first and the last of its data. */
export interface Fit {
  readonly trend: Trend;
  readonly series: number | undefined;
  readonly ends: readonly [Point, Point];
  /** The points between its ends, where it has to bend to stay true. */
  readonly bends: readonly Point[];
}

type Pair = [along: number, value: number];

/** The least-squares line through some points, as far as it is between `low` and `high`. */
function fitLine(xs: number[], ys: number[], low: number, high: number): Pair[] | undefined {
  const meanOf = (all: number[]) => all.reduce((sum, one) => sum + one, 0) / all.length;
  const [meanX, meanY] = [meanOf(xs), meanOf(ys)];
  const slope =
    meanOf(xs.map((x, at) => (x - meanX) * (ys[at]! - meanY))) / meanOf(xs.map((x) => (x - meanX) ** 2));
  if (!Number.isFinite(slope)) return undefined;
  const ends = extentOf(xs).map((x): Pair => {
    const y = meanY + slope * (x - meanX);
    const kept = clamp(y, low, high);
    return [kept === y ? x : meanX + (kept - meanY) / slope, kept];
  });
  return Number.isFinite(ends[0]![0]) && ends[0]![0] !== ends[1]![0] ? ends : undefined;
}

/**
 * A line that was fitted with each year in its true place, as it runs across evenly spaced bands. Where years are
 * missing, it bends at each band.
 */
function acrossBands(line: Pair[], truePlaces: readonly number[], bands: readonly number[]): Pair[] {
  if (truePlaces.every((place, slot) => Math.abs(place - bands[slot]!) < 1)) return line;
  const [[start, from], [end, to]] = line as [Pair, Pair];
  const bandAt = scaleLinear(truePlaces, bands);
  const heightAt = scaleLinear([start, end], [from, to]);
  const between = truePlaces.filter((place) => place > start && place < end).sort((a, b) => a - b);
  return [start, ...between, end].map((place) => [bandAt(place), heightAt(place)]);
}

/** Lines are fitted to places on the screen, so that they are straight on a log scale too. */
export function fitsOf(trend: Trend, { plot, values }: LayoutContext, { area, scales, solids }: Body): Fit[] {
  const flat = solids[0]?.base?.along === 'x';
  const [across, up] = flat ? [scales.y!, scales.x!] : [scales.x!, scales.y!];
  const { ends } = spansOf(plot, values);
  const { x, groupCount } = plot;
  // Bands are evenly spaced even where years are missing, so there the fit is to the years themselves.
  const [first, last] = [x.categories[0]!, x.categories.at(-1)!];
  const truePlaceOf = (value: number) =>
    across.place(((value - first) / (last - first)) * (x.categories.length - 1));
  const placeOf = (group: number) =>
    x.scale === 'band' ? truePlaceOf(x.values[group]!) : placeGroup(plot, across, group);
  const bands = x.categories.map((_, slot) => across.place(slot));
  return trend.series.flatMap((series) => {
    const datums = Array.from(ends.keys()).filter(
      (datum) => !Number.isNaN(ends[datum]) && (series === undefined || seriesOf(plot, datum) === series),
    );
    const [low, length] = flat ? [area.x, area.width] : [area.y, area.height];
    const line = fitLine(
      datums.map((datum) => placeOf(datum % groupCount)),
      datums.map((datum) => up.place(ends[datum]!)),
      low,
      low + length,
    );
    if (!line) return [];
    const drawn = x.scale === 'band' ? acrossBands(line, x.categories.map(truePlaceOf), bands) : line;
    const points = drawn.map(([x, y]) => (flat ? { x: y, y: x } : { x, y }));
    return { trend, series, ends: [points[0]!, points.at(-1)!], bends: points.slice(1, -1) };
  });
}

function labelBox(width: number, height: number, [start, end]: Fit['ends'], space: LabelSpace): Rect {
  const places = [1, 0.85, 0.7, 0.55, 0.4, 0.25, 0.1].flatMap((stop) =>
    [
      [-1, -1],
      [0, 0],
      [-1, 0],
      [0, -1],
    ].map(([left = 0, above = 0]) => {
      const x = start.x + (end.x - start.x) * stop + left * (width + 8) + 4;
      const y = start.y + (end.y - start.y) * stop + above * (height + 12) + 6;
      return { box: moveInside({ x, y, width, height }, space.bounds) };
    }),
  );
  return (cheapest(places, space, ({ box }, rank) => rank * 0.3 + space.inkUnder(grow(box, 1))) ?? places[0]!)
    .box;
}

export function trendGuide(
  { trend, series, ends, bends }: Fit,
  body: Body,
  space: LabelSpace,
  { plot, style }: LayoutContext,
): Guide {
  const { label, color, lineStyle } = trend.props;
  const stroke = paintOr(color, series === undefined ? style.text : style.colors[series]!);
  const lineOf = (points: readonly Point[]): Mark => ({
    type: 'path',
    points: points.flatMap(({ x, y }) => [x, y]),
    stroke,
    width: style.font * 0.14,
    style: lineStyle,
  });
  const marks = [lineOf([ends[0], ...bends, ends[1]])];
  if (label && series === trend.series[0]) {
    const block = textBlock(label, boldFont(style), Math.min(style.font * 14, body.area.width / 2), 4);
    const box = labelBox(block.width, block.height, ends, space);
    marks.push(backingOf(box, space, style), ...block.marks(box, readable(stroke, style)));
    space.take(box);
  }
  return {
    id: series === undefined ? trend.id : `${trend.id}/${plot.series[series]!.name}`,
    kind: 'trend-line',
    marks,
    front: true,
    marksIn(other) {
      const moved = ends.flatMap((end) => pointIn(end, body, other) ?? []);
      return moved.length === 2 ? [lineOf(moved), ...marks.slice(1)] : undefined;
    },
  };
}
