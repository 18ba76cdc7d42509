import {
  launchBrowser,
  openPage,
  Picture,
  serve,
  type TestPage,
  type TestServer,
} from '@scenewright/testing';
import { frameworkSheets } from '@scenewright/testing/frameworks';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { folderWith, scenewright, swatch } from '../command-line.fixture.ts';

const STORY = `import { Plane, Scene, ScrollStory, TextBox } from '@scenewright/core';
  import { Diagram, DiagramNode } from '@scenewright/diagram';
  export default <ScrollStory inferPlugins smoothing={0}>
    <Scene key="one"><TextBox y={0.3}>
      <h1 className="text-xl">Apples</h1>
      <a href="#prices" onClick={(event) => event.preventDefault()}>Routed</a>
    </TextBox></Scene>
    <Scene key="two"><TextBox>
      <svg viewBox="0 0 1 1" width={150}>
        <linearGradient id="paint"><stop stopColor="#0f0" /></linearGradient>
        <rect width={1} height={1} fill="url(#paint)" />
      </svg>
      <p id="prices">Cheap</p>
    </TextBox></Scene>
    <Scene key="three" />
    <Scene key="four" />
    <Scene key="five"><Diagram id="shop"><DiagramNode id="Till" icon="own:red" /></Diagram></Scene>
    <Scene key="six"><Plane map="/blue.svg" unlit /></Scene>
  </ScrollStory>;`.replace('own:red', `data:image/svg+xml,${encodeURIComponent(swatch('red'))}`);

/** Each address is a copy of the embed's code of its own, as two built stories are. */
const hostOf = (standIn: string, second: string) => `<!doctype html>
  <link rel="stylesheet" href="/tailwind.css">
  <style>#prices{text-transform:uppercase}</style>
  <script type="module" src="/a/embed.js"></script>
  <div style="overflow-x:hidden"><scenewright-reel id="first">${standIn}</scenewright-reel></div>
  <div style="overflow-x:hidden">${second}</div>`;

let browser: Browser;
let server: TestServer;

async function open(path: string): Promise<TestPage> {
  const page = await openPage(browser, server.url + path, { viewport: { width: 480, height: 270 } });
  await page.evaluate(`customElements.whenDefined('scenewright-reel').then(() => first.ready)`);
  return page;
}

beforeAll(async () => {
  const folder = folderWith({ 'story.tsx': STORY, 'public/blue.svg': swatch('blue') });
  const outcome = await scenewright(folder, 'build', 'story.tsx', '--embed', '--no-posters', '--out=built');
  expect(outcome).toMatchObject({ code: 0, stderr: '' });
  const built = join(folder, 'built');
  const standIn = /<div data-sw-first.*(?=<\/scenewright-reel>)/s.exec(
    readFileSync(join(built, 'index.html'), 'utf8'),
  )![0];
  const pages = {
    '/one.html': hostOf(standIn.replaceAll('"./', '"/a/'), ''),
    '/two.html': hostOf('', '<scenewright-reel id="second" src="/b/embed.js"></scenewright-reel>'),
  };
  server = await serve(
    { ...pages, ...(await frameworkSheets('text-xl static')) },
    { '/a/': built, '/b/': built },
  );
  browser = await launchBrowser();
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

it('gives way to its host’s classes, follows a link that a router takes, and prints whole', async () => {
  const page = await open('/one.html');
  await page.locator('[data-sw-first]').waitFor({ state: 'detached' });
  const styles = await page.evaluate(`(() => {
    const box = document.querySelector('.sw-box');
    box.classList.add('static');
    const { position } = getComputedStyle(box);
    box.classList.remove('static');
    return [position, getComputedStyle(document.querySelector('h1')).fontSize];
  })()`);
  expect(styles).toEqual(['static', '20px']);

  async function print() {
    const input = await page.pdf({ width: 400, height: 1800, printBackground: true });
    const picture = new Picture(
      execFileSync('pdftoppm', ['-png', '-r', '60', '-singlefile', '-'], { input }),
    );
    const has = (channel: number) =>
      picture.find((color) =>
        color.slice(0, 3).every((level, index) => (index === channel ? level > 150 : level < 90)),
      ).share > 0.0005;
    const text = execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' });
    return {
      icon: has(0),
      gradient: has(1),
      texture: has(2),
      words: text.match(/Apples|CHEAP|Till|still loading/g),
    };
  }
  expect(await print()).toEqual({
    icon: true,
    gradient: true,
    texture: false,
    words: ['still loading', 'Apples', 'CHEAP', 'Till'],
  });
  await expect
    .poll(print)
    .toEqual({ icon: true, gradient: true, texture: true, words: ['Apples', 'CHEAP', 'Till'] });

  await page.getByText('Routed').click();
  await expect.poll(() => page.evaluate('[first.sceneId, scrollY]')).toEqual(['two', 1000]);
  expect(page.problems).toEqual([]);
  await page.close();
});

it('keeps two embeds pinned in their wrappers, and leaves a wrapper as it was', async () => {
  const page = await open('/two.html');
  await page.evaluate('second.ready');
  const overflows = () =>
    page.locator('body>div').evaluateAll((nodes) => nodes.map((node) => getComputedStyle(node).overflowX));
  // Timers run in order, so by this one both have looked at their wrappers again.
  await page.evaluate(`dispatchEvent(new Event('resize')), new Promise((resolve) => setTimeout(resolve))`);
  expect(await overflows()).toEqual(['clip', 'clip']);
  await page.evaluate('second.remove()');
  await expect.poll(overflows).toEqual(['clip', 'hidden']);
});
