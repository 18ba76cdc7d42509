import { describeValue, suggest } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import { rowNumberOf } from '../table/table.ts';
import { checkRows } from './check-rows.ts';
import { datumsNamed } from './emphasis.ts';
import { isRound, type Dimension, type Plot } from './plot.ts';
import type { Warn } from './read-spec.ts';

/** A legend of more is unreadable, and a line for each is slow. */
const MAX_SERIES = 2000;

/** A spreadsheet's days from 1954 to 2091, 20240301, and Unix time in seconds or milliseconds. */
const DATE_AS_NUMBER = /^([2-6]\d{4}(\.\d+)?|(19|20)\d{6}|1\d{9}(\d{3})?)$/;

/** Reports what had to be guessed in reading the table. */
function checkReading({ spec, source, x }: Plot, warn: Warn): void {
  const { unitsRow } = source.table;
  if (unitsRow) {
    const message = `row ${unitsRow} looks like units rather than data, and is left out.`;
    warn({ code: 'units-row', message, fix: 'Remove that row, or move the units into the header.' });
  }
  if (spec.data.headerRow && !source.table.delimiter)
    warn({ code: 'unused-prop', message: 'headerRow has no effect on rows or JSON.', fix: 'Remove it.' });
  const { sheets } = source.table;
  if (spec.data.sheet !== undefined && !sheets)
    warn({ code: 'unused-prop', message: 'sheet has no effect outside a workbook.', fix: 'Remove it.' });
  if (spec.data.sheet === undefined && sheets?.[1] !== undefined) {
    const message = `the workbook has the sheets ${describeValue(sheets)}, and the first is used.`;
    warn({ code: 'ambiguous-sheet', message, fix: 'Give ChartData its sheet.' });
  }
  const mayBeTime =
    /line|area/.test(spec.chart.type) || /dat[eua]|day|week|month|year|time|period/i.test(x.field);
  const isOpen = mayBeTime && !spec.x.scale && x.column.type === 'number' && x.values.length > 0;
  if (isOpen && x.values.every((value) => DATE_AS_NUMBER.test(String(value)))) {
    const message = `${x.values[0]} in the field "${x.field}" is read as a number, but may be a date.`;
    warn({ code: 'ambiguous-date', message, fix: `Give its ChartAxis scale="time" or scale="${x.scale}".` });
  }
}

/** Reports the rows that have a value to show, but a gap where their place on an axis should be. */
function checkPlaces({ source, measures }: Plot, { field, column }: Dimension, warn: Warn): void {
  if (!column.values.includes(NaN)) return;
  const lost = column.values.map((value, row) =>
    Number(
      source.keep?.[row] !== 0 &&
        Number.isNaN(value) &&
        measures.some((one) => !Number.isNaN(one.column?.values[row])),
    ),
  );
  const first = lost.indexOf(1);
  if (first < 0) return;
  const more = lost.reduce((sum, one) => sum + one, -1);
  const rows = `row ${rowNumberOf(source.table, first)}${more > 0 ? ` and ${more} more` : ''}`;
  const message = `the field "${field}" has a gap in ${rows}, which the chart leaves out.`;
  warn({ code: 'unplaced-rows', message, fix: 'Fill the gaps, or filter those rows out.' });
}

/** Reports values that this kind of chart cannot show. */
export function checkPlot(plot: Plot, warn: Warn): void {
  const { spec, x, y, values, groupCount, series } = plot;
  const categoryOf = (datum: number) => x.format(x.values[datum % groupCount]!);
  checkReading(plot, warn);
  for (const dimension of y ? [x, y] : [x]) checkPlaces(plot, dimension, warn);

  if (series.length > MAX_SERIES) {
    const message = `it has ${series.length} series or slices, and the most is ${MAX_SERIES}.`;
    throw new ChartError(
      'limit-exceeded',
      message,
      'Give ChartData a limit, or use a field with fewer values.',
    );
  }
  checkRows(plot, warn);
  const negative = isRound(spec) ? values.findIndex((value) => value < 0) : -1;
  if (negative >= 0) {
    const message = `the slice "${categoryOf(negative)}" is ${values[negative]}, and a slice cannot be negative.`;
    throw new ChartError('negative-slice', message, 'Filter it out, or use a bar chart.');
  }
  const logged = [
    plot.valueScale === 'log' ? values : [],
    x.scale === 'log' ? x.column.values.filter((_, row) => plot.source.keep?.[row] !== 0) : [],
  ];
  for (const lost of logged.map((all) => all.filter((value) => value <= 0).length)) {
    if (lost === 0) continue;
    const message = `a log scale has no place for zero or less, so ${lost} of its values ${lost > 1 ? 'are' : 'is'} left out.`;
    warn({ code: 'log-of-zero', message, fix: 'Use a linear scale, or filter those rows out.' });
  }
  for (const name of groupCount > 0 ? (spec.chart.highlight ?? []) : []) {
    if (datumsNamed(plot, name).includes(1)) continue;
    const names = [...series.map(({ label }) => label), ...new Set(plot.keys().slice(0, 5000))];
    const message = `highlight ${describeValue(name)} names no key, category or series.`;
    warn({ code: 'unknown-highlight', message, fix: suggest(String(name), names) });
  }
}
