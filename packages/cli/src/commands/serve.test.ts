import { launchBrowser, openPage, type TestPage } from '@scenewright/testing';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { BIN, folderWith, listing, userEnv } from '../command-line.fixture.ts';

const TALK = `---
renderer: canvas
---

# Opening

<!-- Welcome them, and **mention the exits**. -->

---

# Plan

<v-clicks>

- Rehearse
- Cache

</v-clicks>

<!-- Pause after each point. -->

---

# Vote

\`\`\`poll id=lunch
- Soup
- <b>Salad</b>
\`\`\`
`;

// One talk: each test starts where the last left off.
describe('serve', () => {
  const folder = folderWith({ 'talk.md': TALK });
  const temporary = folderWith({});
  let server: ChildProcess;
  let printed: string;
  let browser: Browser;
  let projector: TestPage, remote: TestPage, visitor: TestPage;

  function start(port: string): void {
    const env = {
      ...userEnv,
      TMPDIR: temporary,
      SCENEWRIGHT_CACHE: join(temporary, 'cache'),
      SCENEWRIGHT_SECRET: undefined,
    };
    server = spawn(process.execPath, [BIN, 'serve', 'talk.md', '--port', port, '--no-optimize'], {
      cwd: folder,
      env,
    });
    printed = '';
    for (const stream of [server.stdout!, server.stderr!]) stream.on('data', (data) => (printed += data));
  }
  const addressOf = (name: string) => new RegExp(`^${name} +(\\S+)`, 'm').exec(printed)![1];
  const press = (page: TestPage, name: RegExp | string) => page.getByRole('button', { name }).last().click();
  const placeOf = (page: TestPage) =>
    page
      .evaluate<string>('globalThis.shown?.deck.place.get()')
      .then((place) => Object.values(place ?? {}).join('.'));
  const open = (name: string, width: number, height: number) =>
    openPage(browser, addressOf(name), {
      viewport: { width, height },
      reducedMotion: 'reduce',
      before: (page) =>
        page.addInitScript(
          `addEventListener('scenewright:deck', ({ detail }) => (globalThis.shown = detail.presentation))`,
        ),
    });

  beforeAll(async () => {
    start('0');
    browser = await launchBrowser();
    await vi.waitUntil(() => printed.includes('Only this machine') || server.exitCode !== null, {
      timeout: 150_000,
    });
    expect(printed).toMatch(/^Audience +http:\/\/127\.0\.0\.1:\d+\/$/m);
  });
  afterAll(async () => {
    server.kill();
    await browser?.close();
  });

  it('keeps the notes and the secret from whoever lacks the secret', async () => {
    const secret = new URL(addressOf('Presenter')).searchParams.get('secret')!;
    const project = readdirSync(temporary).find((name) => name.startsWith('scenewright-'))!;
    const sites = join(temporary, project, 'sites');
    const textOf = (site: string) =>
      listing(join(sites, site))
        .map((path) => join(sites, site, path))
        .filter((file) => statSync(file).isFile())
        .map((file) => readFileSync(file, 'utf8'))
        .join();
    const [audience, presenter] = ['audience', 'presenter'].map(textOf);
    expect(audience.includes('Rehearse')).toBe(true);
    for (const text of ['Welcome them', 'mention the exits', 'Pause after', secret])
      expect([text, audience.includes(text), presenter.includes(text)]).toEqual([text, false, true]);
    for (const path of [
      'presenter/',
      'presenter/index.html',
      'presenter/?secret=wrong',
      'presenter/assets/licenses.md',
    ])
      expect((await fetch(addressOf('Audience') + path)).status).toBe(403);
  });

  it('is driven from a remote, while the projector and a late visitor follow', async () => {
    projector = await open('Presenter', 480, 270);
    expect(projector.url()).not.toContain('secret');
    remote = await open('Remote', 320, 560);
    const notes = remote.getByRole('region', { name: 'Notes' });
    await expect.poll(() => notes.innerText()).toBe('Welcome them, and mention the exits.');
    await press(remote, /^Next Plan/);
    await press(remote, /^Next Step 1 of 2/);
    await expect.poll(() => placeOf(projector)).toBe('1.1');
    expect(await notes.innerText()).toBe('Pause after each point.');

    visitor = await open('Audience', 320, 560);
    await expect.poll(() => placeOf(visitor)).toBe('1.1');
    await projector.keyboard.press('ArrowRight');
    await expect.poll(() => Promise.all([remote, visitor].map(placeOf))).toEqual(['1.2', '1.2']);
    await press(remote, 'Blank');
    await expect.poll(() => visitor.evaluate('shown.blank.get()')).toBe('black');
    await press(remote, 'Blank');
    await expect.poll(() => visitor.evaluate('shown.blank.get()')).toBeUndefined();
  });

  it('shows a visitor what the presenter draws', async () => {
    await projector.keyboard.press('d');
    await projector.locator('.sw-ink').waitFor({ state: 'attached' });
    await projector.mouse.move(120, 135);
    await projector.mouse.down();
    await projector.mouse.move(360, 135);
    await projector.mouse.up();
    await projector.keyboard.press('d');
    await expect
      .poll(() => visitor.evaluate('shown.ink.strokes.get()[0]?.points.at(-1)'))
      .toEqual([0.75, 0.5]);
    await expect.poll(() => visitor.locator('.sw-ink-strokes path').count()).toBe(1);
  });

  it('lets a visitor wander off alone, and return', async () => {
    await visitor.keyboard.press('Home');
    await press(remote, /^Next Vote/);
    await expect.poll(() => placeOf(projector)).toBe('2.0');
    expect(await placeOf(visitor)).toBe('0.0');
    await press(visitor, 'Back to the presenter');
    await expect.poll(() => placeOf(visitor)).toBe('2.0');
  });

  it('charts a vote, which may be changed', async () => {
    const shares = () => projector.locator('table tbody tr').allTextContents();
    await press(visitor, 'Soup');
    await expect.poll(shares).toEqual(['Soup100%', '<b>Salad</b>0%']);
    await press(visitor, '<b>Salad</b>');
    await expect.poll(shares).toEqual(['Soup0%', '<b>Salad</b>100%']);
    expect([projector, remote, visitor].flatMap(({ problems }) => problems)).toEqual([]);
  });

  it('goes on without the server, and rejoins one that is started again', async () => {
    const { port } = new URL(addressOf('Audience'));
    await remote.close();
    server.kill();
    await once(server, 'exit');
    await projector.keyboard.press('Home');
    await expect.poll(() => placeOf(projector)).toBe('0.0');
    start(port);
    await expect.poll(() => placeOf(visitor)).toBe('0.0');
    await expect.poll(() => projector.locator('.sw-poll output').textContent()).toBe('1 vote');
  });
});
