import { describe, expect, it } from 'vitest';
import {
  defineElement,
  defineKind,
  definePlugin,
  formatDiagnostic,
  type Diagnostic,
  type Plugin,
  type PropKinds,
  type StoryNode,
} from './index.ts';
import {
  at,
  box,
  codesOf,
  compile,
  fog,
  group,
  lamp,
  lighting,
  pacing,
  scene,
  track,
  writer,
} from './story.fixture.ts';

const fail = (): never => {
  throw new Error('boom');
};

/** Compiles a mistake beside a good box, and gives its one diagnostic and whatever else shows. */
async function mistake(...nodes: StoryNode[]) {
  const timeline = await compile([scene('intro', {}, box({ id: 'good' }), ...nodes)]);
  const [good, ...shown] = at(timeline, 0).ids();
  expect(good).toBe('good');
  expect(timeline.diagnostics).toHaveLength(1);
  return { ...timeline.diagnostics[0]!, shown };
}

describe('a wrong prop', () => {
  it('is a warning when it cannot change on the way in', async () => {
    const found = await mistake(box({ id: 'lid', enter: { label: 'new' } }));
    expect(found).toMatchObject({ code: 'unused-prop', severity: 'warning', shown: ['lid'] });
  });

  it('names the scene, the element, the prop, what was expected, what came and the source', async () => {
    const source = { file: 'story.tsx', line: 41, column: 3 };
    const { shown, ...diagnostic } = await mistake(
      group({ id: 'shelf' }, { ...box({ id: 'lid', opacity: 2 }), source }),
    );
    expect(diagnostic).toEqual({
      code: 'invalid-prop',
      severity: 'error',
      message:
        'Scene "intro" > Group "shelf" > Box "lid": opacity expected a finite number from 0 to 1, got 2.',
      sceneId: 'intro',
      elementId: 'shelf/lid',
      fix: 'Give opacity a finite number from 0 to 1.',
      source,
    });
    expect(shown).toEqual(['shelf']);
    expect(formatDiagnostic(diagnostic).split('\n')).toEqual([
      'story.tsx:41  error  invalid-prop',
      diagnostic.message,
      diagnostic.fix,
    ]);
  });

  const circular: Record<string, unknown> = {};
  circular.self = circular;

  it.each([
    [{ x: NaN }, 'x expected a finite number, got NaN'],
    [{ x: Infinity }, 'got Infinity'],
    [{ x: '3' }, 'got "3"'],
    [{ x: 3n }, 'got 3n'],
    [{ x: circular }, 'got { self: { self: … } }'],
    [{ x: new Date(0) }, 'got a Date'],
    [{ position: [1, 2] }, 'position expected [x, y, z] with finite numbers, got [1, 2]'],
    [{ position: [1, NaN, 3] }, 'got [1, NaN, 3]'],
    [{ color: 'blurple' }, 'color expected a CSS colour'],
    [{ color: 'rgb(1px 2 3)' }, 'color expected a CSS colour'],
    [{ map: ' ' }, 'map expected a URL'],
    [{ id: '' }, 'id expected text that is not empty'],
    [{ enabled: 'no' }, 'enabled expected true or false'],
    [{ stagger: 2 }, 'stagger expected a finite number from 0 to 1'],
    [{ enter: [1] }, 'enter expected an object of props'],
    [{ exit: { x: NaN } }, 'exit.x expected a finite number'],
    [{ x: () => 'far' }, 'got "far"'],
    [{ x: fail }, 'the function given for x threw "boom"'],
  ])('leaves the element out (%#)', async (props, message) => {
    expect(await mistake(box(props))).toMatchObject({
      severity: 'error',
      message: expect.stringContaining(message),
      shown: [],
    });
  });

  it('suggests the nearest choice, or lists them', async () => {
    expect((await mistake(box({ finish: 'glos' }))).fix).toBe('Did you mean "gloss"?');
    expect((await mistake(box({ finish: 'brushed' }))).fix).toBe('Use one of "matte", "gloss".');
    expect((await mistake(pacing({ ease: 'power2.inn' }))).fix).toBe('Did you mean "power2.in"?');
  });

  it.each([{ colour: 'red' }, { enter: { colour: 'red' } }, { portrait: { colour: 'red' } }])(
    'only warns of a misspelt name: %j',
    async (props) => {
      expect(await mistake(box({ id: 'lid', ...props }))).toMatchObject({
        code: 'unknown-prop',
        severity: 'warning',
        fix: 'Did you mean "color"?',
        shown: ['lid'],
      });
    },
  );

  it('is reported in portrait though the viewport is wide', async () => {
    expect((await mistake(box({ portrait: { x: NaN } }))).message).toContain('portrait.x expected');
  });

  it('is reported when it is required and missing', async () => {
    const timeline = await compile([scene('a', {}, lighting({}, lamp()))]);
    expect(codesOf(timeline)).toEqual(['missing-prop']);
    expect(at(timeline, 0).ids()).toEqual(['lighting']);
  });

  it('on a scene falls back to the default, and the scene plays', async () => {
    const timeline = await compile([
      scene('a', { transition: { exit: [0.9, 0.1] } }, box({ id: 'it' })),
      scene('b'),
    ]);
    expect(codesOf(timeline)).toEqual(['invalid-prop']);
    expect(track(timeline, 'it', 'presence', [0.85])).toEqual([0.5]);
  });
});

describe('ids', () => {
  it('keep the first of two elements', async () => {
    const timeline = await compile([
      scene('a', {}, box({ id: 'it', x: 1 }), group({ id: 'it' }, box({ id: 'in' }))),
    ]);
    expect(timeline.diagnostics).toMatchObject([{ code: 'duplicate-id', sceneId: 'a', elementId: 'it' }]);
    expect(at(timeline, 0).ids()).toEqual(['it']);
    expect(at(timeline, 0).get('it')?.x).toBe(1);
    expect([...timeline.definitions].map(({ name }) => name)).toEqual(['Box']);
  });

  it('keep the first of two settings', async () => {
    const timeline = await compile([scene('a', {}, fog({ far: 1 }), fog({ far: 2 }))]);
    expect(codesOf(timeline)).toEqual(['duplicate-id']);
    expect(at(timeline, 0).get('fog')?.far).toBe(1);
  });

  it('keep the first of two scenes', async () => {
    const timeline = await compile([scene('a', {}, box({ id: 'first' })), scene('a'), scene('b')]);
    expect(timeline.diagnostics).toMatchObject([{ code: 'duplicate-scene-id', sceneId: 'a' }]);
    expect(timeline.scenes.map(({ id }) => id)).toEqual(['a', 'b']);
    expect(at(timeline, 0).ids()).toEqual(['first']);
  });

  it('name a scene by its key, then its id, then its position', async () => {
    const timeline = await compile([
      scene('key', { id: 'other' }),
      scene(undefined, { id: 'id' }),
      scene(undefined),
    ]);
    expect(timeline.scenes.map(({ id }) => id)).toEqual(['key', 'id', 'scene-3']);
    expect(codesOf(timeline)).toEqual(['scene-id-mismatch', 'missing-scene-id']);
  });

  it('may be the names of an object’s own machinery', async () => {
    const timeline = await compile([scene('__proto__', {}, box({ id: 'constructor', x: 1, toString: 1 }))]);
    expect(at(timeline, 0).get('constructor')?.x).toBe(1);
    expect(codesOf(timeline)).toEqual(['unknown-prop']);
  });
});

describe('placement', () => {
  const dialPlugin = (): Plugin => definePlugin({ name: 'dial', elements: [Dial] });
  const Dial = defineElement({ name: 'Dial', props: {}, plugin: dialPlugin });

  it('names the parent that an element needs', async () => {
    expect(await mistake(lamp({ power: 1 }))).toMatchObject({
      code: 'wrong-parent',
      fix: 'Move it directly under <Lighting>.',
      shown: [],
    });
    expect((await mistake(scene('inner'))).fix).toBe('Move it to the top level of the story.');
    expect((await compile([box(), scene('a')])).diagnostics).toMatchObject([
      { message: 'Box: Box cannot stand outside a Scene.' },
    ]);
  });

  it('names the missing plugin, or infers it when asked', async () => {
    const dial = writer(Dial)({ id: 'dial' });
    expect(await mistake(dial)).toMatchObject({
      code: 'missing-plugin',
      fix: 'Add dialPlugin() to the plugins prop.',
      shown: [],
    });
    const timeline = await compile([scene('a', {}, dial)], { inferPlugins: true });
    expect(timeline.plugins.map(({ name }) => name)).toEqual(['test', 'dial']);
    expect(at(timeline, 0).ids()).toEqual(['dial']);
  });

  it('says so when there are no scenes, and still samples', async () => {
    const timeline = await compile([]);
    expect(codesOf(timeline)).toEqual(['no-scenes']);
    expect(timeline.sample(0.5).sceneId).toBeUndefined();
    expect(timeline.sample(0.5).ids()).toEqual([]);
  });
});

describe.each(['fn', 'ease'])('a bad %s', (prop) => {
  const paced = (curve: unknown) =>
    compile([
      scene('a', {}, pacing({ ease: 'none', [prop]: curve }), box({ id: 'it' })),
      scene('b', {}, box({ id: 'it', x: 64 })),
    ]);

  it.each([
    [fail, 'threw "boom"'],
    [() => NaN, 'returned NaN'],
    [() => undefined, 'returned undefined'],
  ])('is reported, and a straight line used (%#)', async (curve, outcome) => {
    const timeline = await paced(curve);
    expect(timeline.diagnostics).toMatchObject([
      { code: 'bad-pacing', sceneId: 'a', message: expect.stringContaining(`${prop}(0) ${outcome}`) },
    ]);
    expect(track(timeline, 'it', 'x', [0.25])).toEqual([16]);
  });

  it('is reported once if it fails only while playing', async () => {
    const timeline = await paced((t: number) => (t === 1 / 64 ? NaN : t));
    const heard: Diagnostic[] = [];
    const sampler = timeline.createSampler((diagnostic) => heard.push(diagnostic));
    expect([1, 2].map(() => sampler.sample(1 / 128).mix)).toEqual([1 / 64, 1 / 64]);
    expect(heard).toMatchObject([{ code: 'bad-pacing', sceneId: 'a' }]);
  });
});

describe('a plugin that throws', () => {
  const size = defineKind({ kind: 'size', expected: 'a size', parse: fail }, { about: 'Any.' });

  it.each([{ normalize: fail }, { check: fail }, { expand: fail }, { props: { size } }])(
    'costs only a diagnostic (%#)',
    async (spec) => {
      const dial = writer(defineElement<PropKinds>({ name: 'Dial', props: {}, ...spec }))({
        size: 'props' in spec ? 1 : undefined,
      });
      const timeline = await compile([scene('a', {}, dial, box({ id: 'good' }))], { inferPlugins: true });
      expect(timeline.diagnostics).toMatchObject([
        { code: 'element-threw', elementId: 'Dial', message: expect.stringContaining('boom') },
      ]);
      expect(at(timeline, 0).ids()).toContain('good');
    },
  );
});
