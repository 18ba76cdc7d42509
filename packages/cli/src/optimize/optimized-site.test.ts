import { launchBrowser, openPage, serve, type TestServer } from '@scenewright/testing';
import { galleryModel } from '@scenewright/testing/models';
import { cpSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { folderWith, listing, scenewrightWith, type Outcome } from '../command-line.fixture.ts';
import { photo, sharedModels, sunnyHdr } from './samples.fixture.ts';

const MODELS = [galleryModel('robot'), galleryModel('camera'), ...sharedModels];
const COLUMNS = Math.ceil(Math.sqrt(MODELS.length));

const tag = (path: string, at: number) => {
  const [x, y, side] = [at % COLUMNS, Math.floor(at / COLUMNS), 1].map((steps) => steps / COLUMNS);
  const clip = /fox|robot|morph/i.test(basename(path)) ? '<Animation />' : '';
  return `<Model id="m${at}" src="/${at}/${basename(path)}" x={${x}} y={${y}} w={${side}} h={${side}}>${clip}</Model>`;
};

const STORY = `import { Background, Environment, Scene } from '@scenewright/core';
  import { Animation, Model } from '@scenewright/model';
  import photo from './photo.png';
  export default <Scene key="all">
    <Background imageUrl={photo} />
    <Environment src="/sun.hdr" />
    ${MODELS.map(tag).join('\n')}
  </Scene>;`;

let folder: string;
let built: Outcome;
let browser: Browser;
let server: TestServer;
const run = (...args: string[]) => scenewrightWith({ SCENEWRIGHT_CACHE: join(folder, 'cache') }, folder, ...args);

beforeAll(async () => {
  folder = folderWith({ 'story.tsx': STORY, 'photo.png': await photo(200, 120), 'public/sun.hdr': sunnyHdr(2048) });
  for (const [at, path] of MODELS.entries()) {
    if (path.includes('separate')) cpSync(dirname(path), join(folder, `public/${at}`), { recursive: true });
    else cpSync(path, join(folder, `public/${at}`, basename(path)));
  }
  built = await run('build', 'story.tsx', '--no-posters');
  [browser, server] = await Promise.all([launchBrowser(), serve({}, { '/site/': join(folder, 'dist') })]);
}, 600_000);
afterAll(() => Promise.all([browser.close(), server.close()]));

/** The page a third of a second into its clips, and the files that it fetched for that. */
async function look() {
  const hold = `addEventListener('scenewright:mount', ({ detail }) => (window.engine ??= detail).capture.freezeAt({ progress: 0, clock: 0.3 }))`;
  server.requests.length = 0;
  const page = await openPage(browser, `${server.url}/site/`, {
    viewport: { width: 400, height: 300 },
    before: (own) => own.addInitScript(hold),
  });
  await page.waitForFunction('window.engine');
  await page.evaluate('engine.handle.ready.then(engine.handle.drawn)');
  await page.locator('[data-sw-first]').waitFor({ state: 'detached' });
  const picture = await page.picture();
  await page.context().close();
  return { picture, problems: page.problems, requests: server.requests.join('\n') };
}

it('leaves every original at its URL, unchanged, and says what a visitor downloads', () => {
  expect(built).toMatchObject({ code: 0, stderr: '' });
  expect(built.stdout).toMatch(/Scene "all" +[\d.]+ MB +[\d.]+ [kM]B.*The heaviest file is /s);
  const read = (place: string, name: string) => readFileSync(join(folder, place, name));
  for (const name of listing(join(folder, 'public')).filter((path) => path.includes('.')))
    expect(read('dist', name).equals(read('public', name))).toBe(true);
});

it('draws from the copies what it draws from the originals, which stand in for copies that are gone', async () => {
  const compressed = await look();
  expect(compressed.problems).toEqual([]);
  expect(compressed.requests).not.toMatch(/\.(hdr|png|glb|gltf|bin)$/m);

  for (const name of listing(join(folder, 'dist/assets')).filter((path) => /\.(gz|webp)$/.test(path)))
    server.files[`/site/assets/${name}`] = (response) => void response.writeHead(404).end();
  const original = await look();
  expect(original.requests).toMatch(/sun\.hdr$/m);
  expect(original.problems).toContainEqual(expect.stringMatching(/copy of ".*robot.glb" failed, so the original.*404/));
  // The backdrop's blue is about 100 everywhere, so this counts the models.
  expect(original.picture.find(([, , blue]) => Math.abs(blue - 103) > 20).share).toBeGreaterThan(0.05);
  expect(compressed.picture.differenceFrom(original.picture, 16)).toBeLessThan(0.01);
}, 600_000);

it('writes no copies with --no-optimize', async () => {
  const { stdout } = await run('build', 'story.tsx', '--no-posters', '--no-optimize', '--out', 'plain');
  expect(stdout).toMatch(/Scene "all" +([\d.]+ MB) +\1 +\1\n/);
  expect(listing(join(folder, 'plain')).filter((name) => /\.(gz|webp)$/.test(name))).toEqual([]);
  expect(readFileSync(join(folder, 'plain/index.html'), 'utf8')).not.toContain('data-scenewright-assets');
});

it('writes copies into public/ for another bundler, and a module that lists them in production', async () => {
  expect(await run('optimize', 'story.tsx', '--base', '/app')).toMatchObject({ code: 0, stderr: '' });
  function headIn(NODE_ENV: string) {
    const head: { text: string }[] = [];
    const document = { createElement: () => ({ toggleAttribute: () => true }), head: { append: head.push.bind(head) } };
    runInNewContext(readFileSync(join(folder, 'story.optimized.js'), 'utf8'), { document, process: { env: { NODE_ENV } } });
    return head;
  }
  expect(headIn('development')).toEqual([]);
  const { base, files } = JSON.parse(headIn('production')[0]!.text) as { base: string; files: { url: string; full: string }[] };
  expect([base, files.length]).toEqual(['/app/', MODELS.length + 1]);
  const { full } = files.find(({ url }) => url === './0/robot.glb')!;
  expect(readFileSync(join(folder, 'public', full))).toEqual(readFileSync(join(folder, 'dist/assets', basename(full))));
});
