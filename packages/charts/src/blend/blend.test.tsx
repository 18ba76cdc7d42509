import { sceneToSvg } from '@scenewright/marks/server';
import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { ChartSeries } from '../index.ts';
import { chart, chartsOf, rowsOf, type Group } from '../read-back.fixture.tsx';

const t = rowsOf({ a: 10, b: 30, c: 20 });
const second = <ChartSeries field="w" />;
const MOMENTS = Array.from({ length: 19 }, (_, step) => (step + 1) / 20);

const pairsOf = <One,>(all: One[]) =>
  all.flatMap((one, at) => all.slice(at + 1).map((other) => [one, other] as const));

/** How many pixels the two rectangles that overlap most reach into each other. */
const overlapOf = (bars: Group[]) =>
  Math.max(
    0,
    ...pairsOf(bars.map(({ at }) => at)).map(([a, b]) =>
      Math.min(
        a.x! + a.width! - b.x!,
        b.x! + b.width! - a.x!,
        a.y! + a.height! - b.y!,
        b.y! + b.height! - a.y!,
      ),
    ),
  );

/** A slice's angle, from its outer arc's chord and radius. */
function sweepOf({ path: [x0, y0, radius, , , large, , x1, y1] }: Group): number {
  const angle = 2 * Math.asin(Math.min(Math.hypot(x1! - x0!, y1! - y0!) / 2 / radius!, 1));
  return large ? 2 * Math.PI - angle : angle;
}

describe('between scenes', () => {
  it('moves the points of a large cloud as those of a small one, and grows those that enter', async () => {
    const row = (id: string, k: number, v: number) => ({ id, k, v });
    const still = Array.from({ length: 5100 }, (_, at) => row(`s${at}`, at % 2 ? 0 : 100, at % 2 ? 0 : 100));
    const scatter = (source: string) => chart({ type: 'scatter' }, { source, keyField: 'id' });
    const { timeline } = await chartsOf(
      { t: [row('goes', 70, 50), row('moves', 20, 20), ...still], u: [...still, row('moves', 40, 80)] },
      [null, scatter('t'), scatter('u')],
    );
    /** Each dot that is in neither corner, from left to right, as shares of the way between the corners. */
    async function dotsAt(scene: number) {
      const svg = await sceneToSvg(timeline, { progress: scene / 3, font: false });
      const paths = /data-kind="points".*?<\/g>/.exec(svg)![0].matchAll(/d="(M.*?)".*?stroke-width="(.*?)"/g);
      const dots = [...paths].flatMap(([, d, width]) =>
        Array.from(d!.matchAll(/M(.*?),(.*?)h0/g), ([, x, y]) => ({ x: +x!, y: +y!, width: +width! })),
      );
      const [low, high] = [dots.sort((a, b) => a.x - b.x)[0]!, dots.at(-1)!];
      return dots
        .filter(({ x }) => x !== low.x && x !== high.x)
        .map(({ x, y, width }) => [(x - low.x) / (high.x - low.x), (y - low.y) / (high.y - low.y), width]);
    }
    const near = (...values: number[]) => values.map((value, at) => expect.closeTo(value, at < 2 ? 3 : 0.3));
    const [[, , width = 0] = []] = await dotsAt(1);
    expect(width).toBeGreaterThan(2);
    expect(await dotsAt(0.5)).toEqual([near(0.2, 0.2, width * 0.75), near(0.7, 0.5, width * 0.75)]);
    expect(await dotsAt(1.5)).toEqual([near(0.3, 0.5, width), near(0.7, 0.5, width / 2)]);
    expect(await dotsAt(2)).toEqual([near(0.4, 0.8, width)]);
  });

  it('draws a large cloud the same after other frames, or at the same time as them, as it does first', async () => {
    const cloud = (from: number, power: number) =>
      Array.from({ length: 5100 }, (_, at) => ({ id: from + at, k: from + at, v: at ** power }));
    const scatter = (source: string) => chart({ type: 'scatter' }, { source, keyField: 'id' });
    const open = async () => {
      const { timeline } = await chartsOf({ t: cloud(0, 1), u: cloud(50, 2) }, [scatter('t'), scatter('u')]);
      return (progress: number) => sceneToSvg(timeline, { progress, font: false });
    };
    const [used, fresh] = [await open(), await open()];
    const [early, late] = await Promise.all([used(0.2), used(0.3)]);
    const dotsOf = (svg: string) => /data-kind="points".*?<\/g>/.exec(svg)![0];
    expect(dotsOf(late) === dotsOf(await fresh(0.3))).toBe(true);
    expect(dotsOf(early) === dotsOf(await fresh(0.2))).toBe(true);
    expect(dotsOf(early) === dotsOf(late)).toBe(false);
  });

  it('moves a bar by its key, and grows and shrinks those that come and go', async () => {
    const { at } = await chartsOf({ t, u: rowsOf({ d: 5, a: 10, c: 40 }) }, [
      chart(),
      chart({}, { source: 'u' }),
    ]);
    const [start, middle, end] = [await at(0), await at(0.5), await at(1)];
    for (const side of ['x', 'height'])
      expect(middle.get('a')!.at[side]).toBeCloseTo(
        (start.get('a')!.at[side]! + end.get('a')!.at[side]!) / 2,
        2,
      );
    expect(middle.get('b')!.at.height).toBeCloseTo(start.get('b')!.at.height! / 2, 2);
    expect(middle.get('d')!.at.height).toBeCloseTo(end.get('d')!.at.height! / 2, 2);
    expect([start.get('d'), end.get('b')]).toEqual([undefined, undefined]);
  });

  it('slides ticks with their scale, so that a bar reads true on the way', async () => {
    const { at } = await chartsOf({ t, u: rowsOf({ a: 10, b: 90, c: 20 }) }, [
      chart(),
      chart({}, { source: 'u' }),
    ]);
    for (const moment of [0.2, 0.8]) {
      const scene = await at(moment);
      expect(scene.reader('y')(scene.get('c')!.at.y!)).toBeCloseTo(20, 2);
    }
  });

  it('turns grouped bars into stacked ones, and keeps a bar when a series joins it', async () => {
    const { at } = await chartsOf({ t }, [
      chart(),
      chart({}, {}, second),
      chart({ stacked: true }, {}, second),
    ]);
    const widths = [
      (await at(0)).get('a'),
      (await at(0.5)).get('a'),
      (await at(1)).get('a/v'),
      (await at(1.5)).get('a/v'),
      (await at(2)).get('a/v'),
    ].map((bar) => bar!.at.width!);
    expect(widths[1]).toBeCloseTo((widths[0]! + widths[2]!) / 2, 2);
    // They rise first, and widen after.
    expect(widths[3]! / widths[2]!).toBeCloseTo(1, 0);
    expect(widths[3]).toBeLessThan(widths[4]!);
    const stacked = await at(2);
    expect(stacked.get('a/w')!.at.y! + stacked.get('a/w')!.at.height!).toBeCloseTo(
      stacked.get('a/v')!.at.y!,
      2,
    );
  });

  it('carries each mark from bar to slice to point, and crossfades to a line from the left', async () => {
    const { at } = await chartsOf(
      { t },
      (['bar', 'pie', 'scatter', 'line'] as const).map((type) => chart({ type })),
    );
    for (const moment of [0.5, 1.5])
      expect((await at(moment)).all('slice').map(({ id, opacity }) => [id, opacity])).toEqual([
        ['a', 1],
        ['b', 1],
        ['c', 1],
      ]);
    const fading = await at(2.5);
    expect(['a', 'b', 'c'].map((id) => fading.get(id)?.opacity ?? 0)).toEqual([
      0,
      expect.closeTo(0.25, 0),
      expect.closeTo(1, 0),
    ]);
    const [part, whole] = [fading.get('v')!.path, (await at(3)).get('v')!.path];
    expect(part.at(-2)).toBeCloseTo(640, 1);
    expect(part[0]).toBe(whole[0]);
  });

  it('morphs a line, and keeps a pie whole while a slice leaves', async () => {
    const data = { t, u: rowsOf({ a: 30, b: 10, c: 20 }) };
    const lines = await chartsOf(data, [chart({ type: 'line' }), chart({ type: 'line' }, { source: 'u' })]);
    const halfway = await lines.at(0.5);
    expect(halfway.reader('y')(halfway.get('v')!.path[1]!)).toBeCloseTo(20, 2);

    const pies = await chartsOf(data, [
      chart({ type: 'pie' }),
      chart({ type: 'pie' }, { filter: { k: ['a', 'c'] } }),
    ]);
    const slices = (await pies.at(0.5)).all('slice');
    slices.forEach(({ path }, index) =>
      expect(path.slice(7, 9)).toEqual(slices[(index + 1) % 3]!.path.slice(0, 2)),
    );
  });

  it('dims what is not highlighted, and keeps a category’s colour when others go', async () => {
    const { at } = await chartsOf({ t }, [
      chart({ type: 'pie', highlight: 'c' }),
      chart({ type: 'pie' }, { filter: { k: 'c' } }),
    ]);
    expect((await at(0)).all('slice').map(({ opacity }) => opacity)).toEqual([0.22, 0.22, 1]);
    expect((await at(1)).get('c')!.fill).toBe((await at(0)).get('c')!.fill);
  });

  it('fades a stressed stretch on its line, while that moves', async () => {
    const { at } = await chartsOf({ t, u: rowsOf({ a: 30, b: 10, c: 20 }) }, [
      chart({ type: 'line', highlight: ['a', 'b'] }),
      chart({ type: 'line' }, { source: 'u' }),
    ]);
    const scene = await at(0.7);
    expect(scene.get('v:stressed')!.path).toEqual(scene.get('v')!.path.slice(0, 4));
    expect(scene.get('v:stressed')!.opacity).toBeLessThan(0.5);
  });

  it('staggers the bars of a chart that enters', async () => {
    const { at } = await chartsOf({ t: rowsOf({ a: 1, b: 1, c: 1 }) }, [null, chart({ stagger: 1 })]);
    const [first, second, third] = (await at(0.5)).all('bar').map((bar) => bar.at.height!);
    expect([first! > second!, second! > 0, third]).toEqual([true, true, 0]);
  });
});

describe('halfway is a good picture', () => {
  it.each<[string, ReactNode, ReactNode]>([
    ['stack', chart({}, {}, second), chart({ stacked: true }, {}, second)],
    ['unstack', chart({ stacked: true }, {}, second), chart({}, {}, second)],
    ['turn sideways', chart(), chart({ orientation: 'horizontal' })],
    ['gain a layer', chart({ stacked: true }), chart({ stacked: true }, {}, second)],
    ['make for a ring', chart(), chart({ type: 'donut' }, { sort: 'descending' })],
  ])('bars that %s never cover each other', async (_, from, to) => {
    for (const transition of ['crossfade', 'dissolve'] as const) {
      const { at } = await chartsOf({ t }, [from, to], { transition });
      for (const moment of MOMENTS) expect(overlapOf((await at(moment)).all('bar'))).toBeLessThan(1);
    }
  });

  it.each(['vertical', 'horizontal'] as const)(
    '%s bars that change places stand side by side',
    async (orientation) => {
      const { at } = await chartsOf(
        { t },
        (['ascending', 'descending'] as const).map((sort) => chart({ orientation }, { sort })),
      );
      const halfway = await at(0.5);
      expect(halfway.all('bar')).toHaveLength(3);
      expect(overlapOf(halfway.all('bar'))).toBe(0);
      const [side, size] = orientation === 'vertical' ? ['x', 'width'] : ['y', 'height'];
      for (const name of halfway.ticks(side as 'x' | 'y')) {
        const bar = halfway.get(name.text)!.at;
        expect(Math.abs(name.at[side]! - bar[side]! - bar[size]! / 2)).toBeLessThan(6);
      }
      expect(halfway.ticks(side as 'x' | 'y')).toHaveLength(3);
      // While they cross, the shorter is in front.
      expect((await at(0.4)).all('bar').map(({ id }) => id)).toEqual(['b', 'c', 'a']);
    },
  );

  it.each(['vertical', 'horizontal'] as const)(
    '%s bars curl as one strip of their shares, inside the chart',
    async (orientation) => {
      const { at } = await chartsOf({ t }, [chart({ orientation }), chart({ type: 'donut' })]);
      for (const moment of [0.55, 0.7, 0.85]) {
        const slices = (await at(moment)).all('slice');
        const [a, b, c] = slices as [Group, Group, Group];
        expect([a.path.slice(7, 9), b.path.slice(7, 9)]).toEqual([b.path.slice(0, 2), c.path.slice(0, 2)]);
        expect(sweepOf(b) / sweepOf(a)).toBeCloseTo(3, 2);
        for (const y of slices.flatMap(({ path }) => [path[1]!, path[8]!]))
          expect(Math.abs(y - 360)).toBeLessThan(360);
      }
    },
  );

  it('slices that change places fill two whole rings', async () => {
    const { at } = await chartsOf(
      { t },
      (['ascending', 'descending'] as const).map((sort) => chart({ type: 'pie' }, { sort })),
    );
    const halfway = await at(0.5);
    expect(sweepOf(halfway.get('b')!) + sweepOf(halfway.get('c')!)).toBeCloseTo(2 * Math.PI, 2);
    expect(halfway.get('a')!.path[2]).toBeGreaterThan(halfway.get('b')!.path[2]! * 1.5);
  });

  it('a slice of nothing can change places too', async () => {
    const scenes = [chart({ type: 'pie' }), chart({ type: 'pie' }, { sort: 'descending' })];
    expect((await chartsOf({ t: rowsOf({ a: 0, b: 1 }) }, scenes)).unsound(0.2)).toEqual([]);
  });

  it('ticks that come and go keep an axis readable, and never run into each other', async () => {
    const { at } = await chartsOf({ t, u: rowsOf({ a: 10, b: 900, c: 20 }) }, [
      chart(),
      chart({}, { source: 'u' }),
    ]);
    for (const moment of MOMENTS) {
      const ticks = (await at(moment)).ticks('y').filter(({ opacity }) => opacity > 0.2);
      expect(ticks.length).toBeGreaterThan(1);
      for (const [a, b] of pairsOf(ticks)) expect(Math.abs(a.at.y! - b.at.y!)).toBeGreaterThan(9);
    }
  });

  it('names that pass each other fade rather than overlap', async () => {
    const { at } = await chartsOf(
      { t },
      (['ascending', 'descending'] as const).map((sort) => chart({ orientation: 'horizontal' }, { sort })),
    );
    for (let moment = 0.3; moment < 0.7; moment += 0.01) {
      const names = (await at(moment)).ticks('y').filter(({ opacity }) => opacity > 0.2);
      for (const [a, b] of pairsOf(names)) expect(Math.abs(a.at.y! - b.at.y!)).toBeGreaterThan(9);
    }
  });

  it('no change of type jumps as it starts or ends', async () => {
    const types = ['bar', 'pie', 'scatter', 'donut', 'bar', 'heatmap', 'area', 'bar'] as const;
    const { at } = await chartsOf(
      { t },
      types.map((type) => chart({ type })),
    );
    const outlines = async (moment: number) => {
      const scene = await at(moment);
      const marks = ['bar', 'slice', 'point', 'cell', 'area']
        .flatMap(scene.all)
        .filter(({ opacity, markup }) => opacity > 0.1 && markup);
      return Object.fromEntries(
        marks.map(({ id, at: { x = 0, cx = 0, height = 0 }, path }) => [
          id,
          [x, cx, height, ...path.slice(0, 11)],
        ]),
      );
    };
    for (let scene = 1; scene < types.length - 1; scene++) {
      const near = Object.entries(await outlines(scene)).map(([id, numbers]) => [
        id,
        numbers.map((one) => expect.closeTo(one, 0)),
      ]);
      for (const step of [-1e-3, 1e-3])
        expect(await outlines(scene + step)).toEqual(Object.fromEntries(near));
    }
  });
});
