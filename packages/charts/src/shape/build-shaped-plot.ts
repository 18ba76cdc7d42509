import { ChartError } from '../chart-error.ts';
import { buildPlot, withCategoriesOnX } from '../plot/build-plot.ts';
import { filterRows } from '../plot/conditions.ts';
import { SHARE_FORMAT } from '../plot/formats.ts';
import type { Plot, Spec } from '../plot/plot.ts';
import type { Warn } from '../plot/read-spec.ts';
import type { Source } from '../table/columns.ts';
import { binField } from './bin-field.ts';
import { deriveFields } from './derive-fields.ts';
import { shapeTable } from './shape-table.ts';
import { transformPanels } from './transform-panels.ts';

/** The types that have series along x. */
const HAS_SERIES = new Set(['bar', 'line', 'area', 'heatmap']);

/** Whether the chart has a step that works along its series, and can use it. */
function hasSeriesSteps({ chart, data }: Spec, warn: Warn): boolean {
  const steps = (['rolling', 'cumulative', 'indexTo', 'normalize'] as const).filter((name) =>
    name === 'indexTo' ? data.indexTo !== undefined : data[name],
  );
  if (!HAS_SERIES.has(chart.type)) {
    for (const name of steps)
      warn({
        code: 'unused-prop',
        message: `${name} has no effect on a ${chart.type} chart.`,
        fix: 'Remove it.',
      });
    return false;
  }
  if (data.normalize && data.indexTo !== undefined)
    throw new ChartError(
      'invalid-shaping',
      'values cannot be both shares and an index.',
      'Remove normalize or indexTo.',
    );
  return steps.length > 0;
}

/** Shares are written as percentages, unless their axis has a format. */
function withShareFormat(written: Spec, source: Source): Spec {
  if (!written.data.normalize || written.chart.type === 'heatmap') return written;
  const kept = { ...source, keep: filterRows(source, written.data.filter) };
  const axis = withCategoriesOnX(written, kept) === written ? 'y' : 'x';
  return { ...written, [axis]: { ...written[axis], format: written[axis].format ?? SHARE_FORMAT } };
}

/** A table after the steps of a `ChartData` that reshape it and add fields to it. */
export function shapeSource({ data }: Spec, given: Source, warn: Warn): Source {
  // An empty list of rows has no fields to name.
  if (given.table.names.length === 0) return given;
  const { derive, filter } = data;
  const { table, warnings } = shapeTable(given.table, data);
  warnings.forEach(warn);
  return { ...given, table: derive ? deriveFields({ ...given, table }, derive, filter) : table };
}

/** `buildPlot` of what `shapeSource` gives, with `bin` before it and the steps that work on its series after. */
export function buildShapedPlot(
  written: Spec,
  derived: Source,
  shades: Map<string, number>,
  warn: Warn,
): Plot {
  if (derived.table.names.length === 0) return buildPlot(written, derived, shades);
  const { bin } = written.data;
  const { spec, source } = bin ? binField(written, derived, bin, warn) : { spec: written, source: derived };
  if (!hasSeriesSteps(spec, warn)) return buildPlot(spec, source, shades);
  return buildPlot(withShareFormat(spec, source), source, shades, (from, measures, order) =>
    transformPanels(from, measures, order, warn),
  );
}
