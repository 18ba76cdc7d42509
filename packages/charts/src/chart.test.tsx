import { measureText } from '@scenewright/marks';
import type { ReactNode } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Chart, ChartAxis, ChartData, ChartLegend, ChartSeries } from './index.ts';
import { chart, chartsOf, rowsOf, type Props, type Query } from './read-back.fixture.tsx';

const TYPES = ['bar', 'line', 'area', 'pie', 'donut', 'scatter', 'heatmap'] as const;
const t = rowsOf({ a: 10, b: 30, c: 20 });

describe('awkward data', () => {
  it.each(TYPES)('gives a sensible %s chart', async (type) => {
    for (const rows of [
      [],
      rowsOf({ a: 0, b: 0 }),
      rowsOf({ a: 7 }),
      rowsOf({ a: null }),
      rowsOf({ a: 1e-9, b: 1e15 }),
    ]) {
      const { at, diagnostics, unsound } = await chartsOf({ t: rows }, [chart({ type })]);
      const scene = await at();
      expect(diagnostics.map(({ code }) => code)).toEqual(rows[0]?.v === null ? ['empty-field'] : []);
      expect(unsound()).toEqual([]);
      expect(scene.svg).not.toMatch(/NaN|Infinity|undefined/);
      if (rows.length === 0) expect(scene.get('empty:')!.text).toBe('No data');
      if (rows[0]?.v === 7) expect(scene.get('a') ?? scene.get('v') ?? scene.get('a/r')).toBeDefined();
    }
  });

  it('breaks a line at a gap, and draws no bar there', async () => {
    const { at } = await chartsOf({ t: rowsOf({ a: 1, b: 2, c: null, d: 3, e: 4 }) }, [
      chart({ type: 'line' }),
      chart(),
    ]);
    expect((await at(0)).get('v')!.markup.match(/<path/g)).toHaveLength(2);
    expect((await at(1)).all('bar').map(({ id }) => id)).toEqual(['a', 'b', 'd', 'e']);
  });

  it('stacks negative values downwards', async () => {
    const scene = await (
      await chartsOf({ t: rowsOf({ a: -3 }) }, [chart({ stacked: true }, {}, <ChartSeries field="w" />)])
    ).at();
    const [down, up] = [scene.get('a/v')!.at, scene.get('a/w')!.at];
    expect(scene.reader('y')(down.y! + down.height!)).toBeCloseTo(-3, 3);
    expect(scene.reader('y')(up.y!)).toBeCloseTo(5, 3);
  });

  it.each([3, 12, 40, 500])('keeps %i long names apart and inside a phone’s screen', async (count) => {
    const rows = Array.from({ length: count }, (_, v) => ({ k: `Department number ${v}`, v }));
    const ticks = (
      await (await chartsOf({ t: rows }, [chart()], { viewport: { width: 390, height: 844 } })).at()
    ).ticks('x');
    expect(ticks.length).toBeGreaterThanOrEqual(Math.min(count, 8));
    ticks.forEach(({ at, markup }, index) => {
      const size = at['font-size']!;
      const width = measureText(/>([^<]*)</.exec(markup)![1]!, { size });
      const slanted = markup.includes('rotate(-45');
      if (index > 0)
        expect(at.x! - ticks[index - 1]!.at.x!).toBeGreaterThan(slanted ? size * Math.SQRT2 : width);
      expect(at.x! - width * (slanted ? Math.SQRT1_2 : 0.5)).toBeGreaterThanOrEqual(0);
      expect(at.y! + (slanted ? width * Math.SQRT1_2 : 0)).toBeLessThanOrEqual(844);
    });
  });

  it('prints years plainly and keeps 007 as it is', async () => {
    const files = { '/years': 'k,v\n2021,1\n2022,2\n2023,3\n2024,4', '/codes': 'k,v\n007,1\n12,2' };
    const { at } = await chartsOf(
      { t: '/years', codes: '/codes' },
      [
        chart(),
        chart({ type: 'line' }),
        chart({ type: 'scatter' }),
        chart({ type: 'line' }, { source: 'codes' }),
      ],
      { files },
    );
    const labels = async (scene: number) => (await at(scene)).ticks('x').map(({ text }) => text);
    for (const scene of [0, 1, 2]) expect(await labels(scene)).toEqual(['2021', '2022', '2023', '2024']);
    expect(await labels(3)).toEqual(['007', '12']);
  });

  it.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('prints a day as that day in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { at } = await chartsOf({ t: rowsOf({ '2024-03-02': 1, '2024-03-12': 2 }) }, [
      chart(),
      chart({ type: 'line' }),
    ]);
    expect((await at(0)).ticks('x').map(({ text }) => text)).toEqual(['Mar 2, 2024', 'Mar 12, 2024']);
    const line = await at(1);
    expect(line.ticks('x')[0]).toMatchObject({ text: 'Mar 2', at: { x: line.get('v')!.path[0] } });
  });

  it.each([
    [undefined, ['2024-01', '2025-01'], ['2024', '2025']],
    [undefined, ['2024-01', '2024-03'], ['Jan 2024', 'Mar 2024']],
    [undefined, ['2024-03-01', '2024-03-01 09:05'], ['Mar 1, 2024 00:00', 'Mar 1, 2024 09:05']],
    ['%d.%m.', ['2024-03-01', '2024-03-02'], ['01.03.', '02.03.']],
  ])('writes dates as finely as they vary, or in the format %s', async (format, days, expected) => {
    const bars = (
      <Chart id="c">
        <ChartData source="t" />
        <ChartAxis axis="x" field="k" format={format} />
        <ChartSeries field="v" />
      </Chart>
    );
    const { at } = await chartsOf({ t: days.map((k) => ({ k, v: 1 })) }, [bars]);
    expect((await at()).ticks('x').map(({ text }) => text)).toEqual(expected);
  });

  it('exports markup in a cell, a title or a legend as text', async () => {
    const markup = '"></script><b>&';
    const titled = <ChartAxis axis="y" label={markup} />;
    const scene = await (
      await chartsOf({ t: [{ k: markup, v: 1, row: markup }] }, [
        chart(
          { colorField: 'row' },
          {},
          <>
            {titled}
            <ChartLegend />
          </>,
        ),
      ])
    ).at();
    expect(scene.svg).not.toMatch(/<b>|<\/script>/);
    const texts = [scene.ticks('x'), scene.all('title'), scene.all('legend')].map(([first]) => first!.text);
    expect(texts).toEqual(Array(3).fill('&quot;&gt;&lt;/script&gt;&lt;b&gt;&amp;'));
  });
});

describe('ChartData', () => {
  const rows = [
    { k: 'a', v: 1 },
    { k: 'b', v: 20 },
    { k: 'a', v: 2 },
    { k: 'a', v: 9 },
    { k: 'c', v: 5 },
    { k: 'c', v: null },
  ];

  it.each<[Query, string]>([
    [{}, 'a=12 b=20 c=5'],
    [{ aggregate: 'mean' }, 'a=4 b=20 c=5'],
    [{ aggregate: 'median' }, 'a=2 b=20 c=5'],
    [{ aggregate: 'min' }, 'a=1 b=20 c=5'],
    [{ aggregate: 'max' }, 'a=9 b=20 c=5'],
    [{ aggregate: 'count' }, 'a=3 b=1 c=1'],
    [{ sort: 'ascending' }, 'c=5 a=12 b=20'],
    [{ sort: '-k' }, 'c=5 b=20 a=12'],
    [{ sort: { field: 'v', order: 'descending' }, limit: 2 }, 'b=20 a=12'],
    [{ filter: { k: ['a', 'c'], v: { min: 2, max: 5 } } }, 'a=2 c=5'],
    [{ filter: (row) => row.k !== 'a' }, 'b=20 c=5'],
  ])('%j', async (query, expected) => {
    const { at, timeline } = await chartsOf({ t: rows }, [chart({}, query)]);
    const bars = (await at()).all('bar').toSorted((a, b) => a.at.x! - b.at.x!);
    expect(bars.map(({ id }) => `${id}=${timeline.sample(0).get(`c/${id}`)!.value}`).join(' ')).toBe(
      expected,
    );
  });

  it('reads a file once for all its charts and scenes', async () => {
    const { loads } = await chartsOf({ t: '/t.csv' }, [[chart(), chart({ id: 'd' })], chart()], {
      files: { '/t.csv': 'k,v\na,1' },
    });
    expect(loads).toEqual(['/t.csv']);
  });
});

it.each(['top', 'right', 'bottom', 'left'] as const)(
  'keeps a legend at the %s clear of the bars',
  async (position) => {
    const scene = await (await chartsOf({ t }, [chart({}, {}, <ChartLegend position={position} />)])).at();
    const swatch = scene.all('legend')[0]!.at;
    for (const { at } of scene.all('bar')) {
      const clearance = {
        top: at.y! - swatch.y!,
        left: at.x! - swatch.x!,
        right: swatch.x! - at.x! - at.width!,
        bottom: swatch.y! - at.y! - at.height!,
      };
      expect(clearance[position]).toBeGreaterThan(15);
    }
  },
);

describe('a row with no place on an axis', () => {
  const said = async (file: string, props: Props = {}, query: Query = {}) => {
    const { at, diagnostics } = await chartsOf({ t: '/t' }, [chart(props, query)], { files: { '/t': file } });
    expect((await at()).get('empty:')).toBeUndefined();
    return diagnostics.map(({ severity, code, message }) => `${severity} ${code} ${message}`).join('\n');
  };

  it('is left out with a warning that counts rows as a spreadsheet does', async () => {
    expect(await said('k,v\na,1\n,2\nb,3\nN/A,4')).toMatch(
      /^warning unplaced-rows .*"k" has a gap in row 3 and 1 more,.*$/,
    );
    expect(await said('k,v\n2024-03-01,1\n,2', { type: 'line' })).toContain('"k" has a gap in row 3,');
    expect(await said('k,row,v\na,r,1\nb,,2', { type: 'heatmap' })).toContain('"row" has a gap in row 3,');
    expect(await said('k,v\na,1\n,2', {}, { aggregate: 'count' })).toContain('"k" has a gap in row 3,');
  });

  it('needs no warning if it has no value either, or is filtered out', async () => {
    expect(await said('k,v,note\na,1,\n,,none')).toBe('');
    expect(await said('k,v\na,1\n,2', {}, { filter: { v: 1 } })).toBe('');
    expect(await said('k,v\na,1\n,2', {}, { filter: (row) => row.k !== undefined })).toBe('');
  });
});

describe('a guess', () => {
  it.each([
    ['units-row', 'k,v\n-,mm\n1,5\n2,6', /row 2 looks like units/],
    ['ambiguous-date', 'k,v\n45352,5\n45353,6', /45352 in the field "k".*scale="time" or scale="linear"/],
  ])('%s is owned up to, and the chart shows', async (code, file, expected) => {
    const { at, diagnostics } = await chartsOf({ t: '/t' }, [chart({ type: 'line' })], {
      files: { '/t': file },
    });
    expect(diagnostics).toMatchObject([{ code, severity: 'warning' }]);
    expect(`${diagnostics[0]!.message} ${diagnostics[0]!.fix}`).toMatch(expected);
    expect((await at()).get('v')!.path).toHaveLength(4);
  });

  it.each([
    ['time', 'Mar 2'],
    ['linear', '45,353'],
  ] as const)('is not needed with scale="%s"', async (scale, label) => {
    const line = (
      <Chart id="c" type="line">
        <ChartData source="t" />
        <ChartAxis axis="x" field="k" scale={scale} />
        <ChartSeries field="v" />
      </Chart>
    );
    const { at, diagnostics } = await chartsOf({ t: rowsOf({ 45353: 1, 45363: 2 }) }, [line]);
    expect([diagnostics, (await at()).ticks('x')[0]!.text]).toEqual([[], label]);
  });
});

describe('a mistake', () => {
  const data = {
    t,
    words: [
      { k: 'a', v: 1 },
      { k: 'b', v: 'many' },
    ],
    debts: rowsOf({ a: 1, b: -2, c: 0 }),
    lost: '/lost.csv',
  };

  it.each<[string, ReactNode, RegExp]>([
    ['missing-data', <Chart id="c" />, /no ChartData/],
    ['unknown-source', chart({}, { source: 'debt' }), /"t", "words", "debts", "lost".*Did you mean "debts"/],
    ['unknown-field', chart({ colorField: 'rov' }), /"k", "v", "w", "row".*Did you mean "row"/],
    [
      'missing-field',
      <Chart id="c">
        <ChartData source="t" />
      </Chart>,
      /no field for x/,
    ],
    ['not-a-number', chart({}, { source: 'words' }), /row 2 has "many"/],
    ['negative-slice', chart({ type: 'donut' }, { source: 'debts' }), /"b" is -2/],
    ['asset-failed', chart({}, { source: 'lost' }), /"\/lost.csv".*404/],
    ['invalid-format', chart({}, {}, <ChartAxis axis="y" format="dollars" />), /d3-format/],
    ['invalid-domain', chart({}, {}, <ChartAxis axis="y" scale="log" domain={[0, 9]} />), /above zero/],
    ['invalid-filter', chart({}, { filter: { v: 'high' } }), /number field "v"/],
    ['prop-threw', chart({}, { filter: () => JSON.parse('') }), /on row 1/],
  ])('%s leaves out its own chart alone', async (code, broken, expected) => {
    const { at, diagnostics } = await chartsOf(data, [
      <>
        {broken}
        {chart({ id: 'good' })}
      </>,
    ]);
    expect(diagnostics).toMatchObject([{ code, severity: 'error', sceneId: '0' }]);
    expect(`${diagnostics[0]!.message} ${diagnostics[0]!.fix}`).toMatch(expected);
    expect((await at()).all('bar')).toHaveLength(3);
  });

  it.each<[string, ReactNode]>([
    ['log-of-zero', chart({}, { source: 'debts' }, <ChartAxis axis="y" scale="log" />)],
    ['unknown-highlight', chart({ highlight: 'z' })],
    ['unused-prop', chart({ sizeField: 'w' })],
  ])('%s is a warning, and the chart shows', async (code, doubtful) => {
    const { at, diagnostics } = await chartsOf(data, [doubtful]);
    expect(diagnostics).toMatchObject([{ code, severity: 'warning' }]);
    expect((await at()).get('a')!.at.height).toBeGreaterThan(0);
  });
});
