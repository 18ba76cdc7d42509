import { PAGE_HTML } from '@scenewright/conformance/tooling';
import { compileScenes } from '@scenewright/core/server';
import { Scene } from '@scenewright/core';
import { Model, modelPlugin } from '@scenewright/model';
import { WorkingCopy } from '@scenewright/studio';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement } from 'react';
import { describe, expect, it } from 'vitest';
import { useFixtures } from '../fixtures.ts';
import { outsideFolder, root, runIn, writeFiles } from './outside.ts';

const stored = (name) => readFileSync(join(import.meta.dirname, 'released/stored', name), 'utf8');
const outside = outsideFolder();

it('finds a model through a released manifest', async () => {
  const story = createElement(Scene, { id: 'a' }, createElement(Model, { id: 'hat', type: 'Hat' }));
  const load = async (url) => new TextEncoder().encode(stored(url)).buffer;
  const timeline = await compileScenes(story, { plugins: [modelPlugin()], load });
  expect(timeline.diagnostics).toEqual([]);
  expect(timeline.sample(0).get('hat')).toMatchObject({ src: '/models/hat.glb' });
});

it('takes up and saves the unsaved edits of a released studio', () => {
  const folder = join(outside, 'studio');
  const story = join(folder, 'story.tsx');
  writeFiles(folder, {
    'story.tsx': stored('story.tsx'),
    'store.json': stored('working-copy.json').replace('"FOLDER/story.tsx"', () => JSON.stringify(story)),
  });
  const copy = new WorkingCopy(folder, { store: join(folder, 'store.json') });
  expect([copy.unsaved, copy.conflicts]).toEqual([[story], []]);
  copy.save();
  expect(readFileSync(story, 'utf8')).toBe(stored('story.tsx').replace('"Web"', '"Störefront"'));
});

it('builds over a released build, and removes only the files that it listed', async () => {
  const folder = join(outside, 'site');
  const record = stored('scenewright-files.json');
  const { files } = JSON.parse(record);
  writeFiles(folder, {
    ...Object.fromEntries(files.map((name) => [`dist/${name}`, 'released'])),
    'dist/.scenewright-files.json': record,
    'dist/assets/mine.txt': 'mine',
    'story.tsx': `import { Scene } from '@scenewright/core'; export default <Scene id="a" />;`,
  });
  await runIn(
    folder,
    process.execPath,
    join(root, 'packages/cli/bin/scenewright.js'),
    'build',
    'story.tsx',
    '--no-posters',
  );
  const read = (name) =>
    existsSync(join(folder, 'dist', name)) && readFileSync(join(folder, 'dist', name), 'utf8');
  expect(files.filter((name) => read(name) === 'released')).toEqual([]);
  expect(read('assets/mine.txt')).toBe('mine');
});

describe('in a page', () => {
  const fixtures = useFixtures(new URL('./released-formats.fixture.tsx', import.meta.url));

  /** Whether showing the diagram in a page with this in its head fetched the layout engine. */
  async function fetchesLayoutEngine(head) {
    const { files, requests } = fixtures.server;
    files['/'] = PAGE_HTML.replace('<div', () => `${head}<div`);
    requests.length = 0;
    const page = await fixtures.open('Shop');
    expect([await page.diagnostics(), page.problems]).toEqual([[], []]);
    await page.close();
    return requests.some((path) => String(files[path]).includes('org.eclipse.elk.alg.layered'));
  }

  it('uses released stored layouts', async () => {
    expect(await fetchesLayoutEngine(stored('layouts.html'))).toBe(false);
    expect(await fetchesLayoutEngine('')).toBe(true);
  });

  it('returns to a released scroll position', async () => {
    const page = await fixtures.open('ThreeScenes');
    await page.addInitScript(
      (items) => Object.assign(sessionStorage, items),
      JSON.parse(stored('session-storage.json')),
    );
    await page.reload();
    await expect.poll(() => page.evaluate('window.engine?.progress')).toBeCloseTo(0.625, 2);
  });
});
