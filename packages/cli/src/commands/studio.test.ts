import { launchBrowser, openPage, serve, type TestPage } from '@scenewright/testing';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import type { Browser, Locator } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { BIN, folderWith, listing, scenewright, swatch, userEnv, write } from '../command-line.fixture.ts';

const EMPTY = `// Ours.
import { Scene } from '@scenewright/core';

export default (
  <>
    <Scene key="start" />
  </>
);
`.replaceAll('\n', '\r\n');

const FULLER = `import { Box, Camera, Scene } from '@scenewright/core';
import { shared } from './shared.tsx';
export default function Story() {
  return (
    <>
      <Scene key="a">
        <Camera targetId="lid" />
        <Box id="lid" rotation={[0, Math.PI / 4, 0]} color="red" />
        {shared}
      </Scene>
      <Scene key="b">
        <Box id="lid" colour="blue" />
        {shared}
      </Scene>
    </>
  );
}
`;
const SHARED = `import { Plane } from '@scenewright/core';
export const shared = <Plane id="card" position={[3, 0, 0]} map="/card.svg" />;
`;

// One sitting: each test starts where the last left off.
describe('studio', { timeout: 600_000 }, () => {
  const folder = folderWith({ 'story.tsx': EMPTY, 'shared.tsx': SHARED, 'public/card.svg': swatch('blue') });
  const state = folderWith({});
  let server: ChildProcessWithoutNullStreams;
  let url: URL;
  let browser: Browser;
  let page: TestPage;

  const disk = (name = 'story.tsx') => readFileSync(join(folder, name), 'utf8');
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const idle = () => page.locator('main[aria-busy=false]').waitFor();
  const banners = () => page.locator('.banners').innerText();
  const scenes = () => page.locator('.scene[aria-pressed] .caption').allInnerTexts();

  async function click(...names: (string | RegExp)[]): Promise<void> {
    for (const name of names) {
      await button(name).click();
      if (!(await page.getByRole('dialog').isVisible())) await idle();
    }
  }

  async function type(name: string, text: string): Promise<void> {
    await field(name).fill(text);
    await field(name).blur();
  }

  /** Drags from a point of something, given as fractions of it. `meanwhile` runs before the button is released. */
  async function drag(
    from: Locator,
    [x, y]: number[],
    [dx, dy]: number[],
    meanwhile?: () => Promise<unknown>,
  ) {
    await page.nextFrame();
    const box = (await from.boundingBox())!;
    const [left, top] = [box.x + box.width * x!, box.y + box.height * y!];
    await page.mouse.move(left, top);
    await page.mouse.down();
    await page.mouse.move(left + dx!, top + dy!, { steps: 2 });
    await meanwhile?.();
    await page.mouse.up();
    await idle();
  }

  beforeAll(async () => {
    let printed = '';
    const env = { ...userEnv, XDG_STATE_HOME: state };
    server = spawn(process.execPath, [BIN, 'studio', 'story.tsx', '--port', '0'], { cwd: folder, env });
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (printed += data));
    browser = await launchBrowser();
    url = new URL(await vi.waitUntil(() => /http:\S+/.exec(printed)?.[0], { timeout: 120_000 }));
    page = await openPage(browser, url.href, { viewport: { width: 1000, height: 620 } });
  });
  afterAll(async () => {
    server.kill();
    await browser?.close();
  });

  it('answers on loopback, and only to its own Host, Origin and token', async () => {
    async function statusOf(method: string, path: string, headers: Record<string, string>) {
      const sent = request(new URL(path, url), { method, headers });
      sent.end(method === 'POST' ? '{ "type": "undo" }' : undefined);
      const [response] = (await once(sent, 'response')) as [IncomingMessage];
      return response.resume().statusCode;
    }
    const { origin, search, port } = url;
    const cookie = `scenewright-${port}=${url.searchParams.get('token')}`;
    const api = '/__studio/request';
    expect(url.hostname).toBe('127.0.0.1');
    expect([
      await statusOf('POST', api + search, { origin }),
      await statusOf('GET', '/card.svg', { cookie }),
    ]).toEqual([200, 200]);
    const refused = await Promise.all([
      statusOf('POST', api, { origin, cookie }),
      statusOf('POST', `${api}?token=${'a'.repeat(32)}`, { origin }),
      statusOf('POST', api + search, {}),
      statusOf('POST', api + search, { origin: 'http://elsewhere.test' }),
      statusOf('GET', `/__studio/${search}`, { host: `elsewhere.test:${port}` }),
      statusOf('GET', '/card.svg', {}),
      statusOf('GET', '/card.svg', { cookie, 'sec-fetch-site': 'same-site' }),
    ]);
    expect(refused).toEqual(Array(7).fill(403));
  });

  it('builds three scenes with the mouse alone, keeps them through a reload, and saves them', async () => {
    const surface = page.locator('.surface');
    await idle();
    await click('Add element', 'Box', 'Snap');
    await page.locator('.thumbnail img').waitFor();
    await drag(surface, [0.5, 0.5], [60, 0]);
    const moved = Number(await field('position x').inputValue());
    expect([moved > 0, moved % 0.25]).toEqual([true, 0]);
    await click('Undo: Move box');
    expect(await field('position x').inputValue()).toBe('0');
    await click('Redo: Move box', 'Add element', 'TextBox');
    await drag(page.locator('[data-handle=e]'), [0.5, 0.5], [-0.1 * (await surface.boundingBox())!.width, 0]);
    const text = page.frameLocator('iframe').locator('.sw-box[data-shown]');
    const topOfText = () => text.evaluate((box) => box.style.top);
    await drag(
      page.locator('.region[data-free]'),
      [0.5, 0.5],
      [0, 0.5 * (await surface.boundingBox())!.height],
      () => expect.poll(topOfText).toBe('60%'),
    );

    await click('1 start', 'Duplicate');
    await surface.click();
    await drag(page.locator('.prop:has([aria-label=metalness]) .grip'), [0.5, 0.5], [100, 0]);
    await drag(surface, [0.9, 0.1], [-60, 20]);
    await click('Set camera from view', 'Add scene', 'Add element', 'Sphere', 'Portrait');
    await page.getByText('Edits go to portrait').waitFor();
    await drag(page.locator('.prop:has([aria-label=radius]) .grip'), [0.5, 0.5], [50, 0]);

    await page.reload();
    await expect.poll(scenes).toEqual(['1 start', '2 start-2', '3 scene-3']);
    expect([disk(), await page.locator('.saved').innerText()]).toEqual([EMPTY, 'Unsaved']);
    await click('Wide', 'Save');
    expect(
      disk()
        .replace(/\[[-\d., ]+\]/g, '[…]')
        .split('\r\n'),
    ).toEqual([
      '// Ours.',
      "import { Box, Camera, Scene, Sphere, TextBox } from '@scenewright/core';",
      '',
      'export default (',
      '  <>',
      '    <Scene key="start">',
      '      <Box id="box" position={[…]} />',
      '      <TextBox id="text" x={0.06} y={0.6} w={0.3} h={0.2}>',
      '        <h1>Headline</h1>',
      '      </TextBox>',
      '    </Scene>',
      '    <Scene key="start-2">',
      '      <Box id="box" position={[…]} metalness={0.5} />',
      '      <TextBox id="text" x={0.06} y={0.6} w={0.3} h={0.2}>',
      '        <h1>Headline</h1>',
      '      </TextBox>',
      '      <Camera mode="world" position={[…]} target={[…]} />',
      '    </Scene>',
      '    <Scene key="scene-3">',
      '      <Sphere id="sphere" portrait={{ radius: 1 }} />',
      '    </Scene>',
      '  </>',
      ');',
      '',
    ]);
    expect([await page.locator('.saved').innerText(), page.problems]).toEqual(['Saved', []]);
  });

  it('has saved a story that builds and plays, with nothing of the studio in the site', async () => {
    const out = folderWith({});
    expect(await scenewright(folder, 'build', 'story.tsx', '--out', out)).toMatchObject({
      code: 0,
      stderr: '',
    });
    const scripts = listing(out).filter((name) => name.endsWith('.js'));
    expect(
      scripts.filter((name) => /__studio|TransformControls/.test(readFileSync(join(out, name), 'utf8'))),
    ).toEqual([]);
    const site = await serve({}, { '/': out });
    const played = await openPage(browser, `${site.url}/index.html`, {
      viewport: { width: 320, height: 180 },
    });
    onTestFinished(async () => void (await Promise.all([played.context().close(), site.close()])));
    const shownText = () => played.locator('.sw-box[data-shown]').allInnerTexts();
    await expect.poll(shownText).toEqual(['Headline']);
    await played.evaluate('scrollTo(0, 1e6)');
    await expect.poll(shownText).toEqual([]);
    await expect
      .poll(async () => (await played.picture()).find(([r, g, b]) => r + g + b > 300).share)
      .toBeGreaterThan(0.005);
    expect(played.problems).toEqual([]);
  });

  it('follows the disk, and selects the element of a diagnostic or of an asset', async () => {
    write(folder, { 'story.tsx': FULLER });
    await expect.poll(scenes).toEqual(['1 a', '2 b']);
    await click(/^Problems/, /^unknown-prop/);
    expect([
      await field('id').inputValue(),
      await page.locator('.scene[aria-pressed=true]').innerText(),
    ]).toEqual(['lid', '2 b']);
    await click('Assets', 'a › card map');
    expect(await field('map').inputValue()).toBe('/card.svg');
  });

  it('warns of shared JSX, leaves computed values alone, and edits across scenes and files', async () => {
    await page.getByText('This JSX is shared.').waitFor();
    await type('opacity', '0.5');
    await click('Change them all', 'Outline', 'lid Box');
    await button('[0, Math.PI / 4, 0]').waitFor();
    expect(await field('rotation y').count()).toBe(0);
    await type('color', 'no such colour');
    expect(await banners()).toContain('color expected a CSS colour');
    await click('All 2 scenes');
    await type('color', 'gold');
    await type('id', 'top');
    await click('This scene', 'Save');
    expect(disk()).toBe(
      FULLER.replaceAll('"lid"', '"top"').replace('"red"', '"gold"').replace('"blue"', '"blue" color="gold"'),
    );
    expect(disk('shared.tsx')).toBe(SHARED.replace(' />', ' opacity={0.5} />'));
  });

  it('offers to delete what refers to an element, and keeps both versions of a file that changed meanwhile', async () => {
    await click('Delete');
    expect(await page.getByRole('dialog').innerText()).toContain('a › Camera: targetId="top"');
    await click('Remove them too');
    const before = disk();
    write(folder, { 'story.tsx': FULLER });
    await expect.poll(banners).toContain('story.tsx has changed on disk');
    await click('Keep mine');
    expect(disk()).toBe(before.replace(' targetId="top"', '').replace(/.*Math\.PI.*\n/, ''));
    expect(disk('story.disk-1.tsx')).toBe(FULLER);
  });

  it('keeps the last good preview through a syntax error, and refuses edits until it is mended', async () => {
    write(folder, { 'story.tsx': FULLER.replace('</>', '<') });
    await expect.poll(banners).toContain('has a syntax error');
    await page.reload();
    await expect.poll(scenes).toEqual(['1 a', '2 b']);
    await click('Add scene');
    expect(await banners()).toContain('Correct it in the code first');
    write(folder, { 'story.tsx': FULLER.replace('key="b"', 'key="mended"') });
    await expect.poll(scenes).toEqual(['1 a', '2 mended']);
  });
});
