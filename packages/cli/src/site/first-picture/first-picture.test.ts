import { makeHdr, sharedData } from '@scenewright/testing';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { beforeAll, describe, expect, it } from 'vitest';
import { folderWith, listing, scenewrightWith, swatch } from '../../command-line.fixture.ts';
import { photo } from '../../optimize/samples.fixture.ts';
import { useSlowVisits } from './slow-visit.fixture.ts';

const visit = useSlowVisits();
const helmet = sharedData('models/FlightHelmet/FlightHelmet.gltf');
const model = helmet ?? join(import.meta.dirname, '../../../templates/product/public/product.glb');
const beach = sharedData('environments/spiaggia_di_mondello_1k.hdr');
const NO_BROWSER = { CHROME_PATH: '/no/such/browser' };
const LAPTOP = { width: 1280, height: 720 };
const PHONE = { width: 390, height: 844 };
const WITHOUT_WEBGL = `const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind === '2d' ? getContext.call(this, kind, options) : null;
  };`;
const SMALL = { viewport: { width: 480, height: 270 } };

const STORY = `import { Background, Box, Environment, Scene, TextBox, useLoadingProgress } from '@scenewright/core';
  import { Model } from '@scenewright/model';
  const Progress = () => <output hidden>{useLoadingProgress()}</output>;
  export default <>
    <Scene key="meet">
      <Background color="#000000" />
      <Environment src="/beach.hdr" />
      <Model id="product" src="/model/${basename(model)}" x={0.5} y={0.1} w={0.44} h={0.8} portrait={{ x: 0.06, y: 0.4, w: 0.88, h: 0.55 }} />
      <TextBox enabled={false} portrait={{ enabled: true }} y={0.3} h={0.1}>Only on a phone</TextBox>
      <TextBox x={0.07} y={0.3} w={0.4} h={0.3} portrait={{ y: 0.08, w: 0.86 }}><h1>Built for thin air</h1><Progress /></TextBox>
    </Scene>
    <Scene key="words"><TextBox>Only words</TextBox></Scene>
    <Scene key="</script>"><Box id="crate" map="/blue.svg" /></Scene>
  </>;`;

/** Counts the frames in which the headline or the product is missing. */
const COUNT_GAPS = `window.gaps = 0;
  (function look() {
    const seen = (selector, test = () => true) =>
      [...document.querySelectorAll(selector)].some((node) => node.checkVisibility({ opacityProperty: true }) && test(node));
    if (!seen('h1') || !(window.engine?.surface.drawing.value || seen('img', (image) => image.complete))) gaps++;
    window.looking = requestAnimationFrame(look);
  })()`;

const isBlue = ([r, g, b]: number[]) => b! > 90 && b! > r! * 2 && b! > g! * 2;
const isLit = (color: number[]) => Math.max(...color) > 30;

describe('a built page with a product', () => {
  let folder: string;
  let site: string;
  const build = (env: NodeJS.ProcessEnv, out: string) =>
    scenewrightWith(
      { ...env, SCENEWRIGHT_CACHE: join(folder, 'cache') },
      folder,
      'build',
      'story.tsx',
      '--out',
      out,
      '--url',
      'https://example.com/launch',
    );

  beforeAll(async () => {
    folder = folderWith({
      'story.tsx': STORY,
      'public/blue.svg': swatch('blue'),
      'public/beach.hdr': beach ? readFileSync(beach) : makeHdr(),
    });
    cpSync(dirname(model), join(folder, 'public/model'), { recursive: true });
    site = join(folder, 'dist');
    expect(await build({}, site)).toMatchObject({ code: 0, stderr: '' });
  }, 600_000);

  // One test, since starting WebGL in software takes most of its time.
  it('shows its headline and product before any script, plays on from there, and has posters for what is late', async () => {
    const phone = await visit(site, { viewport: PHONE });
    const laptop = await visit(site, { viewport: LAPTOP });
    const { page, picture, start, holdBack, requests, problems } = laptop;
    const [heldOnPhone, held] = [await phone.picture(), await picture()];
    expect(await phone.page.locator('.sw-box:visible').allInnerTexts()).toEqual([
      'Only on a phone',
      'Built for thin air',
    ]);
    expect(await page.locator('.sw-box:visible').allInnerTexts()).toEqual(['Built for thin air']);
    for (const one of [heldOnPhone, held]) expect(one.find(isLit).share).toBeGreaterThan(0.05);
    for (const one of [phone, laptop])
      expect(one.requests.filter((path) => path.includes('/poster-'))).toHaveLength(1);
    const height = await page.evaluate('document.documentElement.scrollHeight');
    const headline = await page.locator('h1:visible').boundingBox();
    const preloaded = await page.evaluate<string[]>(
      '[...document.querySelectorAll("link[as=fetch]")].map(({ href }) => href)',
    );
    expect(preloaded).toHaveLength(2);

    const release = await holdBack(/blue/);
    await page.evaluate(`shift = 0; ${COUNT_GAPS}`);
    await start();
    await page.evaluate('engine.handle.ready');
    await page.locator('.sw-posters').waitFor({ state: 'hidden' });
    const after = '[gaps, shift, engine.surface.drawing.value, document.documentElement.scrollHeight]';
    expect(await page.evaluate(`cancelAnimationFrame(looking), ${after}`)).toEqual([0, 0, true, height]);
    expect(await page.locator('h1').boundingBox()).toEqual(headline);
    expect((await picture()).differenceFrom(held, 48)).toBeLessThan(0.015);
    // Each preloaded file was used, and not fetched again.
    for (const url of preloaded) expect(requests.filter((path) => url.endsWith(path))).toHaveLength(1);

    await page.setViewportSize(PHONE);
    await expect.poll(async () => (await picture()).differenceFrom(heldOnPhone, 48)).toBeLessThan(0.015);

    await page.evaluate('engine.handle.seek(1)');
    await expect.poll(async () => (await picture()).find(isBlue).share).toBeGreaterThan(0.03);
    const state = '[engine.surface.drawing.value, document.querySelector("output").textContent]';
    // The environment, which the scene carries on, is one of its two files.
    expect(await page.evaluate(state)).toEqual([false, '0.5']);
    release();
    await page.locator('.sw-posters').waitFor({ state: 'hidden' });
    expect(await page.evaluate(state)).toEqual([true, '1']);
    expect((await picture()).find(isBlue).share).toBeGreaterThan(0.03);
    expect(problems).toEqual([]);
  }, 600_000);

  it("keeps a scroll that was made before the script, and shows each scene's poster without WebGL", async () => {
    const { page, picture, start } = await visit(site, SMALL, WITHOUT_WEBGL);
    const held = await picture();
    await page.evaluate('scrollTo(0, 2500)');
    await start();
    expect(await page.evaluate('[scrollY, engine.handle.sceneId]')).toEqual([2500, '</script>']);
    await page.waitForFunction('engine.diagnostics.current.value.some(({ code }) => code === "no-webgl")');
    await expect.poll(async () => (await picture()).find(isBlue).share).toBeGreaterThan(0.05);
    await page.evaluate('engine.handle.seek(0.34)');
    await expect.poll(async () => (await picture()).find(isLit).share).toBeLessThan(0.01);
    await page.evaluate('engine.handle.seek(0)');
    await expect.poll(async () => (await picture()).differenceFrom(held, 48)).toBeLessThan(0.005);
  });

  it.skipIf(!helmet || !beach)(
    'fetches 0.8 MB up to a 3D picture that moves, and 1.6 MB up to full quality',
    async () => {
      const { page, picture, start, holdBack, requests } = await visit(site, SMALL);
      const isFull = /Helmet-\w+\.glb/;
      const release = await holdBack(isFull);
      const bytesOf = (path: string) => {
        const contents = readFileSync(join(site, path.replace('/launch/', '')));
        return (/\.(html|js|css|svg)$/.test(path) ? gzipSync(contents) : contents).length;
      };
      const fetched = () => requests.reduce((sum, path) => sum + bytesOf(path), 0);
      await start();
      await page.evaluate('engine.handle.ready.then(engine.handle.drawn)');
      await page.locator('.sw-posters').waitFor({ state: 'hidden' });
      const light = await picture();
      expect(fetched()).toBeLessThanOrEqual(0.8e6);

      release();
      await page.waitForFunction(
        'engine.timeline.value.segments[0].assets.some(({ url, loader }) => engine.assets.getLight(url, loader))',
      );
      expect(requests).toContainEqual(expect.stringMatching(isFull));
      expect(fetched()).toBeLessThanOrEqual(1.6e6);

      const unlisted = `addEventListener('scenewright:mount', () => document.querySelector('[data-scenewright-assets]')?.remove())`;
      const plain = await visit(site, SMALL, `;${unlisted}`);
      await plain.start();
      await plain.page.evaluate('engine.handle.ready.then(engine.handle.drawn)');
      await plain.page.locator('.sw-posters').waitFor({ state: 'hidden' });
      const original = await plain.picture();
      expect(light.differenceFrom(original, 32)).toBeLessThan(0.01);
      await expect.poll(async () => (await picture()).differenceFrom(original, 16)).toBeLessThan(0.002);
    },
  );

  it('has a link preview of its first scene', async () => {
    const html = readFileSync(join(site, 'index.html'), 'utf8');
    const [, file] = /property="og:image" content="https:\/\/example\.com\/launch\/([^"]+)"/.exec(html)!;
    const image = sharp(join(site, file!));
    expect(await image.metadata()).toMatchObject({ format: 'jpeg', width: 1200, height: 675 });
    for (const left of [0, 600]) {
      const half = await image.clone().extract({ left, top: 0, width: 600, height: 675 }).toBuffer();
      expect((await sharp(half).stats()).channels[0]!.max).toBeGreaterThan(150);
    }
  });

  it('is built a second time from the cache, with no browser', async () => {
    const again = join(folder, 'again');
    expect(await build(NO_BROWSER, again)).toMatchObject({ code: 0, stderr: '' });
    expect(listing(again)).toEqual(listing(site));
  });
});

it("says so where there is no browser, and still shows an embedded deck's first slide and figure", async () => {
  const folder = folderWith({
    'story.tsx': `import { Diagram, DiagramNode } from '@scenewright/diagram';
      import { Image, Slide, SlidePlayer, TitleLayout } from '@scenewright/slides';
      export default <SlidePlayer inferPlugins hash={false} controls={false}>
        <Slide key="a">
          <TitleLayout title="Hello" />
          <Diagram id="d" x={0.7} y={0.7} w={0.25} h={0.25}><DiagramNode id="n" label="Node" color="#0000ff" /></Diagram>
        </Slide>
        <Slide key="b"><TitleLayout title="Later" /></Slide>
        <Slide key="c"><Image src="/far.png" /></Slide>
      </SlidePlayer>;`,
    'public/far.png': await photo(200, 120),
  });
  const { code, stderr } = await scenewrightWith(NO_BROWSER, folder, 'build', 'story.tsx', '--embed');
  expect([code, stderr]).toEqual([0, expect.stringMatching(/warning {2}no-posters\n.*needs a browser/)]);
  // A slide's image has no `src` in the page until its slide is near, and is compressed all the same.
  expect(listing(join(folder, 'dist/assets'))).toContainEqual(expect.stringMatching(/^far-\w+\.webp$/));
  const index = join(folder, 'dist/index.html');
  writeFileSync(index, readFileSync(index, 'utf8').replace('margin:24px auto', 'height:300px'));
  const { page, picture, start, problems } = await visit(dirname(index), {
    viewport: { width: 640, height: 360 },
  });
  const held = await picture();
  expect(await page.locator('scenewright-reel').innerText()).toMatch(/^Node\s+Hello\s*$/);
  expect(held.find(isBlue).x).toBeGreaterThan(0.7);
  await start();
  await page.evaluate('engine.handle.ready');
  expect((await picture()).differenceFrom(held, 60)).toBeLessThan(0.005);
  expect(problems).toEqual([]);
});
