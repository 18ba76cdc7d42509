import { makeHdr, sharedData, type TestPage } from '@scenewright/testing';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, listing, scenewright, swatch, type Files } from '../command-line.fixture.ts';
import { BASE, useSiteVisits } from '../site/visit.fixture.ts';

const visit = useSiteVisits();
const photographed = sharedData('environments/spiaggia_di_mondello_1k.hdr');
const photograph = photographed && readFileSync(photographed);
// Only the photograph is large enough to be compressed.
const HDRS = [
  { kind: 'generated', hdr: makeHdr(), options: [], isCompressed: false },
  { kind: 'photographed', hdr: photograph, options: [], isCompressed: true },
  { kind: 'photographed', hdr: photograph, options: ['--no-optimize'], isCompressed: false },
];

async function build(files: Files, ...options: string[]): Promise<string> {
  const folder = folderWith(files);
  const { code, stderr } = await scenewright(
    folder,
    'build',
    'story.tsx',
    '--no-posters',
    '--out',
    'site',
    ...options,
  );
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return join(folder, 'site');
}

const shownText = (page: TestPage) => page.locator('.sw-box[data-shown]').allInnerTexts();
const isRed = ([r, g, b]: number[]) => r! > 90 && r! > g! * 1.8 && r! > b! * 1.8;
const isBlue = ([r, g, b]: number[]) => b! > 90 && b! > r! * 1.8 && b! > g! * 1.3;

describe('build', () => {
  it.for(HDRS)(
    'makes a site, lit by an HDR, that a wheel scrolls forwards and back, within its bytes ($kind, $options)',
    async ({ hdr, options, isCompressed }, { skip }) => {
      if (!hdr) return skip();
      const site = await build(
        {
          'public/beach.hdr': hdr,
          'story.tsx': `import { Box, Camera, Environment, Lighting, Scene, TextBox } from '@scenewright/core';
        export default <>
          <Scene key="closed" title="Lid <&> box">
            <Camera mode="world" position={[0, 1, 6]} target={[0, 0, 0]} />
            <Lighting intensityScale={0} />
            <Environment src="/beach.hdr" />
            <Box id="lid" position={[-1.5, 0, 0]} color="red" />
            <TextBox x={0.05} y={0.05}><h1>Closed</h1></TextBox>
          </Scene>
          <Scene key="open">
            <Box id="lid" position={[1.5, 0, 0]} color="blue" />
            <TextBox x={0.05} y={0.05}><h1>Open</h1></TextBox>
          </Scene>
        </>;`,
        },
        ...options,
      );
      const { page, requests, scripts, named, kilobytes } = await visit(site, {
        viewport: { width: 480, height: 270 },
      });
      const fetched = isCompressed ? `${BASE}assets/beach-` : `${BASE}beach.hdr`;
      await expect.poll(() => requests).toContainEqual(expect.stringContaining(fetched));
      await expect.poll(async () => (await page.picture()).find(isRed).share).toBeGreaterThan(0.01);
      await expect.poll(() => page.locator('.sw-loading').count()).toBe(0);
      await page.evaluate('document.fonts.ready');
      await page.nextFrame();
      const start = await page.picture();
      expect(start.find(isRed).x).toBeLessThan(0.42);
      expect(await shownText(page)).toEqual(['Closed']);
      if (isCompressed) {
        // Reading the copy takes more code than the budget leaves, which must be repaid many times over.
        const copy = readdirSync(join(site, 'assets')).find((name) => name.startsWith('beach-'))!;
        const saved = (hdr.length - statSync(join(site, 'assets', copy)).size) / 1000;
        expect(kilobytes()).toBeLessThanOrEqual(290 + Math.min(10, saved / 100));
      } else expect(kilobytes()).toBeLessThanOrEqual(290);

      await page.mouse.move(240, 200);
      await page.mouse.wheel(0, 1200);
      await expect.poll(() => shownText(page)).toEqual(['Open']);
      await expect.poll(async () => (await page.picture()).find(isBlue).x).toBeGreaterThan(0.58);
      expect((await page.picture()).find(isRed).share).toBe(0);

      await page.mouse.wheel(0, -1200);
      await expect.poll(() => shownText(page)).toEqual(['Closed']);
      await expect.poll(async () => (await page.picture()).differenceFrom(start)).toBe(0);

      expect(await page.title()).toBe('Lid <&> box');
      expect(scripts().sort()).toEqual(named.sort());
      expect(named.join()).not.toMatch(/EXR|floor|effects|bind-actions/);
      expect(page.problems).toEqual([]);
    },
  );

  it('keeps files in public/ reachable under a base path, and fetches no three for text', async () => {
    const site = await build(
      {
        'package.json': '{ "type": "commonjs" }',
        'tsconfig.json': '{ "extends": "not-installed" }',
        'public/my pictures/a.svg': swatch('red'),
        'public/sky.svg': swatch('blue'),
        'public/css.svg': swatch('red'),
        'public/inline.svg': swatch('red'),
        'public/words.json': '"Fetched"',
        'own.svg': swatch('red') + ' '.repeat(5000),
        'look.css': 'h1 { background: url(/css.svg) }',
        'story.tsx': `import { Background, Scene, TextBox } from '@scenewright/core';
          import './look.css';
          import own from './own.svg';
          const words = await (await fetch('/words.json')).json();
          const picture = (name: string) => ({ src: '/my pictures/' + name + '.svg' });
          export default <Scene key="a">
            <Background imageUrl="/sky.svg" />
            <TextBox>
              <h1>{words}</h1>
              <img src="/sky.svg" /><img {...picture('a')} key="a" /><img srcSet="/sky.svg 1x, /css.svg 2x" /><img src={own} />
              <a href="/pricing" style={{ backgroundImage: 'url("/inline.svg")' }}>Pricing</a>
            </TextBox>
          </Scene>;`,
      },
      '--title',
      'Mine',
      '--lang',
      'de',
    );
    const { page, requests, sources } = await visit(site);
    await expect.poll(() => page.locator('#root h1').textContent()).toBe('Fetched');
    await expect
      .poll(() =>
        page.evaluate('[...document.querySelectorAll(".sw-box img")].map((image) => image.naturalWidth > 0)'),
      )
      .toEqual([true, true, true, true]);
    await expect.poll(async () => (await page.picture()).at(0.9, 0.9)).toEqual([0, 0, 255]);
    await expect
      .poll(() => requests)
      .toEqual(expect.arrayContaining([`${BASE}css.svg`, `${BASE}inline.svg`]));
    await expect
      .poll(() =>
        page.evaluate(
          '[...document.fonts].filter((font) => font.status === "loaded").map((font) => font.family)',
        ),
      )
      .toEqual(['Inter Variable']);
    expect(requests.filter((path) => !path.startsWith(BASE))).toEqual([]);
    expect(await page.locator('a').getAttribute('href')).toBe('/pricing');
    expect(
      await page.evaluate(
        '[document.title, document.documentElement.lang, getComputedStyle(document.body).margin]',
      ),
    ).toEqual(['Mine', 'de', '0px']);
    expect(await page.locator('meta[name=viewport]').count()).toBe(1);
    expect(sources().join()).not.toContain('__THREE__');
    expect(page.problems).toEqual([]);
  });

  it('builds a whole page, which may need a browser to render', async () => {
    const folder = folderWith({
      'story.tsx': `import { Scene, SceneReel, TextBox } from '@scenewright/core';
        export default function Page() {
          return <main><p>{window.location.protocol}</p>
            <SceneReel height={100}><Scene key="a"><TextBox>In a reel</TextBox></Scene></SceneReel></main>;
        }`,
    });
    const { code, stderr } = await scenewright(folder, 'build', 'story.tsx', '--no-posters');
    expect([code, stderr]).toEqual([0, expect.stringContaining('warning  needs-browser')]);
    const { page } = await visit(join(folder, 'dist'));
    await expect.poll(() => shownText(page)).toEqual(['In a reel']);
    expect(await page.locator('.sw-stage').count()).toBe(0);
    expect(await page.evaluate('getComputedStyle(document.documentElement).backgroundColor')).toBe(
      'rgba(0, 0, 0, 0)',
    );
    expect(page.problems).toEqual([]);
  });

  it('prints errors and exits with 1, having written the rest, and preloads for what is left', async () => {
    const folder = folderWith({
      'story.tsx': `import { Floor, InputController, Scene, Sphere } from '@scenewright/core';
        export default <Scene key="a"><Floor /><InputController /><Sphere id="s" radius="big" /></Scene>;`,
    });
    const { code, stderr } = await scenewright(folder, 'build', 'story.tsx', '--no-posters');
    expect([code, stderr]).toEqual([1, expect.stringContaining('story.tsx:2  error')]);
    const html = readFileSync(join(folder, 'dist/index.html'), 'utf8');
    for (const chunk of ['floor-view', 'bind-actions', 'run-stage']) expect(html).toContain(chunk);
    expect(html).not.toContain('primitives-view');
    expect(listing(folder).filter((name) => !name.startsWith('dist'))).toEqual(['story.tsx']);
  });

  it('writes nothing for a story with a syntax error', async () => {
    const folder = folderWith({ 'story.tsx': '\nexport default <a>;' });
    const { code, stderr } = await scenewright(folder, 'build', 'story.tsx', '--no-posters');
    expect([code, existsSync(join(folder, 'dist'))]).toEqual([1, false]);
    expect(stderr).toMatch(/^story\.tsx:2 {2}error {2}syntax-error/);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});
