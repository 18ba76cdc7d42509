import { describeValue, suggest } from '@scenewright/core';
import { mixPaints, paintOfProp, type Paint } from '@scenewright/marks';
import type { LayoutContext, Solids, Style, Trace } from '../layout/layout.ts';
import { extentOf } from '../layout/style.ts';
import { datumsNamed } from '../plot/emphasis.ts';
import type { Plot, Series } from '../plot/plot.ts';
import type { Warn } from '../plot/read-spec.ts';
import type { Body } from './annotations.ts';
import { datumsOf } from './solid-of.ts';

/** A chart's `colors`, matched with its data. */
export interface GivenColors {
  readonly series: readonly Series[];
  /** Colours for keys and categories, each with a 1 for its datums. */
  readonly named: readonly { readonly color: string; readonly datums: Uint8Array }[];
  /** Set if colour goes by sign. A colour that is missing is the theme's. */
  readonly signs: { positive?: string; negative?: string } | undefined;
}

/** Ends the id of the part of a line that is below zero. */
export const NEGATIVE = ':negative';

const isSign = (name: string): name is 'positive' | 'negative' => name === 'positive' || name === 'negative';

export function readColors(plot: Plot, warn: Warn): GivenColors {
  const { colors = {}, type } = plot.spec.chart;
  if (colors === 'sign') return { series: plot.series, named: [], signs: {} };
  const colorOf = (name: string) => (Object.hasOwn(colors, name) ? colors[name] : undefined);
  const series = plot.series.map((one) => ({
    ...one,
    color: colorOf(one.name) ?? colorOf(one.label) ?? one.color,
  }));
  const named: GivenColors['named'][number][] = [];
  let signs: GivenColors['signs'];
  const unknown: string[] = [];
  for (const [name, color] of Object.entries(colors)) {
    if (series.some((one) => one.name === name || one.label === name)) continue;
    const datums = datumsNamed(plot, name);
    if (datums.includes(1) && type !== 'line' && type !== 'area') named.push({ color, datums });
    else if (isSign(name)) signs = { ...signs, [name]: color };
    // One map may serve several scenes, so a name that only this scene's filter leaves out is no slip.
    else if (datums.includes(1) || ![plot.x, plot.color].some((field) => field?.column.labels.includes(name)))
      unknown.push(name);
  }
  if (unknown.length > 0 && plot.groupCount > 0) {
    const names = [...series.map(({ label }) => label), ...new Set(plot.keys().slice(0, 5000))];
    const message = `colors has ${describeValue(unknown)}, but no series, bar, slice or point is called that.`;
    warn({ code: 'unknown-color-name', message, fix: suggest(unknown[0]!, names) });
  }
  return { series, named, signs };
}

function signPaints(
  { positive, negative }: NonNullable<GivenColors['signs']>,
  { palette }: Style,
): [Paint, Paint] {
  // The fourth colour of each built-in palette but the neon one is its red.
  return [paintOfProp(positive ?? palette[0]!), paintOfProp(negative ?? palette[3] ?? palette.at(-1)!)];
}

/** Where colour shows a quantity, its ramp runs from one sign's colour through a neutral at zero to the other's. */
export function withSignRamp(
  { signs }: GivenColors,
  quantities: Float64Array | undefined,
  style: Style,
): Style {
  if (!signs || !quantities) return style;
  const [min, max] = extentOf(quantities);
  const [positive, negative] = signPaints(signs, style);
  const neutral = mixPaints(style.background, style.line, 0.15);
  const ramp = style.ramp.map((_, step, { length }) => {
    const value = min + ((max - min) * step) / (length - 1);
    return mixPaints(neutral, value < 0 ? negative : positive, Math.abs(value) / Math.max(-min, max) || 0);
  });
  return { ...style, ramp };
}

/** A trace as two, for its stretches above and below zero. They meet where it crosses. */
function splitAtZero(trace: Trace, zero: number, sign: number, colors: [Paint, Paint]): Trace[] {
  const at: number[] = [];
  const points: number[][] = [];
  for (let index = 0; index < trace.at.length; index++) {
    const point = [0, 1, 2].map((part) => trace.points[index * 3 + part]!);
    const last = points.at(-1);
    const share = last ? (zero - last[1]!) / (point[1]! - last[1]!) : NaN;
    if (share > 0 && share < 1) {
      at.push(at.at(-1)! + (trace.at[index]! - at.at(-1)!) * share);
      points.push([last![0]! + (point[0]! - last![0]!) * share, zero, point[2]!]);
    }
    at.push(trace.at[index]!);
    points.push(point);
  }
  return [sign, -sign].map((side, index) => {
    // A stretch along zero itself counts as positive.
    const isOn = (point: number[] | undefined) =>
      point && ((point[1]! - zero) * side > 0 || (index === 0 && point[1] === zero));
    const shows = (point: number[], place: number) =>
      point[1] === zero ? isOn(points[place - 1]) || isOn(points[place + 1]) : isOn(point);
    return {
      ...trace,
      ...(index > 0 && { id: trace.id + NEGATIVE, partOf: trace.partOf ?? trace.id }),
      at,
      points: points.flatMap((point, place) => (shows(point, place) ? point : [point[0]!, NaN, point[2]!])),
      color: colors[index]!,
    };
  });
}

/** Colours marks by their names or their signs. */
export function applyColors(
  { named, signs }: GivenColors,
  hasRamp: boolean,
  { values, style }: LayoutContext,
  body: Body,
): Body {
  const bySign = signs && !hasRamp ? signPaints(signs, style) : undefined;
  if (!bySign && named.length === 0) return body;
  const paints = named.map(({ color }) => paintOfProp(color));
  const solids = body.solids.map((own): Solids => {
    const fills = own.fills.slice();
    datumsOf(own).forEach((datum, index) => {
      const given = paints[named.findIndex(({ datums }) => datums[datum])];
      fills[index] = given ?? bySign?.[Number(values[datum]! < 0)] ?? fills[index]!;
    });
    return { ...own, fills };
  });
  const up = body.scales.y;
  const traces =
    bySign && up
      ? body.traces.flatMap((trace) =>
          splitAtZero(trace, up.place(0), Math.sign(up.place(2) - up.place(1)), bySign),
        )
      : body.traces;
  return { ...body, solids, traces };
}
