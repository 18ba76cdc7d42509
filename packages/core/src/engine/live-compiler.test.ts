import { expect, it } from 'vitest';
import { corePlugin, defineElement, definePlugin, number, Scene } from '../index.ts';
import { LiveCompiler } from './live-compiler.ts';

interface Options {
  readonly gap: number;
  readonly name: () => string;
}

/** A compiler of one composite, which notes each expansion under the name that its plugin's options give. */
function start() {
  const expansions: string[] = [];
  const Row = defineElement({
    name: 'Row',
    props: { length: number({ default: 1, about: 'How long it is.' }) },
    expand(appearances, { options }) {
      expansions.push((options as Options).name());
      return appearances.map(({ node }) => node);
    },
  });
  const compiler = new LiveCompiler();

  /** As in a render, every object and function is new. */
  async function render(name: string, { gap = 1, length = 1 } = {}) {
    const row = { definition: Row.definition, props: { id: 'row', length } };
    const options: Options = { gap, name: () => name };
    compiler.update({
      story: { scenes: [{ definition: Scene.definition, key: 'only', props: {}, children: [row] }] },
      plugins: [corePlugin(), definePlugin({ name: 'rows', elements: [Row], options })],
      inferPlugins: false,
      variables: undefined,
      viewport: { width: 640, height: 360 },
      assetsReady: true,
      load: () => Promise.reject(new Error('there are no files')),
    });
    await expect.poll(() => compiler.busy).toBe(false);
    expect(compiler.timeline.value!.diagnostics).toEqual([]);
    return compiler.timeline.value;
  }

  return { expansions, render };
}

it('compiles nothing for a new function in a plugin’s options', async () => {
  const { expansions, render } = start();
  const first = await render('first');
  const later = [await render('second'), await render('third')];
  expect(expansions).toEqual(['first']);
  for (const timeline of later) expect(timeline).toBe(first);
});

it('gives the newest function to a story or an option that has changed', async () => {
  const { expansions, render } = start();
  await render('first');
  await render('longer', { length: 2 });
  await render('wider', { length: 2, gap: 2 });
  expect(expansions).toEqual(['first', 'longer', 'wider']);
});
