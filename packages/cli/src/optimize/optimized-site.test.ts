import type { Shot } from '@scenewright/core/tooling';
import { launchBrowser, openPage, serve, type TestServer } from '@scenewright/testing';
import { galleryModel } from '@scenewright/testing/models';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { folderWith, listing, scenewrightWith, write, type Outcome } from '../command-line.fixture.ts';
import { photo, sharedModels, sunnyHdr } from './samples.fixture.ts';

const MODELS = [galleryModel('robot'), galleryModel('camera'), ...sharedModels];
/** Each kind of material takes seconds to compile in software, so only those that share one or two are drawn. */
const isDrawn = (path: string) => /^(robot|fox)/i.test(basename(path));

function grid(paths: readonly string[]): string {
  const columns = Math.ceil(Math.sqrt(paths.length));
  const tags = paths.map((path, at) => {
    const [x, y, side] = [at % columns, Math.floor(at / columns), 1].map((steps) => steps / columns);
    const src = `/${MODELS.indexOf(path)}/${basename(path)}`;
    return `<Model id="m${at}" src="${src}" x={${x}} y={${y}} w={${side}} h={${side}}>${isDrawn(path) ? '<Animation />' : ''}</Model>`;
  });
  return tags.join('\n');
}

const STORY = `import { Background, Environment, Scene, TextBox } from '@scenewright/core';
  import { Animation, Model } from '@scenewright/model';
  import photo from './photo.png';
  export default <>
    <Scene key="drawn">
      <Background imageUrl={photo} />
      <TextBox x={0.7} y={0.8}>Café <img src="/text.png" width={40} alt="" /></TextBox>
      ${grid(MODELS.filter(isDrawn))}
    </Scene>
    <Scene key="b" /><Scene key="c" />
    <Scene key="all"><Environment src="/sun.hdr" />${grid(MODELS)}</Scene>
  </>;`;

let folder: string;
let built: Outcome;
let browser: Browser;
let server: TestServer;
const run = (...args: string[]) =>
  scenewrightWith({ SCENEWRIGHT_CACHE: join(folder, 'cache') }, folder, ...args);

beforeAll(async () => {
  folder = folderWith({
    'story.tsx': STORY,
    'photo.png': await photo(200, 120),
    'public/text.png': await photo(180, 120),
    'public/sun.hdr': sunnyHdr(2048),
  });
  for (const [at, path] of MODELS.entries()) {
    if (path.includes('separate')) cpSync(dirname(path), join(folder, `public/${at}`), { recursive: true });
    else cpSync(path, join(folder, `public/${at}`, basename(path)));
  }
  built = await run('build', 'story.tsx', '--no-posters');
  [browser, server] = await Promise.all([launchBrowser(), serve({}, { '/site/': join(folder, 'dist') })]);
}, 600_000);
afterAll(() => Promise.all([browser.close(), server.close()]));

/** The page held at one frame, what went wrong, and the files that it fetched. */
async function look(shot: Shot = { progress: 0, clock: 0.3 }) {
  const hold = `addEventListener('scenewright:mount', ({ detail }) => (window.engine ??= detail).capture.freezeAt(${JSON.stringify(shot)}))`;
  server.requests.length = 0;
  const page = await openPage(browser, `${server.url}/site/`, {
    viewport: { width: 320, height: 240 },
    before: (own) => own.addInitScript(hold),
  });
  await page.waitForFunction('window.engine');
  await page.evaluate('engine.handle.ready');
  if (!shot.purpose) {
    await page.evaluate('engine.handle.drawn()');
    await page.locator('[data-sw-first]').waitFor({ state: 'detached' });
  }
  const picture = await page.picture();
  const diagnostics = await page.evaluate<string[]>(
    'engine.diagnostics.current.value.map(({ message }) => message)',
  );
  await page.context().close();
  // A busy machine may take longer than the player's patience.
  const problems = [...page.problems, ...diagnostics].filter((text) => !text.includes('is still loading'));
  return { picture, problems, requests: server.requests.join('\n') };
}

it('leaves every original at its URL, unchanged, and says what a visitor downloads', () => {
  expect(built).toMatchObject({ code: 0, stderr: '' });
  expect(built.stdout).toMatch(/Scene "all" +[\d.]+ MB +\d+ kB.*Images in text.*The heaviest file is /s);
  const read = (place: string, name: string) => readFileSync(join(folder, place, name));
  for (const name of listing(join(folder, 'public')).filter((path) => path.includes('.')))
    expect(read('dist', name).equals(read('public', name))).toBe(true);
});

it('loads the copy of every model, and of an HDR', async () => {
  const { problems, requests } = await look({ progress: 1, clock: 0, purpose: 'rehearsal' });
  expect(problems).toEqual([]);
  expect(requests).toMatch(/sun-\w+\.panorama\.gz/);
  expect(requests).not.toMatch(/\.(hdr|glb|gltf)$/m);
  expect(requests.match(/\.glb\.gz/g)!.length).toBeGreaterThanOrEqual(MODELS.length);
});

it('draws from the copies what it draws from the originals, which stand in for copies that are gone', async () => {
  const compressed = await look();
  expect(compressed.problems).toEqual([]);
  expect(compressed.requests).not.toMatch(/\.(hdr|png|glb|gltf|bin)$/m);
  expect(compressed.requests).toMatch(/text-\w+\.webp$/m);
  expect(compressed.requests.match(/inter-.*/g)).toEqual([expect.stringContaining('-subset-')]);

  for (const name of listing(join(folder, 'dist/assets')).filter((path) => /\.gz$|^photo.*webp$/.test(path)))
    server.files[`/site/assets/${name}`] = (response) => void response.writeHead(404).end();
  const original = await look();
  expect(original.requests).toMatch(/robot\.glb$/m);
  expect(original.problems).toContainEqual(
    expect.stringMatching(/copy of ".*robot.glb" failed, so the original.*404/),
  );
  // The backdrop's blue is about 100 everywhere, so this counts the models.
  expect(original.picture.find(([, , blue]) => Math.abs(blue - 103) > 20).share).toBeGreaterThan(0.02);
  expect(compressed.picture.differenceFrom(original.picture, 16)).toBeLessThan(0.01);
}, 600_000);

it('writes no copies with --no-optimize', async () => {
  const { stdout } = await run('build', 'story.tsx', '--no-posters', '--no-optimize', '--out', 'plain');
  expect(stdout).toMatch(/Scene "all" +([\d.]+ MB) +\1 +\1\n/);
  expect(listing(join(folder, 'plain')).filter((name) => /\.(gz|webp)$|subset/.test(name))).toEqual([]);
  expect(readFileSync(join(folder, 'plain/index.html'), 'utf8')).not.toContain('data-scenewright-assets');
});

it('writes copies into public/ for another bundler, and a module that lists them in production', async () => {
  write(folder, { 'story.optimized.js': 'mine' });
  expect((await run('optimize', 'story.tsx')).stderr).toContain('story.optimized.js was not written by this');
  expect(readFileSync(join(folder, 'story.optimized.js'), 'utf8')).toBe('mine');

  // As in a fresh checkout, the story imports the module before it is there.
  rmSync(join(folder, 'story.optimized.js'));
  write(folder, { 'story.tsx': `import './story.optimized.js';\n${STORY}` });
  expect(await run('optimize', 'story.tsx', '--base', '/app')).toMatchObject({ code: 0, stderr: '' });
  function headIn(NODE_ENV: string) {
    const head: { text: string }[] = [];
    const document = {
      createElement: () => ({ toggleAttribute: () => true }),
      head: { append: head.push.bind(head) },
    };
    runInNewContext(readFileSync(join(folder, 'story.optimized.js'), 'utf8'), {
      document,
      process: { env: { NODE_ENV } },
    });
    return head;
  }
  expect(headIn('development')).toEqual([]);
  const { base, files } = JSON.parse(headIn('production')[0]!.text) as {
    base: string;
    files: { url: string; full: string }[];
  };
  expect([base, files.length]).toEqual(['/app/', MODELS.length + 1]);
  const { full } = files.find(({ url }) => url === './0/robot.glb')!;
  expect(readFileSync(join(folder, 'public', full))).toEqual(
    readFileSync(join(folder, 'dist/assets', basename(full))),
  );
});
