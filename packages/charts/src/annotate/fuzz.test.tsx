import { expect, it } from 'vitest';
import {
  Annotation,
  ChartAxis,
  ChartDataLabels,
  ChartLegend,
  ReferenceBand,
  ReferenceLine,
  TrendLine,
} from '../index.ts';
import { chart, chartsOf, type Props } from '../read-back.fixture.tsx';

const TYPES = ['bar', 'line', 'area', 'pie', 'scatter', 'heatmap'] as const;
const VALUES = [[5], [0, 0, 0], [null, null], [-3, null, 4, 0], [1e-9, 1e12, 7]];

it.each(TYPES)('notes on a %s chart of awkward values have real places, at any size', async (type) => {
  const data = Object.fromEntries(
    VALUES.map((values, index) => [
      index,
      values.map((v, at) => ({ k: at + 1, v: type === 'pie' && v ? Math.abs(v) : v, w: at, row: 'r' })),
    ]),
  );
  const annotated = (source: number, props: Props, scale: 'linear' | 'log') =>
    chart(
      { type, title: 'Title', sourceNote: 'Source', ...(type === 'scatter' && { sizeField: 'w' }), ...props },
      { source: String(source % VALUES.length) },
      <>
        {type !== 'heatmap' && <ChartAxis axis="y" scale={scale} />}
        <ChartLegend position="end" />
        <ReferenceLine value="mean" label="Mean" />
        <ReferenceLine axis="x" value={1} label="First" />
        <ReferenceBand to={2} label="Low" />
        <ReferenceBand axis="x" from={1} label="All" />
        <Annotation datum={1} text="A datum" />
        <Annotation x={1} y={3} text="A place" />
        <TrendLine label="Trend" />
        <ChartDataLabels />
      </>,
    );
  for (const index of VALUES.keys()) {
    const scale = index % 2 ? 'linear' : 'log';
    const scenes = [
      annotated(index, { colors: 'sign' }, scale),
      annotated(index + 1, { highlight: 1 }, scale),
    ];
    const viewport = index % 3 ? { width: 300, height: 200 } : { width: 24, height: 16 };
    const { unsound, diagnostics } = await chartsOf(data, scenes, { viewport });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect([0, 0.3, 0.7].flatMap((mix) => unsound(mix))).toEqual([]);
  }
});
