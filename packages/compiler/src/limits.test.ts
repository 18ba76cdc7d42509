import { describe, expect, it } from 'vitest';
import type { CompiledSegment } from './compile/segment.ts';
import type { StoryNode, Timeline } from './index.ts';
import { at, box, codesOf, compile, group, pacing, scene } from './story.fixture.ts';

const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));

describe('limits', () => {
  it('take 2,000 scenes, and leave out any more', async () => {
    const scenes = times(2001, (index) => scene(`s${index}`));
    expect(codesOf(await compile(scenes.slice(1)))).toEqual([]);
    const timeline = await compile(scenes);
    expect(timeline.diagnostics).toMatchObject([{ code: 'limit-exceeded', sceneId: 's2000' }]);
    expect(timeline.scenes).toHaveLength(2000);
  });

  it('take 200,000 elements in a scene', async () => {
    const timeline = await compile([{ ...scene('full'), children: times(200_000, (id) => group({ id })) }]);
    expect(codesOf(timeline)).toEqual([]);
    expect(at(timeline, 0).get('199999')?.presence).toBe(1);
  });

  it('refuse one more, nested or not, without reading any', async () => {
    const unread = box({ x: () => expect.unreachable() });
    const crowd = { ...group(), children: times(200_000, () => unread) };
    const timeline = await compile([scene('full', {}, crowd), scene('next', {}, box({ id: 'it' }))]);
    expect(timeline.diagnostics).toMatchObject([{ code: 'limit-exceeded', sceneId: 'full' }]);
    expect(at(timeline, 0, 1).ids()).toEqual(['it']);
  });

  it.each([
    [64, []],
    [65, ['limit-exceeded']],
    [50_000, ['limit-exceeded']],
  ])('keep 64 levels of %d', async (depth, codes) => {
    let nest: StoryNode = group({ id: 'g' });
    for (let level = 1; level < depth; level++) nest = group({ id: 'g' }, nest);
    const timeline = await compile([scene('deep', {}, nest)]);
    expect(codesOf(timeline)).toEqual(codes);
    expect(at(timeline, 0).ids()).toHaveLength(64);
  });

  it('list 200 warnings of a kind, without hiding an error behind them', async () => {
    const timeline = await compile([
      scene('a', {}, ...times(500, () => box({ colour: 'red' })), box({ x: NaN })),
    ]);
    expect(codesOf(timeline).slice(199)).toEqual(['unknown-prop', 'too-many-diagnostics', 'invalid-prop']);
  });
});

describe('memory', () => {
  function storedNumbers({ segments }: Timeline): number {
    return (segments as CompiledSegment[]).reduce(
      (sum, { numbers: { tracks, restsBegun, restsEnded } }) =>
        sum + tracks.from.length + restsBegun.slots.length + restsEnded.slots.length,
      0,
    );
  }

  const story = (scenes: number, scrollUnits: number) =>
    compile(
      times(scenes, (x) =>
        scene(
          `s${x}`,
          {},
          pacing({ scrollUnits }),
          box({ id: 'mover', x }),
          ...times(20, (id) => box({ id })),
        ),
      ),
    );

  it('follows the values that change, and not the scroll length or those that rest', async () => {
    const short = storedNumbers(await story(10, 1000));
    expect(storedNumbers(await story(10, 1e9))).toBe(short);
    expect(storedNumbers(await story(110, 1000))).toBe(short + 100);
  });

  it('is one frame and one buffer for each sampler', async () => {
    const timeline = await story(3, 1000);
    const sampler = timeline.createSampler();
    const { values } = sampler.sample(0);
    expect(sampler.sample(0.9)).toBe(sampler.sample(0.1));
    expect(sampler.sample(0.5).values).toBe(values);
    expect(timeline.createSampler().sample(0).values).not.toBe(values);
  });
});
