import * as core from '@scenewright/core';
import { compileScenes, type Timeline } from '@scenewright/core/server';
import fc from 'fast-check';
import { createElement, Fragment, type ReactNode } from 'react';
import { transformWithOxc } from 'vite';
import { expect, it } from 'vitest';
import { ENGINE, Sitting } from './studio.fixture.ts';

const START = `// Début 😀
import { Box, Group, Scene, TextBox } from '@scenewright/core'; // the elements
const lid = <Box id="lid" position={[0, 2, 0]} />;
export default (
  <>
    <Scene key="a" title='Un'>
      {/* kept */}
      <Box id="p"   position={[1, /* up */ 0, 0]} /><Group id='g' portrait={{opacity:0.5,}}><Box id="q" /></Group>
      {lid}
    </Scene>
    <Scene key="b"><Box
\t\t\tid="p" // the same box
\t\t\tcolor="red"
    ></Box>{lid}<TextBox id="t" w={0.5} h={0.5}>Hi</TextBox></Scene>
  </>
);
`.replaceAll('\n', '\r\n');

const SIZES = { Wide: { width: 1280, height: 720 }, Portrait: { width: 390, height: 844 } };

const studio = new Sitting({ 'story.tsx': START });
const { disk, button, field, idle, click, type, drag } = studio;

/** Runs a story's source with only the names that it imports. */
async function run(text: string): Promise<ReactNode> {
  const { code } = await transformWithOxc(text, 'story.tsx', { jsx: { runtime: 'classic' } });
  const body = code
    .replace(/import (\{[^}]*\}) from .*/g, 'const $1 = core;')
    .replace('export default', 'return');
  return new Function('core', 'React', body)(core, { createElement, Fragment });
}

/** Every element of every scene, and the numbers of one frame. It runs in the page too. */
function contentsOf({ segments }: Timeline, { sceneIndex, values }: core.Frame): string {
  const statesOf = (index: number) => [...segments[index]!.states.values()];
  return JSON.stringify({
    scenes: segments.map(({ id }, index) => [
      id,
      statesOf(index).map(({ id, definition, props }) => [
        id,
        definition.name,
        { ...props, children: undefined },
      ]),
    ]),
    frame: statesOf(sceneIndex).map(({ offset, definition }) =>
      [...values.subarray(offset, offset + definition.width)].map((value) => Math.round(value * 1e6)),
    ),
  });
}

async function clickIfEnabled(name: string | RegExp): Promise<void> {
  if (await button(name).isEnabled()) await click(name);
}

/** What a user can do to what is selected. `n` varies it. */
const ACTIONS: Record<string, (n: number) => Promise<unknown>> = {
  add: (n) => click('Add element', ['Box', 'Sphere', 'Group', 'TextBox'][n % 4]!),
  addScene: () => click('Add scene'),
  duplicate: () => clickIfEnabled('Duplicate'),
  remove: () => click('Delete'),
  reorder: (n) => clickIfEnabled(n % 2 ? 'Move earlier' : 'Move later'),
  rename: async (n) => (await field('id').count()) && type('id', `${n} "é&`),
  type: async (n) => (await field('opacity').count()) && type('opacity', String(n / 100)),
  async scrub(n) {
    const grips = studio.page.locator('.grip');
    const count = await grips.count();
    if (count > 0) await drag(grips.nth(n % count), [0.5, 0.5], [5 + n, 0]);
  },
  async drag(n) {
    await drag(studio.page.locator('.surface'), [0.3, 0.25], [n / 4 + 5, 10]);
    if (await button('Set camera from view').count()) await click('Set camera from view');
  },
  async everywhere(n) {
    if (await button(/^All \d+ scenes/).count()) await click(/^All \d+ scenes/);
    await ACTIONS.type!(n);
  },
  undo: () => clickIfEnabled(/^Undo/),
  redo: () => ACTIONS.undo!(0).then(() => clickIfEnabled(/^Redo/)),
};

const COUNT = Object.keys(ACTIONS).length;
const small = fc.noBias(fc.nat(99));
const step = fc.record({ scene: small, row: small, n: small });
const sequence = fc.record({
  order: fc.shuffledSubarray(Object.keys(ACTIONS), { minLength: COUNT }),
  steps: fc.array(step, { minLength: COUNT, maxLength: COUNT }),
});

async function choose(selector: string, n: number): Promise<void> {
  const choices = studio.page.locator(selector);
  await choices.nth(n % (await choices.count())).dispatchEvent('click');
}

it.each([
  ['Wide', 1],
  ['Portrait', 2],
] as const)(
  'saves source that compiles to what it showed, and undoing restores the bytes: %s, seed %i',
  { timeout: 600_000 },
  async (size, seed) => {
    const { page } = studio;
    const { order, steps } = fc.sample(sequence, { seed, numRuns: 1 })[0]!;
    await click(size);
    const texts = new Set([START]);
    for (const [index, action] of order.entries()) {
      const { scene, row, n } = steps[index]!;
      await choose('.scene[aria-pressed]', scene);
      await choose('.list .row', row);
      await ACTIONS[action]!(n);
      while (await page.locator('dialog').count()) await page.locator('dialog .primary').click().then(idle);

      await page.evaluate(`${ENGINE}.drawn()`);
      const [shown, progress] = await page.evaluate<[string, number]>(`{
        const { timeline, frame } = ${ENGINE}.moment;
        [(${String(contentsOf)})(timeline, frame), frame.progress];
      }`);
      await page.keyboard.press('Control+s').then(idle);
      const saved = await compileScenes(await run(disk()), { viewport: SIZES[size] });
      expect(saved.diagnostics, action).toEqual([]);
      expect(JSON.parse(contentsOf(saved, saved.createSampler().sample(progress))), action).toEqual(
        JSON.parse(shown),
      );
      texts.add(disk());
    }
    expect(texts.size).toBeGreaterThan(order.length / 2);

    while (await button(/^Undo/).isEnabled()) await click(/^Undo/);
    await click('Save');
    expect(disk()).toBe(START);
  },
);
