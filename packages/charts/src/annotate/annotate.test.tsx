import { lightMinimalTheme, measureText } from '@scenewright/marks';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { plotOf } from '../expand-chart.ts';
import {
  Annotation,
  Chart,
  ChartAxis,
  ChartDataLabels,
  ChartLegend,
  ReferenceBand,
  ReferenceLine,
  TrendLine,
} from '../index.ts';
import { DataTable } from '../interact/data-table.tsx';
import { INITIAL_VIEWER_STATE } from '../plot/emphasis.ts';
import { chart, chartsOf, rowsOf, type Group, type Props, type Query } from '../read-back.fixture.tsx';

const PHONE = { width: 390, height: 600 };

const t = rowsOf({ a: 10, b: 30, c: -20 });
/** v = 2k + 1, off by 1 either way in a pattern that has no slope of its own. */
const rising = [1, -1, -1, 1, 1, -1, -1, 1].map((off, at) => ({ k: at * 10, v: at * 20 + 1 + off }));
const crowd = Array.from({ length: 60 * 5 }, (_, at) => ({
  name: `S${at % 60}`,
  k: 2000 + Math.floor(at / 60),
  v: (at % 60) + Math.floor(at / 60),
}));

const line = (more: ReactNode, props?: Props) =>
  chart({ type: 'line', ...props }, { source: 'rising' }, more);
const sceneOf = async (scene: ReactNode, viewport?: typeof PHONE) => {
  const { at, diagnostics } = await chartsOf({ t, rising, crowd }, [scene], viewport && { viewport });
  expect(diagnostics).toEqual([]);
  return at();
};

const attribute = (markup: string, name: string) => new RegExp(` ${name}="([^"]*)"`).exec(markup)?.[1];
const centreOf = ({ markup }: Group) => {
  const ring = /<(circle|ellipse)[^>]*>/.exec(markup)![0];
  return { x: Number(attribute(ring, 'cx')), y: Number(attribute(ring, 'cy')) };
};

/** The box of every line of text in a picture. */
function textBoxes(svg: string) {
  return Array.from(svg.matchAll(/<text([^>]*)>([^<]*)</g), ([, markup, text]) => {
    const [x = 0, y = 0, size = 0] = ['x', 'y', 'font-size'].map((name) => Number(attribute(markup!, name)));
    const width = measureText(text!, {
      size,
      weight: attribute(markup!, 'font-weight') === '600' ? 600 : 400,
    });
    const left = x - width * { start: 0, middle: 0.5, end: 1 }[attribute(markup!, 'text-anchor') as 'start'];
    return { text, left, right: left + width, top: y - size * 0.75, bottom: y + size * 0.2 };
  });
}

describe('notes stand at their values', () => {
  it('draws a reference line where the axis reads its value, and lengthens the axis to reach it', async () => {
    const scene = await sceneOf(chart({}, {}, <ReferenceLine axis="y" value={20_000} label="Goal" />));
    const [reference] = scene.all('reference-line');
    expect(scene.reader('y')(reference!.path[1]!)).toBeCloseTo(20_000, -1);
    expect([reference!.text, reference!.path[1]! > 0]).toEqual(['Goal', true]);
  });

  it('turns with horizontal bars, and finds the mean', async () => {
    const scene = await sceneOf(chart({ orientation: 'horizontal' }, {}, <ReferenceLine value="mean" />));
    expect(scene.reader('x')(scene.all('reference-line')[0]!.path[0]!)).toBeCloseTo(20 / 3, 1);
  });

  it('shades a range behind the data, to the end of the axis if it is open', async () => {
    const scene = await sceneOf(line(<ReferenceBand axis="x" from={25} label="Late" />));
    const { x, width } = scene.all('reference-band')[0]!.at;
    expect([x!, x! + width!].map(scene.reader('x'))).toEqual([expect.closeTo(25, 1), expect.closeTo(70, 1)]);
    expect(scene.svg.indexOf('"reference-band"')).toBeLessThan(scene.svg.indexOf('data-kind="line"'));
  });

  it('points to a place, to the datum at an x, and to a series', async () => {
    const scene = await sceneOf(
      line(
        <>
          <Annotation x={15} y={100}>
            Up <b>{100}</b>
          </Annotation>
          <Annotation x={31} text="Near" />
          <Annotation datum="v" text="Last" />
        </>,
      ),
    );
    const read = scene.all('annotation').map((note) => {
      const { x, y } = centreOf(note);
      return [note.text, Math.round(scene.reader('x')(x)), Math.round(scene.reader('y')(y))];
    });
    expect(read).toEqual([
      ['Up 100', 15, 100],
      ['Near', 30, 62],
      ['Last', 70, 142],
    ]);
  });

  it('fits a trend by least squares', async () => {
    const scene = await sceneOf(line(<TrendLine />));
    const read = scene.all('trend-line')[0]!.path.map((pixel, at) => scene.reader(at % 2 ? 'y' : 'x')(pixel));
    expect(read).toEqual([0, 1, 70, 141].map((value): unknown => expect.closeTo(value, 1)));
  });

  it('bends a trend over bars that skip some years', async () => {
    const skipping = [1990, 1991, 1992, 2020].map((k) => ({ k, v: k - 1980 }));
    const scene = await (await chartsOf({ t: skipping }, [chart({}, {}, <TrendLine />)])).at();
    const { path } = scene.all('trend-line')[0]!;
    const read = path.filter((_, at) => at % 2).map(scene.reader('y'));
    expect(read).toEqual([10, 11, 12, 40].map((value): unknown => expect.closeTo(value, 1)));
    expect(path[2]).toBeCloseTo(scene.get('1991')!.at.x! + scene.get('1991')!.at.width! / 2, 1);
  });

  const teams = [1, 3, 8].flatMap((v, k) => ['a', 'b'].map((team) => ({ k: `q${k}`, team, v })));
  const stack = { stacked: true, colorField: 'team' };
  it.each<[string, Props, Query, string, number]>([
    ['the mean of whole stacks', stack, {}, 'mean', 8],
    ['a percentage among shares', stack, { normalize: true }, '25%', 25],
  ])('finds %s', async (_, props, query, value, expected) => {
    const scene = await (
      await chartsOf({ t: teams }, [chart(props, query, <ReferenceLine value={value} />)])
    ).at();
    expect(scene.reader('y')(scene.all('reference-line')[0]!.path[1]!)).toBeCloseTo(expected, 1);
  });

  it.each(['histogram', 'scatter'] as const)('finds the median along x in a %s', async (type) => {
    const rows = [1, 2, 13, 20, 50].map((k) => ({ k, v: 1 }));
    const scene = await sceneOf(
      <Chart id="c" type={type} data={rows}>
        <ChartAxis axis="x" field="k" />
        {type === 'scatter' && <ChartAxis axis="y" field="v" />}
        <ReferenceLine axis="x" value="median" />
      </Chart>,
    );
    expect(scene.reader('x')(scene.all('reference-line')[0]!.path[0]!)).toBeCloseTo(13, 1);
  });

  it('does not move a note to a series that starts long after its x, and names a negative size', async () => {
    const rows = [1800, 1950, 1951].map((k) => ({ k, v: 1900 - k, name: k > 1900 ? 'Late' : 'Early' }));
    const { diagnostics } = await chartsOf({ t: rows }, [
      chart({ type: 'line', colorField: 'name' }, {}, <Annotation datum="Late" x={1800} text="Then" />),
      chart({ type: 'scatter', sizeField: 'v' }),
    ]);
    expect(diagnostics.map(({ code }) => code).sort()).toEqual(['negative-size', 'note-outside']);
  });

  it('keeps a note on its line while the axis closes in on a shorter period', async () => {
    const note = <Annotation x={20} text="Going" />;
    const { at, unsound } = await chartsOf({ rising }, [
      line(note),
      chart({ type: 'line' }, { source: 'rising', filter: { k: { min: 30 } } }),
    ]);
    const scene = await at(0.35);
    const { path } = scene.get('v')!;
    const { x, y } = centreOf(scene.all('annotation')[0]!);
    expect(path.slice(2, 4)).toEqual([expect.closeTo(x, 1), expect.closeTo(y, 1)]);
    expect(path[0]).toBeCloseTo(scene.get('grid:y:y:100')!.path[0]!, 1);
    expect(unsound(0.5)).toEqual([]);
  });

  it('moves notes with their scale, whether or not the next scene has them', async () => {
    const notes = (top: number, more?: ReactNode) =>
      line(
        <>
          <ChartAxis axis="y" domain={[0, top]} />
          <ReferenceLine id="goal" value={100} />
          {more}
        </>,
      );
    const leaving = (
      <>
        <Annotation x={20} y={100} text="Going" />
        <ReferenceBand from={100} to={150} />
      </>
    );
    const { at } = await chartsOf({ rising }, [notes(200, leaving), notes(400)]);
    const [start, scene] = [await at(0), await at(0.35)];
    const y = scene.get('grid:y:y:100')!.path[1]!;
    const band = scene.all('reference-band')[0]!.at;
    expect(y).toBeGreaterThan(start.get('goal')!.path[1]! + 10);
    for (const own of [
      scene.get('goal')!.path[1],
      centreOf(scene.all('annotation')[0]!).y,
      band.y! + band.height!,
    ])
      expect(own).toBeCloseTo(y, 1);
  });
});

it('keeps all text apart and inside a phone’s screen', async () => {
  const words = 'A sentence that is long enough to need several lines';
  const { svg, all } = await sceneOf(
    chart(
      {
        type: 'line',
        colorField: 'name',
        highlight: ['S30', 'S31', 'S32'],
        title: words,
        subtitle: words,
        sourceNote: words,
      },
      { source: 'crowd' },
      <>
        {[2000, 2003, 2004, 2004].map((x, index) => (
          <Annotation key={index} datum="S31" x={x} text={words} />
        ))}
        <ReferenceLine value={33} label="One line" />
        <ReferenceLine value={33.5} label="Another line" />
        <ReferenceLine axis="x" value={2004} label="At the very edge" />
        <ReferenceBand axis="x" from={2003.9} label="A narrow band" />
        <ChartDataLabels show="ends" />
      </>,
    ),
    PHONE,
  );
  expect(
    ['annotation', 'chart-title', 'subtitle', 'source-note'].flatMap(all).map(({ text }) => text),
  ).toEqual(Array(7).fill(words));
  const boxes = textBoxes(svg);
  expect(
    boxes.filter(({ left, right, top, bottom }) => left < 0 || top < 0 || right > 390 || bottom > 600),
  ).toEqual([]);
  const clashing = boxes.filter((a) =>
    boxes.some(
      (b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
    ),
  );
  expect(clashing).toEqual([]);
});

describe('highlight', () => {
  it('puts the chosen lines on top and names them, over grey ones and with no legend', async () => {
    const scene = await sceneOf(
      chart({ type: 'line', colorField: 'name', highlight: ['S40', 'S10'] }, { source: 'crowd' }),
    );
    const lines = scene.all('line').map(({ id, markup }) => [id, attribute(markup, 'stroke')]);
    expect(lines.slice(-2)).toEqual([
      ['S10', '#ffb454'],
      ['S40', '#5b9dff'],
    ]);
    expect(new Set(lines.slice(0, -2).map(([, stroke]) => stroke))).toEqual(new Set(['#7585ab']));
    expect([scene.all('label').map(({ text }) => text), scene.all('legend')]).toEqual([['S40', 'S10'], []]);
    expect(textBoxes(scene.get('name:S40')!.markup)[0]!.top).toBeCloseTo(
      scene.get('S40')!.path.at(-1)! - 5,
      0,
    );
  });

  it('takes in every point of a repeated key, on top, and names it once', async () => {
    const scene = await sceneOf(
      chart({ type: 'scatter', highlight: 'S4' }, { source: 'crowd', keyField: 'name' }),
    );
    const stressed = scene
      .all('point')
      .flatMap(({ id, opacity }, index) => (opacity === 1 ? [[id, index]] : []));
    expect(stressed).toEqual(['S4', 'S4#2', 'S4#3', 'S4#4', 'S4#5'].map((id, at) => [id, 295 + at]));
    expect(scene.all('label').map(({ text }) => text)).toEqual(['S4']);
  });

  it('counts the names that do not fit at the ends of lines', async () => {
    const scene = await sceneOf(
      chart({ type: 'line', colorField: 'name' }, { source: 'crowd' }, <ChartLegend position="end" />),
    );
    expect(scene.get('more')!.text).toBe(`+ ${60 - scene.all('label').length} more`);
  });
});

describe('colours, labels and keys', () => {
  it.each<[NonNullable<Props['colors']>, string[]]>([
    ['sign', ['#5b9dff', '#5b9dff', '#ff7a93']],
    [{ negative: 'red', b: 'lime' }, ['#5b9dff', '#00ff00', '#ff0000']],
    [{ v: 'blue' }, ['#0000ff', '#0000ff', '#0000ff']],
  ])('colours bars by %j', async (colors, fills) => {
    expect((await sceneOf(chart({ colors }))).all('bar').map(({ fill }) => fill)).toEqual(fills);
  });

  it('changes a line’s colour exactly at zero', async () => {
    const scene = await sceneOf(chart({ type: 'line', colors: 'sign' }));
    const crossing = scene.get('v:negative')!.path.slice(0, 2);
    expect(scene.get('v')!.path.slice(-2)).toEqual(crossing);
    expect(scene.reader('y')(crossing[1]!)).toBeCloseTo(0, 1);
  });

  it.each<[ReactNode, string[]]>([
    [<ChartDataLabels show="extremes" format="+.1f" />, ['+30.0', '−20.0']],
    [<ChartDataLabels show="last" content="both" />, ['c −20']],
    [<ChartDataLabels visible={false} />, []],
  ])('labels the datums that are asked for (%#)', async (labels, texts) => {
    expect((await sceneOf(chart({}, {}, labels))).all('label').map(({ text }) => text)).toEqual(texts);
  });

  it('leaves only the baseline without gridlines, unless an axis asks for them', async () => {
    const scene = await sceneOf(line(<ChartAxis axis="y" gridlines={false} />, { gridlines: true }));
    expect(scene.all('grid').flatMap(({ id }) => (id.startsWith('grid:y') ? id : []))).toEqual([
      'grid:y:y:0',
    ]);
    expect(scene.get('grid:x:x:30')).toBeDefined();
  });

  it('draws the circles of the size key to the points’ own scale', async () => {
    const scene = await sceneOf(chart({ type: 'scatter', sizeField: 'v' }, { source: 'rising' }));
    const key = scene.get('size')!;
    const radius = Number(attribute(/<circle[^>]*>/.exec(key.markup)![0], 'r'));
    expect(key.text).toBe('v 100 20 5');
    expect((radius / scene.get('70')!.at.r!) ** 2).toBeCloseTo(100 / 142, 2);
  });
});

it.each<[string, string, ReactNode]>([
  ['invalid-note', 'value="d" is not a category', chart({}, {}, <ReferenceLine axis="x" value="d" />)],
  ['invalid-note', 'value="lots" is not a number', chart({}, {}, <ReferenceLine value="lots" />)],
  [
    'invalid-note',
    'a pie chart has no axis',
    chart({ type: 'pie' }, { limit: 2, filter: { k: 'a' } }, <ReferenceBand to={1} />),
  ],
  ['invalid-note', 'datum="z" names no key', chart({}, {}, <Annotation datum="z" text="Z" />)],
  ['invalid-note', 'does not say what it points to', chart({}, {}, <Annotation y={3} text="Z" />)],
  ['invalid-note', 'has no text', chart({}, {}, <Annotation datum="a" />)],
  ['invalid-note', 'a trend needs numbers or dates', chart({}, {}, <TrendLine />)],
  ['note-outside', 'value=99 is beyond', line(<ReferenceLine axis="x" value={99} />)],
  ['unknown-color-name', '"z"', chart({ colors: { z: 'red' } })],
])('warns with %s that %s, and draws the rest', async (code, words, scene) => {
  const { diagnostics, at } = await chartsOf({ t, rising }, [scene]);
  expect(diagnostics).toMatchObject([{ code, severity: 'warning', message: expect.stringContaining(words) }]);
  expect((await at()).svg).toMatch(/data-kind="(bar|line|slice)"/);
});

it('tells screen readers the headings and the notes', async () => {
  const notes = (
    <>
      <Annotation datum="b" text="Best <b>" />
      <ReferenceBand from={5} to={8} label="Usual" />
    </>
  );
  const { timeline } = await chartsOf({ t }, [
    chart({ title: 'Sales', sourceNote: 'Source: tills' }, {}, notes),
  ]);
  const plot = plotOf(timeline.segments[0]!.states.get('c'))!;
  expect(renderToStaticMarkup(<DataTable plot={plot} viewerState={INITIAL_VIEWER_STATE} />)).toContain(
    '<p>Best &lt;b&gt; (b, 30)</p><p>Usual: from 5 to 8</p><p>Source: tills</p><table><caption>Sales</caption>',
  );
});

describe('a theme’s font', () => {
  const mono = readFileSync(
    createRequire(import.meta.url).resolve(
      '@fontsource/ibm-plex-mono/files/ibm-plex-mono-latin-400-normal.woff2',
    ),
  );
  const inFont = (file: Uint8Array) =>
    chartsOf(
      { t },
      [
        chart({
          theme: { ...lightMinimalTheme, font: '/f.woff2' },
          sourceNote: 'i'.repeat(117),
          subtitle: 'i'.repeat(96),
        }),
      ],
      {
        files: { '/f.woff2': file },
        viewport: PHONE,
      },
    );

  it('wraps text by the widths in its file', async () => {
    const { all, svg } = await (await inFont(mono)).at();
    // Every letter is 0.6 em wide, so 386 px hold 48 at the subtitle's 13.2 px, and 58 at the note's 11.04 px.
    expect(['subtitle', 'source-note'].flatMap(all).map(({ markup }) => textBoxes(markup).length)).toEqual([
      2, 3,
    ]);
    const family = /@font-face\{font-family:('[^']*')/.exec(svg)![1]!;
    expect(attribute(svg, 'font-family')!.replace(/&(#39|apos);/g, "'")).toContain(family);
  });

  it('names a file that is no font, and draws in Inter', async () => {
    const { diagnostics, at } = await inFont(mono.subarray(0, 900));
    expect(diagnostics).toMatchObject([
      {
        code: 'asset-failed',
        message: expect.stringContaining('"/f.woff2" could not be loaded: it is not a whole'),
      },
    ]);
    expect((await at()).all('bar')).toHaveLength(3);
  });
});
