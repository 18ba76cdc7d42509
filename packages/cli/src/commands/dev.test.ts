import { launchBrowser, openPage, type TestPage } from '@scenewright/testing';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import type { Browser } from 'playwright-core';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { BIN, folderWith, listing, scenewright, userEnv, write } from '../command-line.fixture.ts';

const scenes = (words: string, extra = '') => `<>
  <Scene key="a"><Box id="b" color="red" /><TextBox>First</TextBox></Scene>
  <Scene key="b"><Box id="b" color="red" ${extra} /><TextBox>${words}</TextBox></Scene>
</>`;
const story = (exported: string) =>
  `import { Box, Scene, ScrollStory, TextBox } from '@scenewright/core';\nexport default ${exported};`;

// One session of editing: each test starts where the last left off.
describe('dev', () => {
  const folder = folderWith({
    'package.json': '{ "type": "commonjs" }',
    'tsconfig.json': '{ "extends": "not-installed" }',
    'public/note.txt': 'served',
    'story.tsx': story('<a>'),
  });
  const before = listing(folder);
  const temporary = folderWith({});
  let server: ChildProcessWithoutNullStreams;
  let printed = '';
  let url: string;
  let browser: Browser;
  let page: TestPage;

  const shownText = () => page.locator('.sw-box[data-shown]').allInnerTexts();
  const edit = (exported: string) => write(folder, { 'story.tsx': story(exported) });

  beforeAll(async () => {
    const args = [BIN, 'dev', 'story.tsx', '--port', '0', '--host', '127.0.0.1'];
    server = spawn(process.execPath, args, { cwd: folder, env: { ...userEnv, TMPDIR: temporary } });
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (printed += data));
    browser = await launchBrowser();
    url = await vi.waitUntil(() => /http:\S+/.exec(printed)?.[0], { timeout: 60_000 });
    page = await openPage(browser, url, { viewport: { width: 320, height: 180 } });
  });
  afterAll(async () => {
    server.kill();
    await browser?.close();
  });

  it('explains a syntax error by file and line, and starts once it is corrected', async () => {
    await expect.poll(() => printed).toContain('story.tsx:2  error  syntax-error');
    await expect
      .poll(() => page.locator('vite-error-overlay .message-body').textContent())
      .toContain('story.tsx:2');
    edit(scenes('Second'));
    await page.getByText('First').waitFor();
    await expect
      .poll(async () => (await page.picture()).find(([r, g]) => r > 90 && r > 2 * g).share)
      .toBeGreaterThan(0.01);
    expect(printed).not.toMatch(/\n\s+at /);
  });

  it('serves public/ at the root, and a 404 for what is missing', async () => {
    expect(await (await fetch(`${url}note.txt`)).text()).toBe('served');
    expect((await fetch(`${url}gone.glb`)).status).toBe(404);
  });

  it.each([
    ['plain JSX', (words: string) => scenes(words)],
    ['a component', (words: string) => `function Story() { return ${scenes(words)}; }`],
    ['a page that is remounted', (words: string) => `() => <ScrollStory>${scenes(words)}</ScrollStory>`],
  ])('keeps the scroll position through an edit of %s', async (name, exported) => {
    await page.evaluate('window.sameDocument = true; scrollTo(0, 1300)');
    for (const words of [`${name} 1`, `${name} 2`]) {
      edit(exported(words));
      await expect.poll(shownText).toEqual([words]);
      expect(await page.evaluate('[scrollY, window.sameDocument]')).toEqual([1300, true]);
    }
  });

  it('keeps it through a syntax error, and shows a mistake with its line in the panel', async () => {
    edit('<b>');
    await page.locator('vite-error-overlay').waitFor({ state: 'attached' });
    edit(scenes('Mended', 'colour="blue"'));
    await expect.poll(shownText).toEqual(['Mended']);
    expect(await page.locator('.sw-diagnostics').textContent()).toContain(
      'story.tsx:4  warning  unknown-prop',
    );
    expect(await page.evaluate('[scrollY, window.sameDocument]')).toEqual([1300, true]);
    await expect.poll(() => printed).toContain('story.tsx:4  warning  unknown-prop');
  });

  it('shows the last of several writes in quick succession', async () => {
    for (const words of ['One', 'Two', 'Three']) {
      edit(scenes(words));
      await setTimeout(12);
    }
    await expect.poll(shownText).toEqual(['Three']);
  });

  it('says when its port is taken', async () => {
    const { code, stderr } = await scenewright(
      folder,
      'dev',
      'story.tsx',
      '--host',
      '127.0.0.1',
      '--port',
      new URL(url).port,
    );
    expect([code, stderr]).toEqual([1, expect.stringContaining('Give another --port')]);
  });

  it('stops on Ctrl+C, and leaves nothing behind', async () => {
    server.kill('SIGINT');
    expect(await once(server, 'exit')).toEqual([0, null]);
    expect([listing(folder), listing(temporary)]).toEqual([before, []]);
  });
});
