// One story of plain numbers, built in each contender's way. Every number changes in every scene.
import assert from 'node:assert/strict';
import { gsap } from 'gsap';
import {
  compileStory,
  defineElement,
  number,
  sceneDefinition,
  vector3,
} from '../../../packages/compiler/src/index.ts';
import { seededRandom } from '../measure.js';

export const SCENES = 10;
const KEYS = ['x', 'y', 'z', 'rx', 'ry', 'rz', 'opacity'];

const Item = defineElement({
  name: 'Item',
  props: {
    position: vector3({ default: [0, 0, 0], about: 'Where it is.' }),
    rotation: vector3({ default: [0, 0, 0], about: 'How it is turned.' }),
    opacity: number({ default: 1, min: 0, max: 1, about: 'How solid it is.' }),
  },
});

/** For each scene, a row of an id and seven numbers for each element. */
export function makeRows(count) {
  const random = seededRandom();
  const ids = Array.from({ length: count }, (_, index) => `item-${index}`);
  const row = (id) => ({
    id,
    x: random(),
    y: random(),
    z: random(),
    rx: random(),
    ry: random(),
    rz: random(),
    opacity: random(),
  });
  return Array.from({ length: SCENES }, () => ids.map(row));
}

/** The rows as the compiler's own input. */
export function storyOf(rows) {
  const scenes = rows.map((scene, index) => ({
    definition: sceneDefinition,
    key: `scene-${index}`,
    props: {},
    children: scene.map(({ id, x, y, z, rx, ry, rz, opacity }) => ({
      definition: Item,
      props: { id, position: [x, y, z], rotation: [rx, ry, rz], opacity },
    })),
  }));
  return { scenes };
}

/** Like each builder here, it gives `seek(progress)`, and `read(index)` for an element's seven numbers. */
export async function buildOurs(story) {
  const timeline = await compileStory(story, { plugins: [{ name: 'bench', elements: [Item] }] });
  assert.deepEqual(timeline.diagnostics, []);
  const sampler = timeline.createSampler();
  const { values } = sampler.sample(0);
  return {
    seek: (progress) => sampler.sample(progress),
    read(index) {
      const { offset } = timeline.segments[0].states.get(`item-${index}`);
      return [...values.subarray(offset + 1, offset + Item.width)];
    },
  };
}

function buildGsap(rows, addMove) {
  const targets = rows[0].map((row) => ({ ...row }));
  const timeline = gsap.timeline({
    paused: true,
    defaults: { duration: 1, ease: 'sine.inOut', lazy: false },
  });
  for (let scene = 1; scene < SCENES; scene++) addMove(timeline, targets, rows[scene], scene - 1);
  // GSAP reads a tween's start when it first plays it. This is its own advice for doing that ahead.
  timeline.progress(1, true).progress(0, true);
  return {
    seek: (progress) => timeline.time(progress * SCENES, true),
    read: (index) => KEYS.map((key) => targets[index][key]),
    dispose: () => timeline.kill(),
  };
}

/** The usual way, and the only one in which elements can come, go and be timed on their own. */
export function buildTweenPerElement(rows) {
  return buildGsap(rows, (timeline, targets, scene, at) =>
    scene.forEach(({ x, y, z, rx, ry, rz, opacity }, index) =>
      timeline.to(targets[index], { x, y, z, rx, ry, rz, opacity }, at),
    ),
  );
}

/** The fastest way for this story: one tween moves every element, so the ease is worked out once. */
export function buildTweenPerScene(rows) {
  return buildGsap(rows, (timeline, targets, scene, at) =>
    timeline.to(targets, Object.fromEntries(KEYS.map((key) => [key, (index) => scene[index][key]])), at),
  );
}

/** The least that could be done: no ids, presence or windows. */
export function buildBareLoop(rows) {
  const starts = rows.map((scene) => Float64Array.from(scene.flatMap((row) => KEYS.map((key) => row[key]))));
  const deltas = starts.map((start, scene) =>
    start.map((value, at) => (starts[scene + 1] ?? start)[at] - value),
  );
  const values = new Float64Array(starts[0].length);
  return {
    seek(progress) {
      const scene = Math.min(Math.floor(progress * SCENES), SCENES - 1);
      const weight = (1 - Math.cos(Math.PI * (progress * SCENES - scene))) / 2;
      const start = starts[scene];
      const delta = deltas[scene];
      for (let at = 0; at < values.length; at++) values[at] = start[at] + delta[at] * weight;
    },
    read: (index) => [...values.subarray(index * KEYS.length, (index + 1) * KEYS.length)],
  };
}

/** Throws unless all give the same numbers. GSAP rounds its time and its values to about a millionth. */
export function assertSameValues([first, ...others], count) {
  for (const progress of [0.03, 0.87, 0.42, 0.95, 0.1]) {
    for (const built of [first, ...others]) built.seek(progress);
    for (const index of [0, count >> 1, count - 1]) {
      const expected = first.read(index);
      for (const other of others) {
        other
          .read(index)
          .forEach((value, at) => assert(Math.abs(value - expected[at]) < 1e-5, `at ${progress}`));
      }
    }
  }
}
