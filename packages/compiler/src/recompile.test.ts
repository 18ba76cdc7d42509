import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { CompiledSegment } from './compile/segment.ts';
import {
  compileStory,
  defineElement,
  definePlugin,
  number,
  type SceneSnapshotContext,
  type StoryNode,
  type Timeline,
} from './index.ts';
import {
  box,
  codesOf,
  compile,
  fog,
  group,
  lamp,
  lighting,
  pacing,
  plugin,
  scene,
  writer,
} from './story.fixture.ts';

let expansions = 0;

/** Each scene's boxes depend on every scene, as a diagram's layout does. */
const Row = defineElement({
  name: 'Row',
  parents: ['Scene', 'Group'],
  props: { count: number({ default: 1, discrete: true, about: 'For tests.' }) },
  expand(appearances) {
    expansions++;
    const most = Math.max(...appearances.map(({ node }) => node.props.count as number));
    return appearances.map((appearance) => {
      const ids = Array.from({ length: appearance.node.props.count as number }, (_, id) => id);
      return { ...appearance.node, children: ids.map((id) => appearance.create(box({ id, x: id / most }))!) };
    });
  },
});
const row = writer(Row);
const plugins = [plugin, definePlugin({ name: 'rows', elements: [Row] })];

/** The indices of the segments whose numbers were worked out again. */
const recompiled = (before: Timeline, after: Timeline) =>
  (after.segments as CompiledSegment[]).flatMap(({ numbers }, index) =>
    (before.segments as CompiledSegment[]).some((old) => old.numbers === numbers) ? [] : [index],
  );

const replace = <Item>(items: readonly Item[], at: number, item: Item) =>
  items.map((old, index) => (index === at ? item : old));

describe('an edit', () => {
  const settings = [fog({ far: 5 }), lighting({}, lamp({ power: 1 }))];
  const rows = Array.from({ length: 20 }, (_, index) => row({ id: 'row', count: 1 + (index % 3) }));
  const sceneWith = (index: number, x: unknown) =>
    scene(`s${index}`, {}, ...(index === 0 ? settings : []), rows[index]!, box({ id: 'a', x }));
  const scenes = rows.map((_, index) => sceneWith(index, index));

  it.each([
    [10, [9, 10, 11]],
    [0, [0, 1]],
    [19, [18, 19]],
  ])('of scene %i compiles only the segments beside it, and expands nothing', async (index, touched) => {
    const previous = await compile(scenes, { plugins });
    expansions = 0;
    const edited = await compile(replace(scenes, index, sceneWith(index, -1)), { plugins, previous });
    expect(recompiled(previous, edited)).toEqual(touched);
    expect(expansions).toBe(0);
    expect(edited.sample(index / 20).get('a')!.x).toBe(-1);
    expect(previous.sample(index / 20).get('a')!.x).toBe(index);
  });

  it('of the viewport compiles only the scenes that read it, and nothing if none does', async () => {
    const viewport = { width: 500, height: 400 };
    const story = { scenes };
    const plain = await compileStory(story, { plugins });
    expect(await compileStory(story, { plugins, viewport, previous: plain })).toBe(plain);

    const width = (context: SceneSnapshotContext) => context.viewport.width;
    const reading = replace(scenes, 5, sceneWith(5, width));
    const previous = await compile(reading, { plugins });
    const resized = await compile(reading, { plugins, viewport, previous });
    expect(recompiled(previous, resized)).toEqual([4, 5, 6]);
    expect(resized.sample(5 / 20).get('a')!.x).toBe(500);
  });

  it('of the plugins compiles everything', async () => {
    const previous = await compile(scenes, { plugins });
    expect(codesOf(await compile(scenes, { previous }))).toContain('missing-plugin');
  });

  it('forgets an inferred plugin with its last element', async () => {
    const options = { plugins: [plugin], inferPlugins: true };
    const previous = await compile([scene('only', {}, rows[0]!)], options);
    const edited = await compile([scene('only')], { ...options, previous });
    expect([previous, edited].map((one) => one.plugins.map(({ name }) => name))).toEqual([
      ['test', 'Row'],
      ['test'],
    ]);
  });

  it('does not let the frame grow for ever with the ids that are gone', async () => {
    let previous: Timeline | undefined;
    for (let edit = 0; edit < 40; edit++) {
      const boxes = Array.from({ length: 500 }, (_, index) => box({ id: `${edit}-${index}` }));
      previous = await compile([scene('only', {}, ...boxes)], { previous });
    }
    const fresh = await compile([scene('only', {}, ...Array.from({ length: 500 }, (_, id) => box({ id })))]);
    const [grown, needed] = [previous!, fresh].map((one) => one.createSampler().sample(0).values.length);
    expect(grown).toBeLessThanOrEqual(4 * needed!);
  });
});

it('gives what a fresh compilation gives, after any edits', async () => {
  const x = fc.constantFrom<unknown>(
    0,
    1,
    7,
    'wrong',
    ({ sceneIndex }: SceneSnapshotContext) => sceneIndex,
    ({ numScenes }: SceneSnapshotContext) => numScenes,
    ({ viewport }: SceneSnapshotContext) => viewport.width,
    ({ variables }: SceneSnapshotContext) => variables.x,
  );
  const id = fc.constantFrom('a', 'b', 'c', undefined);
  const leaf = fc.oneof(
    fc
      .record({
        id,
        x,
        enter: fc.constantFrom(undefined, { x: 3 }),
        portrait: fc.constantFrom(undefined, { x: 9 }),
      })
      .map(box),
    fc.record({ id, count: fc.integer({ min: 1, max: 3 }) }).map(row),
  );
  const element = fc.oneof(
    { weight: 3, arbitrary: leaf },
    fc
      .tuple(fc.record({ id, x }), fc.array(leaf, { maxLength: 2 }))
      .map(([props, inner]) => group(props, ...inner)),
    fc.record({ far: x, enabled: fc.boolean() }).map(fog),
    x.map((power) => lighting({}, lamp({ power }))),
    fc.record({ hold: fc.constantFrom(0, 0.5), scrollUnits: fc.constantFrom(100, 300) }).map(pacing),
  );
  const edit = fc.record({
    kind: fc.constantFrom(
      'add',
      'add',
      'add',
      'drop',
      'swap',
      'remove-scene',
      'transition',
      'resize',
      'variables',
    ),
    key: fc.constantFrom(...'pqrstu'),
    at: fc.nat(5),
    element,
  });

  const seen = (timeline: Timeline) => ({
    diagnostics: timeline.diagnostics,
    scenes: timeline.scenes,
    reads: timeline.reads,
    definitions: [...timeline.definitions].map(({ name }) => name),
    owners: timeline.segments.map(({ states }) =>
      [...states].map(([key, { sceneId }]) => `${key} ${sceneId}`),
    ),
    frames: [3, 11, 0, 7, 12, 1, 9, 5].map((step) => {
      const frame = timeline.sample(step / 12.3);
      return frame.ids().map((key) => [key, frame.get(key)]);
    }),
  });

  const property = fc.asyncProperty(fc.array(edit, { minLength: 25, maxLength: 40 }), async (edits) => {
    let scenes: StoryNode[] = [...'pqrs'].map((key) => scene(key));
    let options = { plugins, viewport: { width: 800, height: 600 }, variables: { x: 2 } };
    let previous: Timeline | undefined;
    for (const { kind, key, at, element } of edits) {
      if (!scenes.some((one) => one.key === key)) scenes = [scene(key), ...scenes];
      const index = scenes.findIndex((one) => one.key === key);
      const { props, children = [] } = scenes[index]!;
      const other = at % scenes.length;
      if (kind === 'add') scenes = replace(scenes, index, scene(key, props, element, ...children));
      if (kind === 'drop') scenes = replace(scenes, index, scene(key, props, ...children.slice(1)));
      if (kind === 'swap') scenes = replace(replace(scenes, index, scenes[other]!), other, scenes[index]!);
      if (kind === 'remove-scene') scenes = scenes.filter((one) => one.key !== key);
      if (kind === 'transition')
        scenes = replace(scenes, index, {
          ...scenes[index]!,
          props: { transition: at % 2 ? 'none' : 'crossfade' },
        });
      if (kind === 'resize') options = { ...options, viewport: { width: 400 + at * 100, height: 600 } };
      if (kind === 'variables') options = { ...options, variables: { x: at } };
      previous = await compile(scenes, { ...options, previous });
      expect(seen(previous)).toEqual(seen(await compile(scenes, options)));
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
});
