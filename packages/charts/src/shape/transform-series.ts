import { describeValue, suggest } from '@scenewright/core';
import { group, maxIndex, minIndex, pairs, sum } from 'd3-array';
import { ChartError } from '../chart-error.ts';
import { getOrCreate } from '../get-or-create.ts';
import type { FieldValue } from '../kinds.ts';
import { aggregate } from '../plot/aggregate.ts';
import { encodeValue } from '../plot/conditions.ts';
import type { Channel } from '../plot/dimension.ts';
import { keyOf } from '../plot/formats.ts';
import { groupRows } from '../plot/group-rows.ts';
import type { Measure, Transform } from '../plot/plot.ts';
import type { Warn } from '../plot/read-spec.ts';
import { accumulate, roll } from './series-steps.ts';

type From = Parameters<Transform>[0];

/** Every series is worked out at every place along x, and many series that share no places would take all memory. */
const MAX_PLACES = 20_000_000;

/** The values of x in order: numbers and dates ascend, and text is as it is shown. */
function placesOf({ column, axis }: Channel, present: readonly number[], order: readonly number[]): number[] {
  const all = new Set(present);
  if (column.type !== 'text') return [...all].sort((a, b) => a - b);
  const listed = axis.domain?.map((value) => encodeValue(column, value)) ?? [];
  return [...new Set([...listed, ...order, ...all])].filter((value) => all.has(value));
}

/** The rows by series and by place. `limit` and `domain` only crop the picture, so the rows that they cut count too. */
function arrange({ spec, source, channels: { x, y, color } }: From, order: readonly number[]) {
  const keep = Uint8Array.from(
    x.column.values,
    (value, row) => +(source.keep?.[row] !== 0 && !Number.isNaN(value)),
  );
  const divider = (y ?? color)?.column;
  const groups = groupRows(keep, divider ? [x.column, divider] : [x.column]);
  const xs = groups.firstRows.map((row) => x.column.values[row]!);
  const places = placesOf(x, xs, order);
  const slots = new Map(places.map((value, slot) => [value, slot]));
  // Bars that have a place each are one series, whatever their colours.
  const isDivided = divider && (spec.chart.type !== 'bar' || groups.groupCount > places.length);
  const lines = group(xs.keys(), (at) =>
    isDivided ? keyOf(divider, divider.values[groups.firstRows[at]!]!) : '',
  );
  if (lines.size * places.length > MAX_PLACES) {
    const message = `${lines.size} series at ${places.length} places along x are too many to work out.`;
    throw new ChartError('limit-exceeded', message, 'Gather the places with interval or bin.');
  }
  return { groups, places, lines, slotOfGroup: xs.map((value) => slots.get(value)!) };
}

function findBase({ column, field }: Channel, places: readonly number[], indexTo: FieldValue): number {
  const base = places.indexOf(encodeValue(column, indexTo));
  if (base >= 0 || indexTo === 'first' || places.length === 0) return Math.max(base, 0);
  const names = places.map((value) => keyOf(column, value));
  const message = `indexTo is ${describeValue(indexTo)}, and no row that is kept has that in the field "${field}".`;
  const fix =
    column.type === 'text'
      ? suggest(String(indexTo), names.slice(0, 5000))
      : `Give one that is there, from ${names[0]} to ${names.at(-1)}.`;
  throw new ChartError('invalid-shaping', message, fix);
}

/** Months and years differ in length by less than this, and a missing one doubles a step. */
const UNEVEN = 1.5;

/** A window counts places, so where some are missing it covers a longer time than elsewhere. */
function warnOfUnevenSteps({ column, field }: Channel, places: readonly number[], warn: Warn): void {
  if (column.type === 'text' || places.length < 3) return;
  const steps = pairs(places, (from, to) => to - from);
  const [shortest, longest] = [minIndex(steps), maxIndex(steps)];
  if (steps[longest]! < steps[shortest]! * UNEVEN) return;
  const stepAt = (at: number) => `from ${keyOf(column, places[at]!)} to ${keyOf(column, places[at + 1]!)}`;
  warn({
    code: 'uneven-window',
    message: `rolling counts the values of "${field}" that the rows have, and one step is ${stepAt(shortest)} while another is ${stepAt(longest)}.`,
    fix: 'Keep an evenly spaced period with filter, or gather dates with interval. If it is meant, as with trading days, give rolling={{ window, uneven: true }}.',
  });
}

/** Applies `rolling`, `cumulative`, `indexTo` and `normalize` to a chart's aggregated values. */
export function transformSeries(
  from: From,
  measures: readonly Measure[],
  order: readonly number[] | undefined,
  warn: Warn,
): Measure[] {
  const { rolling, cumulative, indexTo, normalize, aggregate: how } = from.spec.data;
  const { groups, places, lines, slotOfGroup } = arrange(from, order ?? []);
  const base = indexTo === undefined ? undefined : findBase(from.channels.x, places, indexTo);
  const isLone = lines.size * measures.length === 1;
  // Categories are sorted by their own values, since a running total depends on the order.
  const accumulates = cumulative && (order !== undefined || from.channels.x.column.type !== 'text');
  const unindexed = new Set<string>();

  function transformLine(own: Float64Array, name: string): Float64Array {
    const rolled = rolling ? roll(own, rolling) : own;
    const values = accumulates ? accumulate(rolled) : rolled;
    const unit = base === undefined ? (normalize && isLone ? sum(rolled) : 1) : values[base]! / 100;
    if (base !== undefined && !(unit > 0) && !values.every(Number.isNaN)) unindexed.add(name);
    return values.map((value) => (unit > 0 ? value / unit : NaN));
  }

  /** For each measure, the value of each of `groups`. */
  function compute(keep?: Uint8Array): Float64Array[] {
    const totals = new Float64Array(places.length);
    const all = measures.map(({ column, label }) => {
      const values = aggregate(groups, column?.values, how, keep);
      const negative = normalize && !keep ? values.find((value) => value < 0) : undefined;
      if (negative !== undefined) {
        const message = `normalize finds ${negative} in "${label}", and a share cannot be negative.`;
        throw new ChartError('invalid-shaping', message, 'Filter it out, or chart the values themselves.');
      }
      for (const [name, members] of lines) {
        const line = new Float64Array(places.length).fill(how === 'count' ? 0 : NaN);
        for (const member of members) line[slotOfGroup[member]!] = values[member]!;
        const result = transformLine(line, name || label);
        for (const member of members) values[member] = result[slotOfGroup[member]!]!;
        // A running total with no row at a place is still part of the whole there.
        let carried = 0;
        result.forEach(
          (value, slot) =>
            (totals[slot]! += carried = Number.isNaN(value) ? (accumulates ? carried : 0) : value),
        );
      }
      return values;
    });
    return normalize && !isLone
      ? all.map((values) => values.map((value, at) => value / totals[slotOfGroup[at]!]!))
      : all;
  }

  const unfiltered = compute();
  if (order && unindexed.size > 0) {
    const message = `indexTo leaves out ${describeValue([...unindexed])}, with no value above zero at ${keyOf(from.channels.x.column, places[base!]!)}.`;
    warn({
      code: 'no-index-base',
      message,
      fix: 'Index to a place where every series has a value, or filter those out.',
    });
  }
  if (order && rolling && places.length > 0 && rolling.window > places.length) {
    const message = `rolling needs ${rolling.window} places along x, and there are ${places.length}.`;
    throw new ChartError('invalid-shaping', message, 'Give it a shorter window.');
  }
  if (order && rolling && rolling.window > 1 && !rolling.uneven)
    warnOfUnevenSteps(from.channels.x, places, warn);
  const filtered = new WeakMap<Uint8Array, Float64Array[]>();
  return measures.map((measure, index) => ({
    ...measure,
    valuesOf({ groupOfRow, groupCount }, keep) {
      const all = keep ? getOrCreate(filtered, keep, () => compute(keep)) : unfiltered;
      return aggregate(
        { groupOfRow: Int32Array.from(groups.firstRows, (row) => groupOfRow[row]!), groupCount },
        all[index],
      );
    },
  }));
}
