import { ChartData } from '@scenewright/charts';
import { isRecord } from '@scenewright/core';
import type { Code } from 'mdast';
import { importOwn, type Compilation } from './compilation.ts';
import { jsx, lineOf, type Content } from './jsx-nodes.ts';
import { fileUrl } from './local-files.ts';
import { readSettings } from './settings.ts';

type Props = Record<string, unknown>;

/** The keys that stand for a chart's children: the element, and the prop that a plain value is short for. */
const PARTS = new Map<string, [element: string, shortFor: string]>([
  ['x', ['ChartAxis', 'field']],
  ['y', ['ChartAxis', 'field']],
  ['series', ['ChartSeries', 'field']],
  ['legend', ['ChartLegend', 'position']],
  ['labels', ['ChartDataLabels', 'show']],
  ['trend', ['TrendLine', 'series']],
  ['referenceLines', ['ReferenceLine', 'value']],
  ['referenceBands', ['ReferenceBand', 'from']],
  ['annotations', ['Annotation', 'text']],
]);

function partProps(key: string, shortFor: string, value: unknown): Props {
  const axis = key === 'x' || key === 'y' ? { axis: key } : {};
  if (isRecord(value)) return { ...axis, ...value };
  if (typeof value === 'boolean')
    return { ...axis, ...(key === 'legend' || key === 'labels' ? { visible: value } : { enabled: value }) };
  // A column may well be named 2024.
  return { ...axis, [shortFor]: shortFor === 'field' && typeof value === 'number' ? String(value) : value };
}

/** A table written in the fence is read as a file is, so that its numbers and dates mean the same. */
function dataProp(compilation: Compilation, data: unknown, line: number): unknown {
  if (typeof data !== 'string') return data;
  return data.trim().includes('\n')
    ? `data:text/csv,${encodeURIComponent(data)}`
    : fileUrl(compilation, data.trim(), line);
}

/** A chart from YAML. Each key is a child, a prop of `ChartData`, or else a prop of `Chart`, which checks it. */
export function chartFence(compilation: Compilation, fence: Code, options: object): Content {
  const element = (name: string) => importOwn(compilation, 'charts', name);
  const settings = readSettings(compilation, { text: fence.value, line: lineOf(fence) + 1 }, 'The chart');
  const props = new Map<string, unknown>(Object.entries(options));
  const shaping: Props = {};
  let shapingLine: number | undefined;
  const children: Content[] = [];
  for (const [written, { value, line }] of settings) {
    const key = written === 'y' && Array.isArray(value) ? 'series' : written;
    const part = PARTS.get(key);
    if (part) {
      for (const one of [value].flat())
        children.push(jsx(element(part[0]), line, partProps(key, part[1], one)));
    } else if (Object.hasOwn(ChartData.definition.props, key)) {
      shaping[key] = value;
      shapingLine ??= line;
    } else props.set(key, key === 'data' ? dataProp(compilation, value, line) : value);
  }
  if (shapingLine) children.unshift(jsx(element('ChartData'), shapingLine, shaping));
  return jsx(element('Chart'), lineOf(fence), Object.fromEntries(props), children);
}
