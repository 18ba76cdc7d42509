import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createServer, normalizePath } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { folderWith, listing, scenewright, swatch, write } from '../command-line.fixture.ts';
import { findPackage } from '../story/libraries.ts';
import { documentPlugin } from './document-plugin.ts';
import { readJson } from './read-json.ts';

const STARS = {
  'package.json': '{ "dependencies": { "stars": "1" } }',
  'node_modules/stars/package.json':
    '{ "name": "stars", "type": "module", "exports": "./index.js", "scenewright": { "plugin": "starPlugin" } }',
  'node_modules/stars/index.js': `import { defineElement, definePlugin, number } from '@scenewright/core';
    export const starPlugin = () => definePlugin({ name: 'star', package: 'stars', elements: [Star] });
    export const Star = defineElement({ name: 'Star', plugin: starPlugin, props: { points: number({ min: 3, about: 'Its points.' }) } });`,
};

it('writes a document with a plugin’s element and an imported image, and checks it by its own lines', async () => {
  const folder = folderWith({
    ...STARS,
    'red.svg': swatch('#ff0000'),
    'look.css': 'p { color: red }',
    'story.tsx': `import { Background, Scene } from '@scenewright/core';
      import { Star } from 'stars';
      import './look.css';
      import red from './red.svg?no-inline';
      export default <Scene key="a"><Background imageUrl={red} /><Star id="s" points={5} /></Scene>;`,
  });
  const written = await scenewright(folder, 'export', 'story.tsx', '--format=json', '--out=story.json');
  expect(written).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('story.tsx:3  warning  not-writable'),
  });
  const document = JSON.parse(readFileSync(join(folder, 'story.json'), 'utf8'));
  expect(document.uses).toEqual(['stars']);
  expect(document.story[0].children).toEqual([
    { type: 'Background', props: { imageUrl: `data:image/svg+xml;base64,${btoa(swatch('#ff0000'))}` } },
    { type: 'Star', props: { id: 's', points: 5 } },
  ]);

  const wrong = folderWith({
    ...STARS,
    'story.json': `\ufeff{ "scenewright": 1, "story": [{ "type": "Scene", "key": "a", "children": [\r
      { "type": "Star", "props": { "id": "s", "points": 1 } },\r
      { "type": "script" }] }] }`,
  });
  // The plugin's peer.
  mkdirSync(join(wrong, 'node_modules/@scenewright'));
  symlinkSync(findPackage('@scenewright/core')!, join(wrong, 'node_modules/@scenewright/core'), 'junction');
  const { code, stderr, stdout } = await scenewright(wrong, 'check', 'story.json');
  expect(code).toBe(1);
  expect(stdout + stderr).toContain('story.json:2  error  invalid-prop');
  expect(stdout + stderr).toContain('story.json:3  error  unsafe-markup');
});

it('writes nothing of a story with a function, and gives its line', async () => {
  const folder = folderWith({
    'story.tsx': `import { Box, Scene } from '@scenewright/core';
      export default <Scene key="a">
        <Box id="b" opacity={() => 1} />
      </Scene>;`,
  });
  const outcome = await scenewright(folder, 'export', 'story.tsx', '--format=json', '--out=story.json');
  expect(outcome).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('story.tsx:3  error  not-writable'),
  });
  expect(listing(folder)).toEqual(['story.tsx']);
});

it('keeps the TeX of a formula in Markdown', async () => {
  const folder = folderWith({ 'talk.md': '# Area\n\nIt is $\\pi r^{2}$.' });
  await scenewright(folder, 'export', 'talk.md', '--format=json', '--out=talk.json');
  const json = JSON.stringify(JSON.parse(readFileSync(join(folder, 'talk.json'), 'utf8')));
  expect(json).toContain(JSON.stringify({ type: 'Math', children: ['\\pi r^{2}'] }));
});

it('serves a document anew after an edit', async () => {
  const saying = (text: string) => ({
    'story.json': JSON.stringify({ scenewright: 1, uses: [], story: [text] }),
  });
  const folder = folderWith(saying('Before'));
  const story = normalizePath(join(folder, 'story.json'));
  const server = await createServer({
    root: folderWith({}),
    configFile: false,
    plugins: [documentPlugin(story)],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, preTransformRequests: false },
  });
  onTestFinished(() => server.close());
  const served = async () => (await server.transformRequest(`${story}.document.js`))?.code;
  expect(await served()).toContain('Before');
  write(folder, saying('After'));
  server.watcher.emit('change', story);
  await expect.poll(served).toContain('After');
});

it('gives the line of a mistake in the JSON, and refuses endless nesting', () => {
  const folder = folderWith({ 'comma.json': '{\n"a": 1\n"b": 2 }', 'deep.json': '['.repeat(1e5) });
  expect(() => readJson(join(folder, 'comma.json'))).toThrow(
    expect.objectContaining({
      diagnostics: [expect.objectContaining({ source: expect.objectContaining({ line: 3 }) })],
    }),
  );
  expect(() => readJson(join(folder, 'deep.json'))).toThrow(/200 deep/);
});
