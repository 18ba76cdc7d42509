import { launchBrowser, openPage, serve, type TestServer } from '@scenewright/testing';
import { galleryModel } from '@scenewright/testing/models';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { DataTexture, FloatType, RGBAFormat } from 'three';
import { EXRExporter, NO_COMPRESSION } from 'three/addons/exporters/EXRExporter.js';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { folderWith, scenewrightWith } from '../command-line.fixture.ts';

/** Light that is `blue` throughout, and grows redder along its rows and greener across them. */
function exr(width: number, height: number, blue: number): Promise<Uint8Array> {
  const data = new Float32Array(width * height * 4);
  for (let at = 0; at < width * height; at++)
    data.set([(at % width) / width, (at / width / height) ** 3, blue, 1], at * 4);
  const texture = new DataTexture(data, width, height, RGBAFormat, FloatType);
  return new EXRExporter().parse(texture, { compression: NO_COMPRESSION });
}

const FACES = [0, 1, 2, 3, 4, 5].map((face) => `/${face}.exr`);
const STORY = `import { Environment, Scene } from '@scenewright/core';
  import { Model } from '@scenewright/model';
  export default <>
    <Scene key="panorama"><Environment src="/sky.exr" background /></Scene>
    <Scene key="cube"><Environment src={${JSON.stringify(FACES)}} background /><Model id="robot" src="/robot.glb" /></Scene>
  </>;`;

const HOST = `<!doctype html><body style="margin:0"><script type="module" src="/story/embed.js"></script>
  <scenewright-reel id="reel"></scenewright-reel>`;

let browser: Browser;
let server: TestServer;

beforeAll(async () => {
  const faces = FACES.map(async (url, face) => [`public${url}`, await exr(64, 64, face / 5)] as const);
  const folder = folderWith({
    'story.tsx': STORY,
    'public/sky.exr': await exr(256, 128, 0.1),
    'public/robot.glb': readFileSync(galleryModel('robot')),
    ...Object.fromEntries(await Promise.all(faces)),
  });
  const env = { SCENEWRIGHT_CACHE: join(folder, 'cache') };
  const built = await scenewrightWith(env, folder, 'build', 'story.tsx', '--embed', '--no-posters');
  expect(built).toMatchObject({ code: 0, stderr: '' });
  browser = await launchBrowser();
  server = await serve({ '/': HOST }, { '/story/': join(folder, 'dist') });
}, 600_000);
afterAll(() => Promise.all([browser.close(), server.close()]));

/** Both scenes, what went wrong, and the story's files that were fetched. */
async function look(atMount = '') {
  server.requests.length = 0;
  const page = await openPage(browser, `${server.url}/`, {
    viewport: { width: 240, height: 135 },
    before: (own) =>
      own.addInitScript(`window.mounted = new Promise((resolve) =>
        addEventListener('scenewright:mount', ({ detail }) => { ${atMount}; resolve(window.engine = detail) }))`),
  });
  await page.evaluate('mounted.then(({ handle }) => handle.ready)');
  const pictures = [];
  for (const progress of [0, 1]) {
    await page.evaluate(
      `engine.capture.freezeAt({ progress: ${progress}, clock: 0 }), engine.handle.drawn()`,
    );
    await page.locator('[data-sw-first]').waitFor({ state: 'detached' });
    pictures.push(await page.picture());
  }
  const errors = await page.evaluate<string[]>(
    'engine.diagnostics.current.value.filter(({ severity }) => severity === "error").map(({ message }) => message)',
  );
  await page.context().close();
  const files = server.requests.filter((path) => /\.(exr|glb|gz)$/.test(path));
  return { pictures, errors, problems: page.problems, files };
}

it('embeds the copies of an EXR and of cube faces, and the original of a model where WebAssembly is forbidden', async () => {
  const original = await look(`document.querySelector('[data-scenewright-assets]')?.remove()`);
  expect(original.files.filter((path) => path.endsWith('.gz'))).toEqual([]);

  server.headers.set('content-security-policy', "script-src 'self'");
  const { pictures, errors, problems, files } = await look();
  expect(files.filter((path) => path.endsWith('.panorama.gz'))).toHaveLength(7);
  expect(files.filter((path) => !path.endsWith('.gz'))).toEqual(['/story/robot.glb']);
  expect(errors).toEqual([]);
  expect(problems).toContainEqual(expect.stringMatching(/copy of ".*robot.glb" failed, so the original/));
  for (const [scene, picture] of pictures.entries()) {
    const [[, top], [, bottom]] = [picture.at(0.05, 0.05), picture.at(0.05, 0.95)];
    expect(Math.abs(top - bottom)).toBeGreaterThan(20);
    expect(picture.differenceFrom(original.pictures[scene]!, 16)).toBeLessThan(0.01);
  }
}, 600_000);
