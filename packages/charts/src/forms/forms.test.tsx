import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { Annotation, Chart, ChartAxis, ChartData, ChartSeries, ReferenceLine } from '../index.ts';
import { chart, chartsOf, type Group, type Props } from '../read-back.fixture.tsx';

async function draw(data: object[], props: Props, children: ReactNode) {
  const { at, diagnostics, unsound } = await chartsOf({}, [
    <Chart id="c" data={data} {...props}>
      {children}
    </Chart>,
  ]);
  expect(unsound()).toEqual([]);
  return { ...(await at()), codes: diagnostics.map(({ code }) => code) };
}

const rounded = (value: number) => Math.round(value * 10) / 10 || 0;

describe('a histogram', () => {
  const rows = [0, 3, 9, 10, 31, 39, 39, 40].map((v) => ({ v }));
  async function binsOf(data: object[], domain?: number[]) {
    const { all, reader, codes } = await draw(
      data,
      { type: 'histogram' },
      <>
        <ChartData bin={{ field: 'v', size: 10 }} />
        <ChartAxis axis="x" field="v" domain={domain} />
      </>,
    );
    expect(codes).toEqual([]);
    const [x, y] = [reader('x'), reader('y')];
    return all('bar').map(({ at }) => [x(at.x!), x(at.x! + at.width!), y(at.y!)].map(rounded));
  }

  it('counts the rows from each edge up to the next, and leaves an empty range empty', async () => {
    expect(await binsOf(rows)).toEqual([
      [0, 10, 3],
      [10, 20, 1],
      [30, 40, 3],
      [40, 50, 1],
    ]);
  });

  it('is cropped by a domain, however far off an outlier is', async () => {
    expect(await binsOf([...rows, { v: 1e12 }], [10, 35])).toEqual([
      [10, 20, 1],
      [30, 40, 3],
    ]);
  });

  it('warns of the world counted among its countries, until a filter leaves it out', async () => {
    const lives = Object.entries({ Chad: 54, Japan: 85, World: 73 }).map(([k, v]) => ({ k, v }));
    const axis = <ChartAxis axis="x" field="v" />;
    expect((await draw(lives, { type: 'histogram' }, axis)).codes).toEqual(['total-row']);
    const countries = (
      <>
        <ChartData filter={{ k: ['Chad', 'Japan'] }} />
        {axis}
      </>
    );
    expect((await draw(lives, { type: 'histogram' }, countries)).codes).toEqual([]);
  });

  it('gives whole numbers bins of a whole width', async () => {
    const dice = Array.from({ length: 3000 }, (_, at) => ({ v: (at % 6) + 1 }));
    const { all } = await draw(dice, { type: 'histogram' }, <ChartAxis axis="x" field="v" />);
    expect(all('bar').map(({ id }) => id)).toEqual(['1', '2', '3', '4', '5', '6']);
  });
});

describe('a beeswarm', () => {
  it('keeps every point at its value and clear of the others', async () => {
    const rows = Array.from({ length: 300 }, (_, at) => ({
      k: `p${at}`,
      v: (at * at) % 37,
      w: 1 + (at % 5),
    }));
    const { all, get, reader, codes } = await draw(
      rows,
      { type: 'beeswarm', sizeField: 'w' },
      <>
        <ChartData keyField="k" />
        <ChartAxis axis="x" field="v" />
        <ReferenceLine axis="x" value={20} />
      </>,
    );
    expect(codes).toEqual([]);
    const x = reader('x');
    expect(rows.map(({ k }) => rounded(x(get(k)!.at.cx!)))).toEqual(rows.map(({ v }) => v));
    expect(x(all('reference-line')[0]!.path[0]!)).toBeCloseTo(20, 1);
    const points = all('point').map(({ at }) => at);
    const overlaps = points.filter((a) =>
      points.some((b) => a !== b && Math.hypot(a.cx! - b.cx!, a.cy! - b.cy!) < a.r! + b.r!),
    );
    expect(overlaps).toEqual([]);
  });

  it('keeps more equal values than have room inside their own lane', async () => {
    const rows = Array.from({ length: 1500 }, (_, at) => ({ k: at % 2 ? 'low' : 'top', v: 1 }));
    const { all } = await draw(
      rows,
      { type: 'beeswarm' },
      <>
        <ChartAxis axis="x" field="v" />
        <ChartAxis axis="y" field="k" />
      </>,
    );
    const heights = (lane: string) =>
      all('point').flatMap(({ id, at }) => (id.startsWith(lane) ? at.cy! : []));
    expect(heights('top')).toHaveLength(750);
    expect(Math.max(...heights('top'))).toBeLessThan(Math.min(...heights('low')));
  });
});

describe('a dot plot', () => {
  const rows = [
    { k: 'a', v: 52, low: 41, high: 68 },
    { k: 'b', v: 57, low: 55, high: 59 },
  ];
  const spans = (ranges: Group[], x: (pixel: number) => number) =>
    ranges.map(({ path }) => [path[0]!, path[2]!].map(x).map(rounded));

  it.each([true, false])('spans its range, with a value of its own: %s', async (hasValue) => {
    const { all, reader, codes } = await draw(
      rows,
      { type: 'dot', rangeFields: ['low', 'high'] },
      <>
        <ChartAxis axis="y" field="k" />
        {hasValue && <ChartSeries field="v" />}
      </>,
    );
    expect(codes).toEqual([]);
    expect(spans(all('range'), reader('x'))).toEqual([
      [41, 68],
      [55, 59],
    ]);
    expect(all('point').map(({ at }) => rounded(reader('x')(at.cx!)))).toEqual(
      hasValue ? [52, 57] : [41, 68, 55, 59],
    );
  });
});

describe('small multiples', () => {
  const rows = [
    { f: 'small', k: 'a', v: 1 },
    { f: 'small', k: 'b', v: 3 },
    { f: 'large', k: 'b', v: 1000 },
  ];
  const heightsOf = (bars: Group[]) => Object.fromEntries(bars.map(({ id, at }) => [id, at.height!]));

  it('share their scales, and keep a place for a category that one lacks', async () => {
    const note = <Annotation datum="large">Most</Annotation>;
    const { at, diagnostics } = await chartsOf({ t: rows }, [chart({ facetField: 'f' }, {}, note)]);
    const { all, get } = await at();
    expect(diagnostics).toEqual([]);
    expect(all('facet').map(({ text }) => text)).toEqual(['small', 'large']);
    const heights = heightsOf(all('bar'));
    expect(heights['b/large']! / heights['b/small']! / (1000 / 3)).toBeCloseTo(1, 2);
    const [small, large] = all('facet').map(({ at }) => at.x!);
    expect(get('b/large')!.at.x! - large!).toBeCloseTo(get('b/small')!.at.x! - small!, 1);
    expect(all('annotation').map(({ id }) => id)).toEqual([expect.stringMatching(/:large$/)]);
  });

  it('work out shares within each panel', async () => {
    const { timeline } = await chartsOf({ t: rows }, [chart({ facetField: 'f' }, { normalize: true })]);
    expect(['a/small', 'b/small', 'b/large'].map((id) => timeline.sample(0).get(`c/${id}`)!.value)).toEqual([
      0.25, 0.75, 1,
    ]);
  });

  it('give points one scale of sizes', async () => {
    const sized = [
      { ...rows[0], w: 1 },
      { ...rows[2], w: 4 },
    ];
    const { get } = await (
      await chartsOf({ t: sized }, [chart({ type: 'scatter', facetField: 'f', sizeField: 'w' })])
    ).at();
    expect(get('b')!.at.r! / get('a')!.at.r!).toBeCloseTo(2, 2);
  });

  it('take their lines from a chart that had them all', async () => {
    const data = [...rows, { f: 'large', k: 'a', v: 5 }];
    const scenes = [chart({ type: 'line', colorField: 'f' }), chart({ type: 'line', facetField: 'f' })];
    const { at, unsound } = await chartsOf({ t: data }, scenes);
    expect((await at(0.5)).all('line').map(({ id, opacity }) => [id, opacity])).toEqual([
      ['small', 1],
      ['large', 1],
    ]);
    expect(unsound(0.5)).toEqual([]);
  });

  it('refuse more panels than can be read, and a pie', async () => {
    const many = Array.from({ length: 65 }, (_, f) => ({ f, k: `k${f}`, v: 1 }));
    const { diagnostics } = await chartsOf({ t: many }, [
      chart({ facetField: 'f' }),
      chart({ type: 'pie', facetField: 'f' }),
    ]);
    expect(diagnostics.map(({ code }) => code)).toEqual(['limit-exceeded', 'unused-prop']);
  });
});

it.each<Props>([
  { type: 'histogram' },
  { type: 'beeswarm' },
  { type: 'dot' },
  { type: 'map' },
  { facetField: 'k' },
])('says that it has no data: %o', async (props) => {
  const { at, unsound } = await chartsOf({ t: [{ k: 1, v: 1 }] }, [chart(props, { filter: () => false })]);
  expect((await at()).get('empty:')!.text).toBe('No data');
  expect(unsound()).toEqual([]);
});
