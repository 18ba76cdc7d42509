import { memo, type ReactNode } from 'react';
import { valuesIn, type ViewerState } from '../plot/emphasis.ts';
import { formatNumber } from '../plot/formats.ts';
import { hasSameData, type Plot } from '../plot/plot.ts';

/** Nobody listens to more rows than this in a screen reader, and a longer table slows the page. */
const MAX_ROWS = 200;

/** What a chart is called for screen readers. */
export function nameOf({ spec, measures, x, form }: Plot): string {
  const { description, title, type } = spec.chart;
  return (
    description ??
    title ??
    `${form?.name ?? `${type} chart`} of ${measures.map(({ label }) => label).join(', ')}${x.field && ` by ${spec.x.label ?? x.field}`}`
  );
}

const headingsOf = (plot: Plot): string =>
  JSON.stringify([
    nameOf(plot),
    plot.spec.data,
    plot.spec.x,
    plot.spec.y,
    plot.color?.field,
    plot.annotations?.descriptions,
  ]);

/** Whether two plots would have the same table. */
export const hasSameTable = (a: Plot, b: Plot): boolean =>
  headingsOf(a) === headingsOf(b) && hasSameData(a, b);

/** A chart's figures as a table, for screen readers. */
export const DataTable = memo(function DataTable({
  plot,
  viewerState,
}: {
  readonly plot: Plot;
  readonly viewerState: ViewerState;
}): ReactNode {
  const { spec, x, y, color, sizes, measures, groupCount } = plot;
  const values = valuesIn(plot, viewerState);
  const groups: number[] = [];
  for (let group = 0; group < groupCount; group++) {
    const isFilteredOut =
      Number.isNaN(values[group]) && !Number.isNaN(plot.values[group]) && measures.length === 1;
    if (!isFilteredOut) groups.push(group);
  }
  if (x.scale === 'band') groups.sort((a, b) => x.slots[a]! - x.slots[b]!);

  const { keyField } = spec.data;
  const columns: [heading: string, cell: (group: number) => string][] = [];
  const figure = (value: number, format: (value: number) => string) =>
    Number.isNaN(value) ? 'No value' : format(value);
  if (keyField !== undefined && keyField !== x.field)
    columns.push([keyField, (group) => plot.keys()[group]!]);
  for (const [dimension, label] of [
    [plot.facet],
    [x, spec.x.label],
    [y, spec.y.label],
    [color?.field === x.field ? undefined : color],
  ] as const) {
    if (dimension?.field)
      columns.push([label ?? dimension.field, (group) => dimension.format(dimension.values[group]!)]);
  }
  measures.forEach(({ label }, index) =>
    columns.push([label, (group) => figure(values[index * groupCount + group]!, plot.formatValue)]),
  );
  if (sizes) columns.push([spec.chart.sizeField!, (group) => figure(sizes[group]!, formatNumber)]);

  const notes = plot.annotations?.descriptions ?? [];

  return (
    <>
      {notes.map((note, index) => (
        <p key={index}>{note}</p>
      ))}
      <table>
        <caption>
          {nameOf(plot)}
          {groups.length > MAX_ROWS && ` (the first ${MAX_ROWS} of ${formatNumber(groups.length)} rows)`}
        </caption>
        <thead>
          <tr>
            {columns.map(([heading], index) => (
              <th key={index} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {groups.slice(0, MAX_ROWS).map((group) => (
            <tr key={group}>
              {columns.map(([, cell], index) =>
                index === 0 ? (
                  <th key={index} scope="row">
                    {cell(group)}
                  </th>
                ) : (
                  <td key={index}>{cell(group)}</td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
});
