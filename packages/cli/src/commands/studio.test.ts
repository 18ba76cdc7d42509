import { openPage, serve } from '@scenewright/testing';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Cookie } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BIN, folderWith, listing, scenewright, swatch, write } from '../command-line.fixture.ts';
import { Sitting } from './studio.fixture.ts';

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
  const studio = new Sitting({ 'story.tsx': EMPTY, 'shared.tsx': SHARED, 'public/card.svg': swatch('blue') });
  const { folder, disk, button, field, banners, scenes, click, type, drag } = studio;

  it('answers on loopback, and only to its own Host, Origin and token', async () => {
    const { url, page } = studio;
    async function statusOf(method: string, path: string, headers: Record<string, string>) {
      const sent = request(new URL(path, url), { method, headers });
      sent.end(method === 'POST' ? '{ "type": "undo" }' : undefined);
      const [response] = (await once(sent, 'response')) as [IncomingMessage];
      return response.resume().statusCode;
    }
    const { origin, search, port } = url;
    const [{ name, value }] = (await page.context().cookies()) as [Cookie];
    const cookie = `${name}=${value}`;
    const api = '/__studio/request';
    expect(url.hostname).toBe('127.0.0.1');
    expect([
      await statusOf('POST', api + search, { origin }),
      await statusOf('GET', '/card.svg', { cookie }),
    ]).toEqual([200, 200]);
    const refused = await Promise.all([
      statusOf('POST', api, { origin, cookie }),
      // A browser shows the cookie to other ports too, so it must not do for the token.
      statusOf('POST', `${api}?token=${value}`, { origin }),
      statusOf('POST', `${api}?token=${'a'.repeat(32)}`, { origin }),
      statusOf('POST', api + search, {}),
      statusOf('POST', api + search, { origin: 'http://elsewhere.test' }),
      statusOf('GET', `/__studio/${search}`, { host: `elsewhere.test:${port}` }),
      statusOf('GET', '/card.svg', {}),
      statusOf('GET', '/card.svg', { cookie, 'sec-fetch-site': 'same-site' }),
    ]);
    expect(refused).toEqual(Array(8).fill(403));

    function upgrade(headers: Record<string, string>): Promise<number | undefined> {
      const handshake = {
        connection: 'upgrade',
        upgrade: 'websocket',
        'sec-websocket-version': '13',
        'sec-websocket-key': Buffer.alloc(16).toString('base64'),
        'sec-websocket-protocol': 'vite-hmr',
      };
      const sent = request(origin, { headers: { ...handshake, ...headers } }).end();
      return once(sent, 'upgrade').then(([response]) => (response as IncomingMessage).destroy().statusCode);
    }
    expect(await upgrade({ cookie })).toBe(101);
    await expect(upgrade({})).rejects.toThrow();
  });

  it('refuses a second studio on the story, which would write over its unsaved edits', async () => {
    const options = { cwd: folder, env: studio.env, timeout: 120_000 };
    await expect(
      promisify(execFile)(process.execPath, [BIN, 'studio', 'story.tsx', '--port', '0'], options),
    ).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('is already open in a studio') });
  });

  it('builds three scenes with the mouse alone, keeps them through a reload, and saves them', async () => {
    const { page } = studio;
    const surface = page.locator('.surface');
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
    expect(await scenewright(folder, 'build', 'story.tsx', '--no-posters', '--out', out)).toMatchObject({
      code: 0,
      stderr: '',
    });
    const scripts = listing(out).filter((name) => name.endsWith('.js'));
    expect(
      scripts.filter((name) => /__studio|TransformControls/.test(readFileSync(join(out, name), 'utf8'))),
    ).toEqual([]);
    const site = await serve({}, { '/': out });
    const played = await openPage(studio.browser, `${site.url}/index.html`, {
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
      await studio.page.locator('.scene[aria-pressed=true]').innerText(),
    ]).toEqual(['lid', '2 b']);
    await expect.poll(() => studio.printed).toMatch(/story\.tsx:12\s+warning\s+unknown-prop/);
    await click('Assets', 'a › card map');
    expect(await field('map').inputValue()).toBe('/card.svg');
  });

  it('warns of shared JSX, leaves computed values alone, and edits across scenes and files', async () => {
    await studio.page.getByText('This JSX is shared.').waitFor();
    await type('opacity', '0.5');
    await click('Change them all', 'Outline', 'lid Box');
    await button('[0, Math.PI / 4, 0]').waitFor();
    expect(await field('rotation y').count()).toBe(0);
    await type('color', 'no such colour');
    expect(await banners()).toContain('color expected a CSS colour');
    await click('All 2 scenes');
    await type('color', 'oklch(0.7 0.1 200)');
    expect(await banners()).not.toContain('oklch');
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
    expect(await studio.page.getByRole('dialog').innerText()).toContain('a › Camera: targetId="top"');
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
    await studio.page.reload();
    await expect.poll(scenes).toEqual(['1 a', '2 b']);
    await click('Add scene');
    expect(await banners()).toContain('Correct it in the code first');
    write(folder, { 'story.tsx': FULLER.replace('key="b"', 'key="mended"') });
    await expect.poll(scenes).toEqual(['1 a', '2 mended']);
  });
});
