import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchFirefox } from '../firefox.ts';
import { Picture, serve } from '../index.ts';

const { FIREFOX_PATH, FIREFOX_PICTURES } = process.env;
const root = join(import.meta.dirname, '../../../../apps/examples');
const names = readdirSync(join(root, 'src')).filter((name) =>
  existsSync(join(root, 'src', name, 'about.json')),
);

/** Firefox refuses some calls that Chromium takes, and tells only its own console. */
const GL_ERRORS = `[...document.querySelectorAll('canvas')].flatMap((canvas) => canvas.getContext('webgl2')?.getError() || [])`;

describe.runIf(FIREFOX_PATH)('in Firefox, under `npm run test:firefox`', () => {
  let outDir;
  let browser;
  let server;

  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'scenewright-firefox-'));
    await build({ root, logLevel: 'error', build: { outDir, minify: false, reportCompressedSize: false } });
    server = await serve({}, { '/': outDir });
    browser = await launchFirefox(FIREFOX_PATH);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(outDir, { recursive: true });
  });

  async function open(name) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const problems = [];
    page.setDefaultTimeout(0);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(`${server.url}/?example=${name}`);
    await page.waitForFunction('window.engine');
    await page.evaluate('engine.pause(), engine.ready');
    return { page, problems };
  }

  it.each(names)('the example "%s" draws from end to end, with no error or diagnostic', async (name) => {
    const { page, problems } = await open(name);
    for (const progress of [0, 0.2, 0.4, 0.6, 0.8, 1]) {
      await page.evaluate(`engine.seek(${progress}), engine.drawn()`);
      const picture = new Picture(Buffer.from(await page.screenshot({ captureBeyondViewport: false })));
      if (FIREFOX_PICTURES) {
        mkdirSync(FIREFOX_PICTURES, { recursive: true });
        writeFileSync(join(FIREFOX_PICTURES, `${name}-${progress.toFixed(1)}.png`), picture.png);
      }
      expect(await page.evaluate(GL_ERRORS), `WebGL errors at ${progress}`).toEqual([]);
      const corner = picture.at(0, 0);
      const drawn = picture.find((color) =>
        color.some((channel, index) => Math.abs(channel - corner[index]) > 60),
      );
      expect(drawn.share, `at ${progress}`).toBeGreaterThan(0.005);
    }
    expect(problems).toEqual([]);
  });

  it('a story follows the wheel and the keys, and keeps its place through a reload', async () => {
    const { page, problems } = await open('web-shop');
    const resting = () => page.evaluate('engine.progress === engine.destination && engine.progress');
    await page.mouse.wheel({ deltaY: 300 });
    await expect.poll(resting).toBeGreaterThan(0);
    const first = await page.evaluate('engine.sceneId');
    await page.keyboard.press('PageDown');
    await expect.poll(() => page.evaluate('engine.sceneId')).not.toBe(first);
    await expect.poll(resting).toBeTruthy();
    const progress = await resting();
    await page.reload();
    await page.waitForFunction('window.engine');
    await page.evaluate('engine.ready');
    await expect.poll(resting).toBeCloseTo(progress, 3);
    expect(problems).toEqual([]);
  });
});
