import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, listing, scenewright, type Files } from '../command-line.fixture.ts';

const STORY = `import { Scene, TextBox } from '@scenewright/core';
  import { word } from '@/words';
  import '@/look.css';
  export default <Scene key="a"><TextBox><h1 className="mt-[13px]">{word}</h1></TextBox></Scene>;`;

/** Builds a story from another folder than its own, with some of this workspace's packages installed beside it. */
async function build(files: Files, packages: string[] = []) {
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ /* With a comment. */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/words.ts': `export const word = 'Aliased';`,
    'stories/story.tsx': STORY,
    ...files,
  });
  mkdirSync(join(folder, 'node_modules/@tailwindcss'), { recursive: true });
  for (const name of packages) {
    const installed = realpathSync(join(import.meta.dirname, '../../../testing/node_modules', name));
    symlinkSync(installed, join(folder, 'node_modules', name), 'junction');
  }
  const out = folderWith({});
  const outcome = await scenewright(
    out,
    'build',
    join(folder, 'stories/story.tsx'),
    '--out',
    'site',
    '--no-posters',
  );
  const texts = listing(out).filter((name) => /\.(css|html)$/.test(name));
  return { ...outcome, written: texts.map((name) => readFileSync(join(out, name), 'utf8')).join() };
}

it.each([
  [
    '@tailwindcss/postcss',
    { 'postcss.config.mjs': `export default { plugins: { '@tailwindcss/postcss': {} } };` },
  ],
  ['@tailwindcss/vite', {}],
])('builds with path aliases, and with Tailwind through %s', async (plugin, files) => {
  const { code, stderr, written } = await build({ 'src/look.css': '@import "tailwindcss";', ...files }, [
    'tailwindcss',
    plugin,
  ]);
  expect([code, stderr]).toEqual([0, '']);
  expect(written).toContain('>Aliased</h1>');
  expect(written).toContain('{margin-top:13px}');
  // The first style of the page, so that the reset cannot strip the first scene before any script has run.
  expect(/<style.*?<\/style>/s.exec(written)![0]).toMatch(
    /@layer scenewright-text,(properties,)?theme,base,scenewright;/,
  );
});

it('says why an alias is not found, when the tsconfig cannot be read', async () => {
  const { code, stderr } = await build({ 'tsconfig.json': '{ "extends": "not-installed" }' });
  expect(code).toBe(1);
  expect(stderr).toMatch(/path aliases of tsconfig.json are left out.*not-installed/);
});
