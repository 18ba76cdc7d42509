import { ChartError } from '../chart-error.ts';
import { columnOf } from '../table/columns.ts';
import { transformSeries } from './transform-series.ts';

/** Far more than can be drawn. Each takes a pass over the table. */
const MAX_PANELS = 1000;

/** `transformSeries`, within each of a chart's small multiples. */
export const transformPanels: typeof transformSeries = (from, measures, order, warn) => {
  const { source, spec } = from;
  const { facetField } = spec.chart;
  if (facetField === undefined) return transformSeries(from, measures, order, warn);
  const { values } = columnOf(source, facetField);
  const facets = new Set(values.filter((_, row) => source.keep?.[row] !== 0));
  if (facets.size > MAX_PANELS) {
    const message = `facetField="${facetField}" makes ${facets.size} panels.`;
    throw new ChartError('limit-exceeded', message, 'Keep some of its values with filter.');
  }
  const panels = Array.from(facets, (facet) => {
    const keep = Uint8Array.from(
      values,
      (value, row) => +(source.keep?.[row] !== 0 && Object.is(value, facet)),
    );
    return transformSeries({ ...from, source: { ...source, keep } }, measures, order, warn);
  });
  return measures.map((measure, index) => ({
    ...measure,
    // A group is a gap in every panel but its own, unless it spans them for sorting.
    valuesOf: (grouping, keep) =>
      panels
        .map((panel) => panel[index]!.valuesOf!(grouping, keep))
        .reduce(
          (sums, own) =>
            sums.map((sum, group) => (Number.isNaN(sum) ? own[group]! : sum + (own[group]! || 0))),
          new Float64Array(grouping.groupCount).fill(NaN),
        ),
  }));
};
