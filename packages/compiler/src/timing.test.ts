import { describe, expect, it } from 'vitest';
import {
  defineElement,
  definePlugin,
  mixOf,
  numbersRest,
  text,
  type Props,
  type StoryNode,
} from './index.ts';
import { at, box, codesOf, compile, fog, group, pacing, scene, track, writer } from './story.fixture.ts';

const linear = pacing({ ease: 'none' });

/** A story of two scenes, whose move is linear. */
const move = (from: StoryNode[], to: StoryNode[]) =>
  compile([scene('a', {}, linear, ...from), scene('b', {}, ...to), scene('c')]);

const slide = (props: Props) => move([box({ id: 'it' })], [box({ id: 'it', x: 100, ...props })]);

describe('timing', () => {
  it('replaces the scene’s hold with its own window and ease', async () => {
    const timeline = await compile([
      scene('a', {}, pacing({ hold: 0.7, ease: 'none' }), box({ id: 'it' }), box({ id: 'plain' })),
      scene(
        'b',
        {},
        box({ id: 'it', x: 100, timing: { start: 0.2, end: 0.6, ease: 'power1.in' } }),
        box({ id: 'plain', x: 30 }),
      ),
    ]);
    expect(track(timeline, 'it', 'x', [0.1, 0.4, 0.6, 0.9, 0.3])).toEqual([0, 25, 100, 100, 6.25]);
    expect(track(timeline, 'plain', 'x', [0.4, 0.8])).toEqual([0, 10]);
    expect(codesOf(timeline)).toEqual([]);
  });

  it('belongs to the move into its scene, not the one out of it', async () => {
    const timeline = await move([box({ id: 'it', timing: { end: 0.1 } })], [box({ id: 'it', x: 100 })]);
    expect(track(timeline, 'it', 'x', [0.5])).toEqual([50]);
  });

  it('times single props, and leaves the others to the element', async () => {
    const timeline = await slide({ opacity: 0, timing: { end: 0.5, props: { opacity: { start: 0.8 } } } });
    expect(track(timeline, 'it', 'x', [0.25, 0.9])).toEqual([50, 100]);
    expect(track(timeline, 'it', 'opacity', [0.25, 0.9])).toEqual([1, 0.5]);
  });

  it('times an entrance and an exit', async () => {
    const timing = { start: 0.1, end: 0.3, exit: { end: 0.4 } };
    const timeline = await move([], [box({ id: 'it', x: 10, enter: { x: 0 }, exit: { x: 50 }, timing })]);
    expect(track(timeline, 'it', 'presence', [0.1, 0.2, 0.3])).toEqual([0, 0.5, 1]);
    expect(track(timeline, 'it', 'x', [0.15])).toEqual([2.5]);
    expect(track(timeline, 'it', 'presence', [0.1, 0.4], 1)).toEqual([0.75, 0]);
    expect(track(timeline, 'it', 'x', [0.1], 1)).toEqual([20]);
  });

  it('keeps the scene’s window when it gives neither end', async () => {
    const timeline = await move([], [box({ id: 'it', timing: { exit: { end: 0.5 } } })]);
    expect(track(timeline, 'it', 'presence', [0.5, 0.95])).toEqual([0, 0.5]);
  });

  it('is inherited part by part, by children that stay, enter and exit', async () => {
    const timing = { end: 0.5, props: { opacity: { start: 0.5 } } };
    const timeline = await move(
      [
        group(
          { id: 'g', timing: { exit: { end: 0.2 } } },
          ...['heir', 'eased', 'own', 'old'].map((id) => box({ id })),
        ),
      ],
      [
        group(
          { id: 'g', timing },
          box({ id: 'heir', x: 100, opacity: 0 }),
          box({ id: 'eased', x: 100, timing: { ease: 'power1.in' } }),
          box({ id: 'own', x: 100, timing: { start: 0.25 } }),
          box({ id: 'new' }),
        ),
      ],
    );
    expect(['heir', 'eased', 'own'].flatMap((id) => track(timeline, `g/${id}`, 'x', [0.25]))).toEqual([
      50, 25, 0,
    ]);
    expect(track(timeline, 'g/heir', 'opacity', [0.75])).toEqual([0.5]);
    expect(track(timeline, 'g/new', 'presence', [0.25])).toEqual([0.5]);
    expect(track(timeline, 'g/old', 'presence', [0.1])).toEqual([0.5]);
    expect(codesOf(timeline)).toEqual([]);
  });

  it('switches discrete props halfway through its own window', async () => {
    const timeline = await slide({ finish: 'gloss', timing: { end: 0.2 } });
    expect([0.09, 0.11].map((t) => at(timeline, t).get('it')!.finish)).toEqual(['matte', 'gloss']);
  });

  it('moves both halves of a change of type together', async () => {
    const timeline = await move([box({ id: 'it' })], [group({ id: 'it', x: 100, timing: { end: 0.5 } })]);
    expect(track(timeline, 'it', 'x', [0.1, 0.4])).toEqual([20, 80]);
  });

  it('gives views each element’s own mix', async () => {
    const timeline = await slide({ timing: { end: 0.5, props: { opacity: { start: 0.2, end: 0.3 } } } });
    const frame = timeline.createSampler().sample(0.225 / 3);
    const [element] = timeline.elementsAt(0);
    expect(frame.mix).toBeCloseTo(0.225);
    expect(mixOf(frame, element)).toBeCloseTo(0.45);
    expect(mixOf(frame, element, 'opacity')).toBeCloseTo(0.25);
  });

  it('cuts in the middle of its window under reduced motion, and takes no detour', async () => {
    const timeline = await slide({ timing: { start: 0.2, end: 0.4 }, via: [{ x: -500 }] });
    const sampler = timeline.createSampler();
    const { offset, definition } = timeline.elementsAt(0)[0]!;
    const xAt = (t: number) => sampler.sample(t / 3, 0, true).values[offset + definition.slots.x!];
    expect([0.25, 0.29, 0.31, 0.35].map(xAt)).toEqual([0, 0, 100, 100]);
  });

  it('leaves an element’s own prop of the same name to it', async () => {
    const Note = defineElement({ name: 'Note', props: { timing: text({ about: 'Its own.' }) } });
    const plugins = [definePlugin({ name: 'notes', elements: [Note] })];
    const timeline = await compile([scene('a', {}, writer(Note)({ id: 'it', timing: 'late' }))], { plugins });
    expect(at(timeline, 0).get('it')!.timing).toBe('late');
    expect(codesOf(timeline)).toEqual([]);
  });

  it.each([
    [{ start: 0.8, end: 0.2 }, 'invalid-prop', 'timing ends at 0.2, before it starts at 0.8'],
    [{ props: { x: { start: 0.9, end: 0.1 } } }, 'invalid-prop', 'timing.props.x ends at 0.1'],
    [{ exit: { end: 400 } }, 'invalid-prop', 'timing.exit.end expected a finite number from 0 to 1'],
    [{ ease: 'cubic-bezier(2, 0, 0, 1)' }, 'invalid-prop', 'timing.ease expected'],
    [{ ease: () => NaN }, 'bad-pacing', 'returned NaN'],
    [{ strat: 0.2 }, 'unknown-prop', 'timing takes no "strat"'],
    [{ props: { colr: { end: 0.1 } } }, 'unknown-prop', 'timing.props.colr names no prop'],
    [{ props: { label: { end: 0.1 } } }, 'unused-prop', 'timing.props.label has no effect'],
    [0.5, 'invalid-prop', 'timing expected an object'],
  ])('reports %j, and plays without it', async (timing, code, message) => {
    const timeline = await slide({ timing });
    expect(timeline.diagnostics).toMatchObject([
      { code, message: expect.stringContaining(message) as string },
    ]);
    expect(track(timeline, 'it', 'x', [0.5])).toEqual([50]);
  });
});

describe('stagger', () => {
  const ids = ['w', 'x', 'y', 'z'];
  const row = (x: number, props: Props = {}) =>
    group({ id: 'row', ...props }, ...ids.map((id) => box({ id, x })));

  it('spreads children that stay', async () => {
    const timeline = await move([row(0)], [row(100, { stagger: 0.5 })]);
    expect(ids.flatMap((id) => track(timeline, `row/${id}`, 'x', [0.5]))).toEqual([80, 60, 40, 20]);
  });

  it('divides the parent’s own window', async () => {
    const timeline = await move([row(0)], [row(100, { stagger: 1, timing: { end: 0.4 } })]);
    expect(ids.flatMap((id) => track(timeline, `row/${id}`, 'x', [0.15]))).toEqual([100, 50, 0, 0]);
  });
});

it('says that a setting cannot be hovered', async () => {
  expect(codesOf(await move([], [fog({ hover: { far: 3 } })]))).toEqual(['unused-prop']);
});

it('tells the props that rest from those that change or take a detour', async () => {
  const timeline = await slide({ position: [1, 0, 1], via: [{ opacity: 0 }] });
  const sampler = timeline.createSampler();
  const resting = (progress: number) => {
    const frame = sampler.sample(progress);
    const [element] = timeline.elementsAt(frame.sceneIndex);
    return ['x', 'position', 'opacity', 'color'].filter((name) => numbersRest(frame, element!, [name]));
  };
  expect([resting(0), resting(0.5)]).toEqual([['color'], ['x', 'position', 'opacity', 'color']]);
});

describe('via', () => {
  const moments = Array.from({ length: 201 }, (_, step) => step / 200);
  const distance = (a: number[], b: number[]) => Math.hypot(...a.map((value, axis) => value - b[axis]!));

  it('passes through each point, with no corner and at an even speed', async () => {
    const stops = [
      [1, 2, 0],
      [3, 3, 2],
    ];
    const timeline = await slide({ position: [12, 0, 0], via: stops.map((position) => ({ position })) });
    const points = moments.map((t) => at(timeline, t).get('it')!.position as number[]);
    const steps = points.slice(1).map((point, index) => distance(point, points[index]!));
    expect(Math.max(...steps) / Math.min(...steps)).toBeLessThan(1.03);
    for (const stop of stops)
      expect(Math.min(...points.map((point) => distance(point, stop)))).toBeLessThan(steps[0]! * 0.51);
    // Two steps in a straight line reach twice as far as one.
    const straightness = points
      .slice(2)
      .map((point, index) => distance(point, points[index]!) / steps[index]!);
    expect(Math.min(...straightness)).toBeGreaterThan(1.96);
    expect([points[0], points.at(-1)]).toEqual([
      [0, 0, 0],
      [12, 0, 0],
    ]);
  });

  it('gives other props their values as the point is reached, and never passes them', async () => {
    const timeline = await slide({ position: [4, 0, 0], via: [{ position: [1, 0, 0], opacity: 0 }] });
    const opacities = track(timeline, 'it', 'opacity', moments);
    expect(opacities[50]).toBe(0);
    expect([Math.min(...opacities), Math.max(...opacities)]).toEqual([0, 1]);
    expect(track(timeline, 'it', 'x', [0.25])).toEqual([25]);
  });

  it('leaves a prop that ends where it began, and comes back to it from either side', async () => {
    const there = box({ id: 'it', via: [{ opacity: 0.2, color: 'red' }] });
    const plain = box({ id: 'it' });
    const timeline = await compile([
      scene('a', {}, linear, plain),
      scene('b', {}, plain),
      scene('c', {}, there),
      scene('d', {}, plain),
    ]);
    for (const index of [0, 2, 3]) {
      expect(at(timeline, 0.5, 1).get('it')).toMatchObject({ opacity: 0.2, color: '#ff0000' });
      expect(at(timeline, 0.5, index).get('it')).toMatchObject({ opacity: 1, color: '#ffffff' });
    }
  });

  it('leads an entrance from its enter props', async () => {
    const props = { enter: { position: [-2, 0, 0] }, via: [{ position: [-1, 1, 0] }], timing: { start: 0 } };
    const timeline = await move([], [box({ id: 'it', ...props })]);
    expect(distance(at(timeline, 0.5).get('it')!.position as number[], [-1, 1, 0])).toBeLessThan(1e-6);
  });

  it('is not made again by a setting that is carried on', async () => {
    const timeline = await move([fog()], [fog({ via: [{ far: 90 }] })]);
    expect([0, 1, 2].flatMap((index) => track(timeline, 'fog', 'far', [0.5], index))).toEqual([90, 30, 30]);
  });

  it.each([
    [[{ label: 'hi' }], 'unused-prop', 'via[0].label has no effect: only numbers'],
    [[{ depth: 2 }], 'unused-prop', 'no depth of its own'],
    [[{ position: [1] }], 'invalid-prop', 'via[0].position expected'],
    [{ x: 1 }, 'invalid-prop', 'via expected a list'],
    [Array.from({ length: 101 }, () => ({ x: 1 })), 'invalid-prop', 'at most 100'],
  ])('reports a mistake, and goes straight (%#)', async (via, code, message) => {
    const timeline = await slide({ via });
    expect(timeline.diagnostics).toMatchObject([
      { code, message: expect.stringContaining(message) as string },
    ]);
    expect(track(timeline, 'it', 'x', [0.5])).toEqual([50]);
  });
});
