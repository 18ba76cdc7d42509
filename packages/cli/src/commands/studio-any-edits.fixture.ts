import * as core from '@scenewright/core';
import { compileScenes, type Timeline } from '@scenewright/core/server';
import fc from 'fast-check';
import { createElement, Fragment, type ReactNode } from 'react';
import { transformWithOxc } from 'vite';
import { expect } from 'vitest';
import { ENGINE, type Sitting } from './studio.fixture.ts';

/** A story in an awkward layout. */
export const START = `// Début 😀
import { Box, Group, Scene, TextBox } from '@scenewright/core'; // the elements
// The server prepares these as it starts. Each package that it meets later reloads the page, which is slow.
const early = () => [import('@scenewright/charts'), import('@scenewright/model')];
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

/** What a user can do to what is selected. `n`, from 0 to 99, varies it. */
function actionsIn({
  page,
  button,
  field,
  click,
  type,
  drag,
}: Sitting): Record<string, (n: number) => Promise<unknown>> {
  const tryClick = async (name: string | RegExp) =>
    (await button(name).count()) && (await button(name).isEnabled()) && click(name);
  const tryType = async (name: string, text: string) => (await field(name).count()) && type(name, text);
  return {
    add: (n) => click('Add element', ['Box', 'Sphere', 'Group', 'TextBox'][n % 4]!),
    addScene: () => click('Add scene'),
    duplicate: () => tryClick('Duplicate'),
    remove: () => click('Delete'),
    reorder: (n) => tryClick(n % 2 ? 'Move earlier' : 'Move later'),
    rename: (n) => tryType('id', `${n} "é&`),
    type: (n) => tryType('opacity', String(n / 100)),
    typeInAll: (n) => tryClick(/^All \d+ scenes/).then(() => tryType('opacity', String(n / 100))),
    async scrub(n) {
      const grips = page.locator('.grip');
      await drag(grips.nth(n % (await grips.count())), [0.5, 0.5], [5 + n, 0]);
    },
    async drag(n) {
      await drag(page.locator('.surface'), [0.3, 0.25], [n / 4 + 5, 10]);
      await tryClick('Set camera from view');
    },
    undo: () => tryClick(/^Undo/),
    redo: () => tryClick(/^Undo/).then(() => tryClick(/^Redo/)),
  };
}

/**
 * Does every action once, in a seeded order and to seeded targets. After each, what is saved must compile to what
 * the preview shows. It starts from `START` with nothing to undo, and ends there.
 */
export async function checkAnyEdits(studio: Sitting, size: keyof typeof SIZES, seed: number): Promise<void> {
  const { page, disk, button, idle, click } = studio;
  const actions = Object.entries(actionsIn(studio));
  const order = fc.shuffledSubarray(actions, { minLength: actions.length });
  const small = fc.noBias(fc.nat(99));
  const targets = fc.sample(fc.record({ scene: small, row: small, n: small }), {
    seed,
    numRuns: actions.length,
  });
  const choose = (selector: string, n: number) =>
    page.locator(selector).evaluateAll((all: HTMLElement[], index) => all[index % all.length]!.click(), n);
  const texts = new Set([START]);

  await click(size);
  for (const [index, [name, act]] of fc.sample(order, { seed, numRuns: 1 })[0]!.entries()) {
    const { scene, row, n } = targets[index]!;
    await choose('.scene[aria-pressed]', scene);
    await choose('.list .row', row);
    await idle();
    await act(n);
    while (await page.locator('dialog').count()) await page.locator('dialog .primary').click().then(idle);

    const [shown, progress] = await page.evaluate<[string, number]>(`${ENGINE}.handle.drawn().then(() => {
      const { timeline, frame } = ${ENGINE}.sampled;
      return [(${String(contentsOf)})(timeline, frame), frame.progress];
    })`);
    await page.keyboard.press('Control+s').then(idle);
    const saved = await compileScenes(await run(disk()), { viewport: SIZES[size] });
    expect(saved.diagnostics, name).toEqual([]);
    expect(JSON.parse(contentsOf(saved, saved.createSampler().sample(progress))), name).toEqual(
      JSON.parse(shown),
    );
    texts.add(disk());
  }
  expect(texts.size).toBeGreaterThan(actions.length / 2);

  while (await button(/^Undo/).isEnabled()) await page.keyboard.press('Control+z').then(idle);
  await click('Save');
  expect(disk()).toBe(START);
}
