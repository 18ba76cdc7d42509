import { describe, expect, it } from 'vitest';
import type { Props } from './index.ts';
import { at, box, codesOf, compile, group, pacing, scene, track } from './story.fixture.ts';

/** `old` exits, `new` enters, and `kept` moves from 0 to 100. */
function move(pace: Props = {}, leaving: Props = {}, arriving: Props = {}) {
  return compile([
    scene('a', leaving, pacing(pace), box({ id: 'kept' }), box({ id: 'old' })),
    scene('b', arriving, box({ id: 'kept', x: 100 }), box({ id: 'new' })),
  ]);
}

describe('spans', () => {
  it('follow scrollUnits, which is carried and defaults to 1000', async () => {
    const timeline = await compile([
      scene('a'),
      scene('b', {}, pacing({ scrollUnits: 3000 })),
      scene('c'),
      scene('d', {}, pacing({ enabled: false })),
    ]);
    expect(timeline.scenes.map(({ start }) => start)).toEqual([0, 1 / 8, 4 / 8, 7 / 8]);
    expect(timeline.scenes.map(({ end }) => end)).toEqual([1 / 8, 4 / 8, 7 / 8, 1]);
    expect([0.124, 0.125, 1].map((progress) => timeline.sample(progress).sceneId)).toEqual(['a', 'b', 'd']);
  });

  it('start with the scene exactly as authored, whatever the curves give at zero', async () => {
    const timeline = await move({ fn: () => 0.5, ease: () => 0.5 }, { transition: { exit: [0, 0] } });
    expect(at(timeline, 0).get('kept')?.x).toBe(0);
    expect(at(timeline, 0).ids()).toEqual(['kept', 'old']);
  });

  it('hold the last scene', async () => {
    const timeline = await move();
    expect(track(timeline, 'kept', 'x', [0, 0.5, 1], 1)).toEqual([100, 100, 100]);
    expect(track(timeline, 'new', 'presence', [0, 0.95, 1], 1)).toEqual([1, 1, 1]);
  });

  it('clamp a progress outside 0 to 1, and take NaN as the start', async () => {
    const timeline = await move();
    expect([-1, NaN, 2, Infinity].map((progress) => timeline.sample(progress).progress)).toEqual([
      0, 0, 1, 1,
    ]);
  });
});

describe('shared elements', () => {
  it('ease by sine.inOut', async () => {
    // (1 - cos 60°) / 2 and (1 - cos 120°) / 2.
    expect(track(await move(), 'kept', 'x', [1 / 3, 0.5, 2 / 3])).toEqual([25, 50, 75]);
  });

  it('ease by a name or a function', async () => {
    expect(track(await move({ ease: 'power2.in' }), 'kept', 'x', [0.5])).toEqual([12.5]);
    expect(track(await move({ ease: Math.sqrt }), 'kept', 'x', [0.25])).toEqual([50]);
  });

  it('wait for hold', async () => {
    expect(track(await move({ hold: 0.6, ease: 'none' }), 'kept', 'x', [0.3, 0.6, 0.7])).toEqual([0, 0, 25]);
  });

  it('follow fn before hold and ease, as windows do', async () => {
    const timeline = await move({ fn: (t: number) => 2 * t, hold: 0.5, ease: 'power1.in' });
    expect(track(timeline, 'kept', 'x', [0.25, 0.375, 0.5, 0.9])).toEqual([0, 25, 100, 100]);
    expect(track(timeline, 'old', 'presence', [0.425])).toEqual([0.5]);
  });
});

describe('transitions', () => {
  const presences = async (moments: number[], ...settings: Props[]) => {
    const timeline = await move(...settings);
    return ['old', 'new'].map((id) => track(timeline, id, 'presence', moments));
  };

  it('dissolve through the bare background, while shared elements stay', async () => {
    expect(await presences([0.8, 0.825, 0.9, 0.975])).toEqual([
      [1, 0.75, 0, 0],
      [0, 0, 0, 0.75],
    ]);
    expect(track(await move(), 'kept', 'presence', [0.9])).toEqual([1]);
  });

  it('take exitStart from the scene being left', async () => {
    expect(await presences([0.2, 0.4, 0.6, 0.8], {}, { exitStart: 0.2 }, { exitStart: 0.9 })).toEqual([
      [1, 0.5, 0, 0],
      [0, 0, 0, 0.5],
    ]);
  });

  it('crossfade linearly from hold', async () => {
    const fade = { transition: 'crossfade' };
    expect(await presences([0.2, 0.4], { hold: 0.2 }, fade, fade)).toEqual([
      [1, 0.75],
      [0, 0.25],
    ]);
  });

  it('cut at the end with "none"', async () => {
    const cut = { transition: 'none' };
    expect(await presences([0.999, 1], {}, cut, cut)).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });

  it('take windows, each scene’s for its own elements', async () => {
    const leaving = { transition: { exit: [0.1, 0.3], enter: [0, 1] } };
    const arriving = { transition: { exit: [0, 1], enter: [0.2, 0.6] } };
    expect(await presences([0.2, 0.3, 0.6], {}, leaving, arriving)).toEqual([
      [0.5, 0, 0],
      [0, 0.25, 1],
    ]);
  });

  it('warn of exitStart beside another transition', async () => {
    const timeline = await move({}, { transition: 'crossfade', exitStart: 0.5 });
    expect(timeline.diagnostics).toMatchObject([
      { code: 'unused-exit-start', severity: 'warning', sceneId: 'a' },
    ]);
  });
});

describe('enter, exit and stagger', () => {
  const fade = { transition: 'crossfade' };

  it('travel from and to the given props over the element’s own window', async () => {
    const it = box({ id: 'it', x: 10, enter: { x: 2 }, exit: { x: 30 } });
    const timeline = await compile([
      scene('a', {}, pacing({ ease: 'power1.in' })),
      scene('b', {}, it),
      scene('c', {}, it),
      scene('d'),
    ]);
    expect(track(timeline, 'it', 'x', [0.95])).toEqual([4]);
    expect(track(timeline, 'it', 'x', [0.85, 0.95], 1)).toEqual([10, 10]);
    expect(track(timeline, 'it', 'x', [0.5, 0.85], 2)).toEqual([10, 15]);
    expect(codesOf(timeline)).toEqual([]);
  });

  it.each([
    [0, [0.5, 0.5, 0.5, 0.5]],
    // Windows of 5/8 that start 1/8 apart.
    [0.5, [0.8, 0.6, 0.4, 0.2]],
    [1, [1, 1, 0, 0]],
  ])('stagger %d spreads children over the window', async (stagger, halfway) => {
    const ids = ['w', 'x', 'y', 'z'];
    const row = group({ id: 'row', stagger }, ...ids.map((id) => box({ id })));
    const timeline = await compile([scene('a'), scene('b', fade, row), scene('c')]);
    expect(ids.flatMap((id) => track(timeline, `row/${id}`, 'presence', [0.5]))).toEqual(halfway);
    expect(ids.flatMap((id) => track(timeline, `row/${id}`, 'presence', [0.5], 1))).toEqual(
      halfway.toReversed(),
    );
  });

  it('staggers only the children that enter, and takes their own children along', async () => {
    const row = (...ids: string[]) =>
      group({ id: 'row', stagger: 1 }, ...ids.map((id) => group({ id }, box({ id: 'in' }))));
    const timeline = await compile([scene('a', fade, row('x')), scene('b', fade, row('x', 'y', 'z'))]);
    expect(['x', 'y', 'z'].flatMap((id) => track(timeline, `row/${id}/in`, 'presence', [0.25]))).toEqual([
      1, 0.5, 0,
    ]);
  });
});

describe('the clock and reduced motion', () => {
  it('adds animationTimeScale across each span', async () => {
    const timeline = await compile([
      scene('a', {}, pacing({ animationTimeScale: 4 })),
      scene('b', {}, pacing()),
    ]);
    expect([0, 0.25, 0.5, 1].map((progress) => timeline.sample(progress, 10).clock)).toEqual([
      10, 12, 14, 14,
    ]);
  });

  it('stops the clock, cuts travel and keeps fades', async () => {
    const timeline = await compile([
      scene('a', {}, box({ id: 'kept' })),
      scene('b', {}, box({ id: 'kept', x: 100 }), box({ id: 'new', x: 5, enter: { x: 0 } })),
    ]);
    const sampler = timeline.createSampler();
    const read = (t: number, id: string) => {
      const { offset } = timeline.segments[1]!.states.get(id)!;
      return [...sampler.sample(t / 2, 7, true).values.subarray(offset, offset + 2)];
    };
    expect([read(0.89, 'kept'), read(0.91, 'kept')]).toEqual([
      [1, 0],
      [1, 100],
    ]);
    expect(read(0.95, 'new')).toEqual([expect.closeTo(0.5), 5]);
    expect(sampler.sample(0.3, 7, true).clock).toBe(0);
  });
});
