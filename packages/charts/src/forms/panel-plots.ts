import { getOrCreate } from '../get-or-create.ts';
import { extentOf } from '../layout/style.ts';
import { highlightOf } from '../plot/emphasis.ts';
import type { Dimension, Plot } from '../plot/plot.ts';
import type { Form } from './form.ts';

const panelsByPlot = new WeakMap<Plot, Plot[]>();

function panelPlot(whole: Plot, groups: readonly number[], index: number, form: Form | undefined): Plot {
  const { x, y, color, sizes, spec, groupCount, measures, facet } = whole;
  const datums = Int32Array.from(
    measures.flatMap((_, measure) => groups.map((group) => measure * groupCount + group)),
  );
  const places = new Map(groups.map((group, place) => [group, place]));
  const pick = (values: ArrayLike<number>) => groups.map((group) => values[group]!);
  const narrow = (dimension: Dimension): Dimension => ({
    ...dimension,
    values: Float64Array.from(pick(dimension.values)),
    slots: dimension.scale === 'band' ? Int32Array.from(pick(dimension.slots)) : dimension.slots,
  });
  const highlighted = highlightOf(whole);
  let keys: string[] | undefined;
  return {
    ...whole,
    // The axes' titles are written once for all the panels, and the key to sizes in the first.
    spec: {
      ...spec,
      x: { ...spec.x, label: undefined },
      y: { ...spec.y, label: undefined },
      legend: index > 0 ? { position: undefined, ...spec.legend, visible: false } : spec.legend,
    },
    groupOfRow: whole.groupOfRow.map((group) => places.get(group) ?? -1),
    groupCount: groups.length,
    x: narrow(x),
    y: y && narrow(y),
    color: color && narrow(color),
    facet: undefined,
    sizes: sizes && Float64Array.from(pick(sizes)),
    values: Float64Array.from(datums, (datum) => whole.values[datum]!),
    keys: () => (keys ??= groups.map((group) => whole.keys()[group]!)),
    form,
    panel: {
      datums,
      isFirst: index === 0,
      usualCount: whole.values.length / facet!.categories.length,
      mostSize: sizes ? extentOf(sizes)[1] : 1,
      highlighted: highlighted && Uint8Array.from(datums, (datum) => highlighted[datum]!),
    },
  };
}

/** A plot for each value of a plot's facet field, in order. `form` is that of the chart that is repeated. */
export const panelsOf = (whole: Plot, form: Form | undefined): Plot[] =>
  getOrCreate(panelsByPlot, whole, () => {
    const members = whole.facet!.categories.map((): number[] => []);
    whole.facet!.slots.forEach((slot, group) => members[slot]!.push(group));
    return members.map((groups, index) => panelPlot(whole, groups, index, form));
  });
