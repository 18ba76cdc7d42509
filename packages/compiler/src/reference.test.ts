import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { StoryNode } from './index.ts';
import { frameOf, spansOf, type Item, type PlainScene } from './reference.fixture.ts';
import { box, compile, fog, group, pacing, scene } from './story.fixture.ts';

const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
/** Few values, so that numbers often rest for several scenes and then move. */
const value = fc.constantFrom(0, 1, -2.5, 40);
const tenths = fc.integer({ min: 0, max: 10 }).map((count) => count / 10);
const window = fc.tuple(tenths, tenths).map(([a, b]) => [Math.min(a, b), Math.max(a, b)] as const);
const curve = fc.constantFrom(
  (t: number) => t,
  (t: number) => t * t,
  (t: number) => t * (3 - 2 * t),
);

function items(depth: number): fc.Arbitrary<Item[]> {
  const item = fc.constantFrom('a', 'b', 'c', 'G', 'H').chain((id) => {
    const type = id < 'a' ? ('Group' as const) : ('Box' as const);
    return fc.record<Item>({
      id: fc.constant(id),
      type: fc.constant(type),
      enabled: fc.integer({ min: 0, max: 7 }).map((roll) => roll < 7),
      x: maybe(value),
      enterX: maybe(value),
      exitX: maybe(value),
      stagger: fc.constantFrom(0, 0.3, 1),
      children: type === 'Group' && depth > 0 ? items(depth - 1) : fc.constant([]),
    });
  });
  return fc.uniqueArray(item, { selector: ({ id }) => id, maxLength: 5 });
}

const setting = <Value>(given: fc.Arbitrary<Value>) => maybe(fc.option(given, { nil: false as const }));

const stories = fc.array(
  fc
    .record<PlainScene>({
      transition: fc.oneof(
        fc.constantFrom('dissolve', 'crossfade', 'none'),
        fc.record({ exit: window, enter: window }),
      ),
      exitStart: tenths,
      pace: setting(
        fc.record({ scrollUnits: fc.integer({ min: 1, max: 5000 }), hold: tenths, fn: curve, ease: curve }),
      ),
      fogFar: setting(value),
      items: items(2),
    })
    .map((plain) => (plain.transition === 'dissolve' ? plain : { ...plain, exitStart: 0.8 })),
  { minLength: 1, maxLength: 8 },
);

/** Scene starts, and 97ths: no curve here takes one of those to the edge of a window, where rounding would decide a cut. */
const seeks = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 96 }))), {
  minLength: 20,
  maxLength: 40,
});

function writeItem({ type, enterX, exitX, children, ...props }: Item): StoryNode {
  return (type === 'Box' ? box : group)(
    { ...props, enter: { x: enterX }, exit: { x: exitX } },
    ...children.map(writeItem),
  );
}

function writeScene({ transition, exitStart, pace, fogFar, items }: PlainScene, index: number): StoryNode {
  const settings = [
    ...(pace === undefined ? [] : [pacing(pace ? { ...pace } : { enabled: false })]),
    ...(fogFar === undefined ? [] : [fog(fogFar === false ? { enabled: false } : { far: fogFar })]),
  ];
  return scene(
    `s${index}`,
    transition === 'dissolve' ? { exitStart } : { transition },
    ...settings,
    ...items.map(writeItem),
  );
}

it('samples what the plain model gives, in any order of seeks', async () => {
  const property = fc.asyncProperty(stories, seeks, async (scenes, path) => {
    const timeline = await compile(scenes.map(writeScene));
    const spans = spansOf(scenes);
    expect(timeline.diagnostics).toEqual([]);
    expect(timeline.scenes.map(({ start, end }) => [start, end])).toEqual(spans);
    for (const [choice, step] of path) {
      const index = choice % scenes.length;
      const [start, end] = spans[index]!;
      const frame = timeline.sample(start + ((end - start) * step) / 97);
      const expected = Object.entries(frameOf(scenes, index, step / 97)).filter(
        ([, [presence]]) => presence > 0,
      );
      expect(frame.ids().sort()).toEqual(expected.map(([id]) => id).sort());
      for (const [id, [presence, number]] of expected) {
        const read = frame.get(id)!;
        const error =
          Math.abs(read.presence - presence) + Math.abs(((read.x ?? read.far) as number) - number);
        if (!(error < 1e-6)) expect.fail(`${id} is ${JSON.stringify(read)}, not ${presence} and ${number}.`);
      }
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 400 });
});

it('gives the very same numbers after any seeks as a fresh sampler, even where an id changes its type', async () => {
  const property = fc.asyncProperty(
    stories,
    fc.array(fc.integer({ min: 0, max: 200 }), { minLength: 20 }),
    async (scenes, path) => {
      const retyped = scenes.map((plain, index) => ({
        ...plain,
        items: plain.items.map((item): Item => (index % 3 === 0 ? { ...item, type: 'Group' } : item)),
      }));
      const timeline = await compile(retyped.map(writeScene));
      const used = timeline.createSampler();
      for (const step of path) {
        const [seen, fresh] = [used, timeline.createSampler()].map((sampler) => {
          const { sceneIndex, values } = sampler.sample(step / 200);
          return timeline
            .elementsAt(sceneIndex)
            .map(({ offset, definition }) => values.slice(offset, offset + definition.width).join());
        });
        expect(seen).toEqual(fresh);
      }
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 150 });
});

it('never throws, and never samples a number that is not finite, whatever the props hold', async () => {
  const names = [
    'id',
    'x',
    'position',
    'color',
    'label',
    'enabled',
    'enter',
    'exit',
    'stagger',
    'portrait',
    'transition',
    'exitStart',
    'scrollUnits',
    'hold',
    'ease',
    'autoAdvance',
  ];
  const junk = fc.oneof(
    fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true }),
    fc.constantFrom(Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE),
  );
  const props = fc.dictionary(fc.constantFrom(...names), junk, { maxKeys: 3 });
  const huge = [1, -1].map(
    (sign) => [{}, { scrollUnits: Number.MAX_VALUE }, { x: sign * Number.MAX_VALUE }] as const,
  );
  const property = fc.asyncProperty(
    fc.array(fc.tuple(props, props, props), { maxLength: 4 }),
    async (scenes) => {
      const timeline = await compile(
        scenes.map(([own, pace, item], index) =>
          scene(`s${index}`, own, pacing(pace), box({ id: 'it', ...item })),
        ),
      );
      expect(timeline.scenes.every(({ start, end }) => start <= end)).toBe(true);
      for (const progress of [0, 0.3, 0.6, 1])
        expect(timeline.createSampler().sample(progress).values.every(Number.isFinite)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 400, examples: [[huge.map((parts) => [...parts])]] });
});
