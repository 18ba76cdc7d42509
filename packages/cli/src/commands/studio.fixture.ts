import { launchBrowser, openPage, type TestPage } from '@scenewright/testing';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Locator } from 'playwright-core';
import { afterAll, beforeAll, vi } from 'vitest';
import { BIN, folderWith, userEnv, type Files } from '../command-line.fixture.ts';

/** Keeps the engine of the story's page where a test can read what it shows. */
const HOLD_ENGINE = `addEventListener('scenewright:mount', ({ detail }) => (top.engines ??= []).push(detail))`;
export const ENGINE = 'engines.findLast((engine) => engine.timeline.value?.scenes.length)';

type Pair = readonly [number, number];

/** The command on a folder, and its editor in a browser, for all the tests of a file. */
export class Sitting {
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;
  /** All that the command has printed. */
  printed = '';
  url!: URL;
  browser!: Browser;
  page!: TestPage;

  constructor(files: Files, env: NodeJS.ProcessEnv = {}) {
    this.folder = folderWith(files);
    this.env = { ...userEnv, XDG_STATE_HOME: folderWith({}), ...env };
    let stop = () => {};
    beforeAll(async () => {
      const server = spawn(process.execPath, [BIN, 'studio', 'story.tsx', '--port', '0'], {
        cwd: this.folder,
        env: this.env,
      });
      stop = () => server.kill('SIGINT');
      for (const stream of [server.stdout, server.stderr])
        stream.on('data', (data) => (this.printed += data));
      this.browser = await launchBrowser();
      this.url = new URL(await vi.waitUntil(() => /http:\S+/.exec(this.printed)?.[0], { timeout: 120_000 }));
      this.page = await openPage(this.browser, this.url.href, {
        viewport: { width: 1000, height: 620 },
        // The story is always laid out at full size, and software rendering pays by the pixel.
        deviceScaleFactor: 0.5,
        before: (page) => page.addInitScript(HOLD_ENGINE),
      });
      await this.idle();
    });
    afterAll(async () => {
      stop();
      await this.browser?.close();
    });
  }

  readonly disk = (name = 'story.tsx') => readFileSync(join(this.folder, name), 'utf8');
  readonly button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });
  readonly field = (name: string) => this.page.locator(`:is(input, textarea)[aria-label="${name}"]`);
  readonly idle = () => this.page.locator('main[aria-busy=false], dialog').first().waitFor();
  readonly banners = () => this.page.locator('.banners').innerText();
  readonly scenes = () => this.page.locator('.scene[aria-pressed] .caption').allInnerTexts();

  readonly click = async (...names: (string | RegExp)[]): Promise<void> => {
    for (const name of names) {
      await this.button(name).click();
      await this.idle();
    }
  };

  readonly type = async (name: string, text: string): Promise<void> => {
    await this.field(name).fill(text);
    await this.field(name).blur();
    await this.idle();
  };

  /** Drags from a point of something, given as fractions of it. `meanwhile` runs before the button is released. */
  readonly drag = async (from: Locator, [x, y]: Pair, [dx, dy]: Pair, meanwhile?: () => Promise<unknown>) => {
    const { mouse } = this.page;
    await this.page.nextFrame();
    await from.scrollIntoViewIfNeeded();
    const box = (await from.boundingBox())!;
    const [left, top] = [box.x + box.width * x, box.y + box.height * y];
    await mouse.move(left, top);
    await mouse.down();
    await mouse.move(left + dx, top + dy, { steps: 2 });
    await meanwhile?.();
    await mouse.up();
    await this.idle();
  };
}
