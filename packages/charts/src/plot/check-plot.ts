import { describeValue, suggest } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import { datumsNamed } from './emphasis.ts';
import { isRound, type Plot } from './plot.ts';
import type { Warn } from './read-spec.ts';

/** A legend of more is unreadable, and a line for each is slow. */
const MOST_SERIES = 2000;

/** Reports values that this kind of chart cannot show. */
export function checkPlot(plot: Plot, warn: Warn): void {
  const { spec, x, values, groupCount, series } = plot;
  const categoryOf = (datum: number) => x.format(x.values[datum % groupCount]!);

  if (series.length > MOST_SERIES) {
    const message = `it has ${series.length} series or slices, and the most is ${MOST_SERIES}.`;
    throw new ChartError(
      'limit-exceeded',
      message,
      'Give ChartData a limit, or use a field with fewer values.',
    );
  }
  const negative = isRound(spec) ? values.findIndex((value) => value < 0) : -1;
  if (negative >= 0) {
    const message = `the slice "${categoryOf(negative)}" is ${values[negative]}, and a slice cannot be negative.`;
    throw new ChartError('negative-slice', message, 'Filter it out, or use a bar chart.');
  }
  const logged = [plot.valueScale === 'log' ? values : [], x.scale === 'log' ? x.column.values : []];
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
