import { launchBrowser, openPage, serve, type TestPage, type TestServer } from '@scenewright/testing';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { folderWith, scenewright, swatch } from '../command-line.fixture.ts';

const SCENES = `import { Background, Scene, TextBox } from '@scenewright/core';
  const words = await (await fetch('/words.json')).json();
  export default <>
    <Scene key="one"><Background imageUrl="/sky.svg" /><TextBox>{words}</TextBox></Scene>
    <Scene key="two"><TextBox>Second</TextBox></Scene>
  </>;`;

const DECK = `import { Slide, SlidePlayer } from '@scenewright/slides';
  export default <SlidePlayer hash={false}><Slide key="a">Slide A</Slide><Slide key="b">Slide B</Slide></SlidePlayer>;`;

const HOST = `<!doctype html><body style="margin:0">
  <script>window.hostFetch = fetch; window.seen = []; addEventListener('scenechange', (event) => seen.push(event.target.id + ' ' + event.detail.sceneId));</script>
  <script type="module" src="/stories/reel/embed.js"></script>
  <scenewright-reel id="reel" controls style="width:320px">Loading</scenewright-reel>
  <scenewright-reel id="deck" src="/stories/deck/embed.js" progress="0.5" style="width:320px;height:120px"></scenewright-reel>`;

describe('<scenewright-reel>, in a page with no React', () => {
  let browser: Browser;
  let server: TestServer;
  let page: TestPage;
  const shown = (id: string) => expect.poll(() => page.locator(`#${id} .sw-box[data-shown]`).allInnerTexts());

  beforeAll(async () => {
    const folder = folderWith({
      'reel.tsx': SCENES,
      'deck.tsx': DECK,
      'public/sky.svg': swatch('blue'),
      'public/words.json': '"First"',
    });
    for (const name of ['reel', 'deck'])
      expect(
        await scenewright(folder, 'build', `${name}.tsx`, '--embed', '--no-posters', `--out=built/${name}`),
      ).toMatchObject({ code: 0, stderr: '' });
    server = await serve({ '/': HOST }, { '/stories/': join(folder, 'built') });
    browser = await launchBrowser();
    page = await openPage(browser, `${server.url}/`);
    await page.evaluate(
      'customElements.whenDefined("scenewright-reel").then(() => Promise.all([reel.ready, deck.ready]))',
    );
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  it("plays its script's story, or the one that src names, with their own files and the element's size", async () => {
    await shown('reel').toEqual(['First']);
    await shown('deck').toEqual(['Slide B']);
    expect(await page.locator('#reel .sw-reel').boundingBox()).toMatchObject({ width: 320, height: 180 });
    expect(await page.locator('#deck .sw-deck').boundingBox()).toMatchObject({ width: 320, height: 120 });
    await expect.poll(async () => (await page.picture()).at(0.4, 0.2)).toEqual([0, 0, 255]);
    expect(await page.evaluate('[fetch === hostFetch, reel.textContent.includes("Loading")]')).toEqual([
      true,
      false,
    ]);
    expect(page.problems).toEqual([]);
  });

  it('follows its methods and attributes, tells of each scene, and keeps its place when it is moved', async () => {
    await page.evaluate('reel.next()');
    await shown('reel').toEqual(['Second']);
    await expect
      .poll(() => page.evaluate('seen.filter((one) => one.startsWith("reel"))'))
      .toEqual(['reel one', 'reel two']);
    expect(await page.locator('#reel .sw-controls').count()).toBe(1);
    await page.evaluate('reel.removeAttribute("controls"); document.body.prepend(reel)');
    await expect.poll(() => page.locator('#reel .sw-controls').count()).toBe(0);
    expect(await page.evaluate('reel.sceneId')).toBe('two');
    await page.evaluate('reel.setAttribute("duration", "0.1"); reel.setAttribute("autoplay", "")');
    await expect.poll(() => page.evaluate('reel.progress')).toBe(1);
    expect(page.problems).toEqual([]);
  });

  it('lets go when it is removed, and keeps its content when src cannot be loaded', async () => {
    await page.evaluate('window.gone = reel; reel.remove()');
    await expect.poll(() => page.evaluate('gone.textContent')).toBe('');
    await page.evaluate(
      `document.body.insertAdjacentHTML('beforeend', '<scenewright-reel id="bad" src="/none.js">Sorry</scenewright-reel>')`,
    );
    expect(await page.evaluate('bad.ready.catch(({ message }) => [message, bad.textContent])')).toEqual([
      expect.stringContaining('/none.js'),
      'Sorry',
    ]);
  });
});
