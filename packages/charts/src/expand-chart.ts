import {
  isMotion,
  type Appearance,
  type ElementNode,
  type ElementState,
  type Expand,
  type ExpandContext,
} from '@scenewright/core';
import { loadThemeFonts } from '@scenewright/marks';
import { isAnnotated } from './annotate/annotations.ts';
import { loadBlends } from './blend/load-blends.ts';
import { ChartError } from './chart-error.ts';
import type { Downloads, Sources } from './chart-provider.tsx';
import { buildInForm } from './forms/build-in-form.ts';
import { getOrCreate } from './get-or-create.ts';
import { loadRoundCharts } from './load-round-charts.ts';
import { ChartData, ChartDatum } from './parts.tsx';
import { buildPlot } from './plot/build-plot.ts';
import { checkPlot } from './plot/check-plot.ts';
import { loadFormats } from './plot/formats.ts';
import { idOf, isRound, seriesOf, type Plot, type Spec } from './plot/plot.ts';
import { readSpec, type Warn } from './plot/read-spec.ts';
import { loadStoredTables } from './stored/load-stored-tables.ts';
import { findSource, findTable } from './table/find-table.ts';
import type { Table } from './table/table.ts';

/** A chart of more datums has no element for each: they come and go with the move between its scenes. */
const MAX_ELEMENTS = 2000;

/** The props of `ChartData` whose code is loaded only for a chart that has one. */
const SHAPING = [
  'split',
  'unpivot',
  'rename',
  'derive',
  'bin',
  'rolling',
  'cumulative',
  'indexTo',
  'normalize',
] as const;

/** Kept beside the props, so that `inspect` and other readers of props see only what was written. */
const plots = new WeakMap<ElementNode, Plot>();

/** A chart's data in one scene, or `undefined` while its file is on its way. */
export const plotOf = (state: Pick<ElementState, 'node'> | undefined): Plot | undefined =>
  state && plots.get(state.node);

function datumsOf(plot: Plot, appearance: Appearance): ElementNode[] {
  const { x, values, groupCount, series } = plot;
  const datums = new Map<string, ElementNode>();
  for (let datum = 0; datum < values.length && values.length <= MAX_ELEMENTS; datum++) {
    const value = values[datum]!;
    if (!Number.isFinite(value)) continue;
    const id = idOf(plot, datum);
    const props = {
      id,
      value,
      category: x.format(x.values[datum % groupCount]!),
      series: series[seriesOf(plot, datum)]!.label,
    };
    datums.set(id, appearance.create({ definition: ChartDatum.definition, props })!);
  }
  return [...datums.values()];
}

const formatsIn = ({ props, children }: ElementNode): unknown[] => [
  props.format,
  ...children.flatMap(formatsIn),
];

async function expandOne(
  appearance: Appearance,
  { load }: ExpandContext,
  shades: Map<string, number>,
  downloads: Downloads,
  stored: Table | undefined,
) {
  const { node } = appearance;
  const warn: Warn = (problem) => appearance.report({ ...problem, severity: 'warning' });
  const dataNode = node.children.find(({ definition }) => definition === ChartData.definition);
  let origin = '';
  try {
    const spec = readSpec(node, warn);
    const { source, encoding, sheet, headerRow, decimal, dateOrder } = spec.data;
    const sources = dataNode?.children[0]?.props.sources as Sources | undefined;
    const given = source === undefined ? spec.chart.data : findSource(sources, source);
    const name = typeof given === 'string' ? given.slice(0, 200) : source;
    if (name !== undefined) origin = `in "${name}", `;
    const { table, settled } = stored
      ? { table: stored, settled: true }
      : findTable(given, { encoding, sheet, headerRow }, sources?.downloads ?? downloads, load);
    // A player shows the rest of the story first, and compiles again once that is ready.
    if (!settled && !appearance.context.assetsReady) return { ...node, children: [] };
    await Promise.all([loadFormats(formatsIn(node)), isRound(spec) ? loadRoundCharts() : undefined]);
    const whole = { table: await table, decimal, dateOrder };
    const shaping = SHAPING.some((name) => spec.data[name] !== ChartData.definition.defaults[name])
      ? await import('./shape/build-shaped-plot.ts')
      : undefined;
    const shaped = shaping?.shapeSource(spec, whole, warn) ?? whole;
    const build = (one: Spec, from = shaped) =>
      shaping?.buildShapedPlot(one, from, shades, warn) ?? buildPlot(one, from, shades);
    const download = (url: string, most: number) =>
      getOrCreate(sources?.downloads ?? downloads, url, () => load(url, most));
    const plain = await buildInForm(spec, { source: shaped, build, warn, download });
    checkPlot(plain, warn);
    const plot = isAnnotated(spec, node)
      ? (await import('./annotate/annotate-plot.ts')).annotatePlot(plain, appearance, shades, warn)
      : plain;
    const { data, x, y, series, legend } = spec;
    // Rows and regions are left out, or `inspect` would print them all.
    const props = {
      ...node.props,
      data: typeof given === 'string' && !source ? given : undefined,
      geo: typeof spec.chart.geo === 'string' ? spec.chart.geo : undefined,
      parts: { data, x, y, series, legend, notes: plot.annotations?.written },
    };
    const expanded = {
      ...node,
      props,
      children: [...datumsOf(plot, appearance), ...node.children.filter(isMotion)],
    };
    plots.set(expanded, plot);
    return expanded;
  } catch (error) {
    if (!(error instanceof ChartError)) throw error;
    const { problem } = error;
    const culprit = node.children.find(
      ({ props }) => typeof props.field === 'string' && problem.message.includes(`field "${props.field}"`),
    );
    const path =
      culprit ??
      (/source|table|asset|ambiguous|filter|shaping|sheet/.test(problem.code) ? dataNode : undefined);
    appearance.report({ ...problem, message: origin + problem.message }, ...(path ? [path] : []));
    return undefined;
  }
}

/** Reads a chart's data for each of its scenes. Layout waits for the painter, which knows the size. */
export const expandChart: Expand = async (appearances, context) => {
  if (appearances.length > 1) await loadBlends();
  await loadThemeFonts(appearances, context);
  const shades = new Map<string, number>();
  const downloads: Downloads = new Map();
  const stored = await loadStoredTables(appearances, context, downloads);
  const expansion = [];
  for (const appearance of appearances)
    expansion.push(await expandOne(appearance, context, shades, downloads, stored?.get(appearance.node)));
  return expansion;
};
