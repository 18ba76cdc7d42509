import { highlightOf } from '../plot/emphasis.ts';
import { fullKeyOf, idOf, seriesOf, type Plot } from '../plot/plot.ts';
import { getOrCreate } from '../get-or-create.ts';
import type { SolidIds } from './layout.ts';

/** The ids of a plot's solids, with the datum that each solid stands for. */
export interface PlotSolidIds extends SolidIds {
  readonly datums: Int32Array;
}

const solidIdsByPlot = new WeakMap<Plot, PlotSolidIds>();

/** Highlighted points go in front, large ones go behind small ones, and slices go round in order. */
function paintingOrder(plot: Plot): Int32Array {
  const { values, sizes, groupCount, x, spec } = plot;
  const datums = Int32Array.from(values.keys());
  if (sizes) datums.sort((a, b) => (sizes[b % groupCount]! || 0) - (sizes[a % groupCount]! || 0));
  const chosen = spec.chart.type === 'scatter' && highlightOf(plot);
  if (chosen) datums.sort((a, b) => chosen[a]! - chosen[b]!);
  if (sizes || x.scale !== 'band' || spec.chart.type === 'scatter') return datums;
  return datums.sort(
    (a, b) => x.slots[a % groupCount]! - x.slots[b % groupCount]! || seriesOf(plot, a) - seriesOf(plot, b),
  );
}

export function solidIdsOf(plot: Plot): PlotSolidIds {
  return getOrCreate(solidIdsByPlot, plot, () => {
    const datums = paintingOrder(plot);
    let ids: string[] | undefined;
    return {
      datums,
      split: plot.split,
      ids: () => (ids ??= Array.from(datums, (datum) => idOf(plot, datum))),
      fullKeys: () => Array.from(datums, (datum) => fullKeyOf(plot, datum)),
    };
  });
}
