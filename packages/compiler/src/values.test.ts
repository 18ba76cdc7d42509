import { formatHex, interpolateWithPremultipliedAlpha } from 'culori';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineElement, number, type Props, type SceneSnapshotContext } from './index.ts';
import { at, box, codesOf, compile, pacing, scene } from './story.fixture.ts';

async function between(from: Props, to: Props, t: number) {
  const scenes = [
    scene('a', {}, pacing({ ease: 'none' }), box({ id: 'it', ...from })),
    scene('b', {}, box({ id: 'it', ...to })),
  ];
  return at(await compile(scenes), t).get('it');
}

describe('values', () => {
  it('interpolate by component, so that 4π turns twice', async () => {
    expect(
      (await between({ position: [2, 0, -4] }, { position: [4, 4 * Math.PI, 4] }, 0.5))?.position,
    ).toEqual([3, 2 * Math.PI, 0]);
  });

  it('return to the default in a scene that does not give them', async () => {
    expect((await between({ opacity: 0 }, { opacity: null }, 0.25))?.opacity).toBe(0.25);
  });

  it('hold an optional number that only one scene gives', async () => {
    expect((await between({ depth: 6 }, {}, 0.25))?.depth).toBe(6);
    expect(await between({}, { depth: 6 }, 0)).not.toHaveProperty('depth');
  });

  it('give views both ends of a discrete value and the mix to crossfade them by', async () => {
    const timeline = await compile([
      scene('a', {}, box({ id: 'it', label: 'one' })),
      scene('b', {}, box({ id: 'it', label: 2 })),
    ]);
    expect(timeline.elementsAt(0)).toMatchObject([
      { from: { props: { label: 'one' } }, to: { props: { label: '2' } } },
    ]);
    expect(timeline.createSampler().sample(0.25).mix).toBeCloseTo(0.5);
    expect([0.4, 0.6].map((t) => at(timeline, t).get('it')?.label)).toEqual(['one', '2']);
  });

  it('stay as they were in a snapshot, whatever is sampled later', async () => {
    const timeline = await compile([
      scene('a', {}, box({ id: 'it', x: 1 })),
      scene('b', {}, box({ id: 'it', x: 2 })),
    ]);
    const [first, last] = [timeline.sample(0), timeline.sample(1)];
    expect([first, last, first].map((frame) => frame.get('it')?.x)).toEqual([1, 2, 1]);
  });
});

describe('colours', () => {
  it.each([
    ['tomato', '#ff6347'],
    [' RebeccaPurple ', '#663399'],
    ['#0f8', '#00ff88'],
    ['rgb(1 2 3 / 50%)', '#010203'],
    ['hsl(120, 100%, 25%)', '#008000'],
    ['hwb(240 0% 0%)', '#0000ff'],
    ['oklch(1 0 none)', '#ffffff'],
    ['color(srgb 1 0.2 0)', '#ff3300'],
  ])('reads %s', async (color, hex) => {
    expect((await between({ color }, {}, 0))?.color).toBe(hex);
  });

  it('mix in OKLab', async () => {
    // A lightness of 1/2 is 1/8 of the light, which sRGB encodes as 99.
    expect((await between({ color: 'black' }, { color: 'white' }, 0.5))?.color).toBe('#636363');
  });

  it('keep their hue on the way to transparent', async () => {
    expect((await between({ color: 'red' }, { color: 'transparent' }, 0.5))?.color).toBe('#ff0000');
  });

  it('mix as culori does', async () => {
    const css = fc.integer({ min: 0, max: 0xffffff }).map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);
    const property = fc.asyncProperty(css, css, async (from, to) => {
      const expected = formatHex(interpolateWithPremultipliedAlpha([from, to], 'oklab')(0.25));
      expect((await between({ color: from }, { color: to }, 0.25))?.color).toBe(expected);
    });
    await fc.assert(property, { seed: 1 });
  });

  it('are refused or finite, however they are mangled', async () => {
    const start = fc.constantFrom('rgb(', 'hsl(', 'oklch(', 'lab(', 'color(', 'color(srgb ', '#');
    const part = fc.constantFrom(
      '1 ',
      '1,',
      '50% ',
      'none ',
      '/ ',
      '1e999 ',
      '1e200 ',
      '-',
      '1px ',
      '2deg ',
      ')',
      'f',
    );
    const property = fc.asyncProperty(start, fc.array(part, { maxLength: 6 }), async (name, parts) => {
      const read = await between({ color: `${name}${parts.join('')})` }, {}, 0);
      expect(read?.color ?? '#000000').toMatch(/^#[\da-f]{6}$/);
    });
    await fc.assert(property, {
      seed: 1,
      numRuns: 1000,
      examples: [
        ['oklch(', ['1 ', '1e999 ', '1 ']],
        ['lab(', ['1 ', '1e200 ', '1 ']],
      ],
    });
  });
});

describe('portrait', () => {
  const scenes = [
    scene(
      'a',
      {},
      box({ id: 'it', x: 1, opacity: 0.5, portrait: { x: 2 } }),
      box({ id: 'wide', portrait: { enabled: false } }),
    ),
  ];

  it.each([
    [800, 600, 1, ['it', 'wide']],
    [600, 600, 1, ['it', 'wide']],
    [600, 601, 2, ['it']],
  ])('applies only when the viewport is taller than wide: %d × %d', async (width, height, x, ids) => {
    const timeline = await compile(scenes, { viewport: { width, height } });
    expect(at(timeline, 0).get('it')).toMatchObject({ x, opacity: 0.5 });
    expect(at(timeline, 0).ids()).toEqual(ids);
    expect([...timeline.reads]).toEqual(['portrait']);
  });
});

describe('function props', () => {
  type Read = (context: SceneSnapshotContext) => unknown;

  it('are given the scene, the viewport, the variables and whether assets are ready', async () => {
    const label: Read = (context) => JSON.stringify(context);
    const scenes = [scene('off', { enabled: false }), scene('a'), scene('b', {}, box({ id: 'it', label }))];
    const timeline = await compile(scenes, {
      viewport: { width: 300, height: 150 },
      variables: { plan: 'pro' },
      assetsReady: false,
    });
    expect(JSON.parse(at(timeline, 0, 1).get('it')?.label as string)).toEqual({
      sceneIndex: 1,
      numScenes: 2,
      viewport: { width: 300, height: 150, aspect: 2 },
      variables: { plan: 'pro' },
      assetsReady: false,
    });
  });

  it.each<[Read, string[]]>([
    [({ sceneIndex }) => sceneIndex, []],
    [({ viewport }) => viewport.aspect, ['viewport']],
    [({ variables }) => variables.x, ['variables']],
    [({ assetsReady }) => Number(assetsReady), ['assetsReady']],
  ])('make the timeline depend on what they read, and no more (%#)', async (x, reads) => {
    expect([...(await compile([scene('a', {}, box({ x }))])).reads]).toEqual(reads);
  });

  it('work for id, enabled and enter, while a handler is kept uncalled', async () => {
    const onClick = () => expect.unreachable();
    const it = box({ id: () => 'it', enabled: () => true, enter: () => ({ x: () => 8 }), onClick });
    const timeline = await compile([scene('a'), scene('b', { transition: 'crossfade' }, it)]);
    expect(at(timeline, 0.5).get('it')).toMatchObject({ x: expect.closeTo(4), onClick });
    expect(codesOf(timeline)).toEqual([]);
  });
});

describe('declaring an element', () => {
  it('refuses a default that its own kind would', () => {
    expect(() => number({ default: 2, max: 1, about: 'Share.' })).toThrow('The default of the prop "Share."');
  });

  it.each(['id', 'enter', 'presence'])('refuses a prop called %s', (name) => {
    expect(() => defineElement({ name: 'Dial', props: { [name]: number({ about: 'Any.' }) } })).toThrow(
      `"${name}"`,
    );
  });
});
