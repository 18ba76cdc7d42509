import { corePlugin, Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { darkGlassTheme } from '@scenewright/marks';
import { sceneToSvg } from '@scenewright/marks/server';
import type { ComponentProps, ReactNode } from 'react';
import { blendLayouts } from './blend/blend-layouts.ts';
import { plotOf } from './expand-chart.ts';
import {
  Chart,
  ChartAxis,
  ChartData,
  chartPlugin,
  ChartProvider,
  ChartSeries,
  type ChartProviderProps,
} from './index.ts';
import { itemsOf } from './layout-to-items.ts';
import { layOutChart } from './layout/lay-out-chart.ts';
import { INITIAL_VIEWER_STATE } from './plot/emphasis.ts';

export type Props = ComponentProps<typeof Chart>;
export type Query = Partial<ComponentProps<typeof ChartData>>;

export const rowsOf = (values: Record<string, number | null>) =>
  Object.entries(values).map(([k, v]) => ({ k, v, w: 5, row: 'r' }));

/** A chart of `v` by `k` from the table `t`. */
export function chart(props: Props = {}, query: Query = {}, more?: ReactNode): ReactNode {
  return (
    <Chart id="c" {...props}>
      <ChartData source="t" {...query} />
      <ChartAxis axis="x" field="k" />
      {props.type === 'heatmap' && <ChartAxis axis="y" field="row" />}
      <ChartSeries field="v" />
      {more}
    </Chart>
  );
}

/** One keyed group of an exported scene. `at` gives the numbers among its outline's attributes. */
export interface Group {
  readonly id: string;
  readonly kind: string;
  readonly opacity: number;
  readonly markup: string;
  readonly text: string;
  readonly at: Record<string, number>;
  readonly fill: string | undefined;
  /** The numbers of its outline's path data. */
  readonly path: number[];
}

function groupsOf(svg: string): Group[] {
  const found = svg.matchAll(
    /<g data-id="[^"/]*\/([^"]*)" data-kind="([\w-]+)"(?: opacity="([^"]*)")?>(.*?)<\/g>/g,
  );
  return Array.from(found, ([, id, kind, opacity = '1', markup]) => {
    const outline = markup!.slice(0, markup!.indexOf('>'));
    const attributes = Object.fromEntries(
      Array.from(outline.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name!, value!]),
    );
    return {
      id: id!,
      kind: kind!,
      opacity: Number(opacity),
      markup: markup!,
      text: Array.from(markup!.matchAll(/>([^<]+)<\/text>/g), ([, text]) => text).join(' '),
      at: Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, Number(value)])),
      fill: attributes.fill,
      path: attributes.d?.match(/-?[\d.]+/g)?.map(Number) ?? [],
    };
  });
}

/** An exported scene, and how to read values off its axes. */
export function readBack(svg: string) {
  const groups = groupsOf(svg);
  const all = (kind: string) => groups.filter((group) => group.kind === kind);
  const ticks = (along: 'x' | 'y') => all('tick').filter(({ id }) => id.split(':')[2] === along);

  /** As a reader does: from the printed labels and where they stand. */
  function reader(along: 'x' | 'y', log = false): (pixel: number) => number {
    const known = ticks(along).map(({ text, at }) => {
      const value =
        parseFloat(text.replace('−', '-').replaceAll(',', '')) * ({ k: 1e3, M: 1e6 }[text.at(-1)!] ?? 1);
      return {
        value: log ? Math.log(value) : value,
        pixel: along === 'x' ? at.x! : at.y! - 0.3635 * at['font-size']!,
      };
    });
    // A label at either end may have been nudged inwards.
    const [first, last] = known.length > 3 ? [known[1]!, known.at(-2)!] : [known[0]!, known.at(-1)!];
    return (pixel) => {
      const value =
        first.value + ((pixel - first.pixel) / (last.pixel - first.pixel)) * (last.value - first.value);
      return log ? Math.exp(value) : value;
    };
  }

  return { svg, all, ticks, reader, get: (id: string) => groups.find((group) => group.id === id) };
}

interface Options {
  readonly files?: Record<string, string | Uint8Array>;
  readonly transition?: 'crossfade' | 'dissolve';
  readonly viewport?: { width: number; height: number };
}

/** Compiles one scene for each chart. `at(n)` reads scene `n`, and `at(n + 0.5)` the middle of its move. */
export async function chartsOf(
  data: ChartProviderProps['data'],
  scenes: ReactNode[],
  { files = {}, viewport, transition = 'crossfade' }: Options = {},
) {
  const loads: string[] = [];
  async function load(url: string): Promise<ArrayBuffer> {
    loads.push(url);
    if (!(url in files)) throw new Error('the server answered 404');
    const file = files[url]!;
    const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
    return (bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer;
  }
  const story = (
    <ChartProvider data={data}>
      {scenes.map((scene, index) => (
        <Scene key={index} transition={transition}>
          {scene}
        </Scene>
      ))}
    </ChartProvider>
  );
  const timeline = await compileScenes(story, { plugins: [corePlugin(), chartPlugin()], load, viewport });
  const at = async (scene = 0) =>
    readBack(await sceneToSvg(timeline, { progress: scene / scenes.length, viewport, font: false }));

  /** The items of chart `c` that have NaN or an infinity, which SVG would hide by writing zero. */
  function unsound(mix = 0): unknown[] {
    const size = viewport ?? { width: 1280, height: 720 };
    const [from, to = from] = timeline.segments.flatMap(({ states }) => {
      const plot = plotOf(states.get('c'));
      return plot
        ? layOutChart(plot, {
            size,
            viewport: size,
            theme: darkGlassTheme,
            viewerState: INITIAL_VIEWER_STATE,
          })
        : [];
    });
    const items = from ? itemsOf('c', mix > 0 ? blendLayouts(from, to!, { mix }) : from, []) : [];
    const isUnsound = (value: unknown): boolean =>
      typeof value === 'number'
        ? !Number.isFinite(value)
        : typeof value === 'object' &&
          Object.entries(value!).some(([name, part]) => name !== 'set' && isUnsound(part));
    return items.filter(isUnsound);
  }

  return { unsound, timeline, diagnostics: timeline.diagnostics, loads, at };
}
