import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Picture, serve, type TestServer } from '../index.ts';
import { launchFirefox } from './firefox.ts';
import type { Tab } from './tab.ts';
import { launchWebKit } from './webkit.ts';

const { FIREFOX_PATH, WEBKIT_DRIVER_PATH, SHORT_PASS, BROWSER_PICTURES } = process.env;
const root = join(import.meta.dirname, '../../../../apps/examples');

const ENGINES = [
  { engine: 'firefox', path: FIREFOX_PATH, launch: launchFirefox },
  { engine: 'webkit', path: WEBKIT_DRIVER_PATH, launch: launchWebKit },
].filter(({ path }) => path);

/** The short pass has shapes, a model, a diagram, charts and slides. */
const names = SHORT_PASS
  ? ['launch', 'robot', 'web-shop', 'data-story', 'talk']
  : readdirSync(join(root, 'src')).filter((name) => existsSync(join(root, 'src', name, 'about.json')));
const points = SHORT_PASS ? [0, 0.6] : [0, 0.2, 0.4, 0.6, 0.8, 1];
const size = SHORT_PASS ? { width: 800, height: 450 } : { width: 1280, height: 720 };

/** In the page, since classic WebDriver does not pass the console on. */
const RECORD_PROBLEMS = `<script>
  window.problems = [];
  addEventListener('error', ({ message }) => problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  console.error = console.warn = (...parts) => problems.push(parts.join(' '));
</script>`;

/** These engines refuse some calls that Chromium takes, and tell only their own console. */
const GL_ERRORS = `[...document.querySelectorAll('canvas')].flatMap((canvas) => canvas.getContext('webgl2')?.getError() || [])`;

describe.runIf(ENGINES.length > 0)('under `npm run test:firefox` and `npm run test:webkit`', () => {
  let outDir: string;
  let server: TestServer;

  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'scenewright-engines-'));
    await build({ root, logLevel: 'error', build: { outDir, minify: false, reportCompressedSize: false } });
    const html = readFileSync(join(outDir, 'index.html'), 'utf8').replace('<title>', `${RECORD_PROBLEMS}$&`);
    server = await serve({ '/': html }, { '/': outDir });
  });
  afterAll(async () => {
    await server?.close();
    rmSync(outDir, { recursive: true });
  });

  describe.each(ENGINES)('in $engine', ({ engine, path, launch }) => {
    let tab: Tab;
    beforeAll(async () => void (tab = await launch(path!, size)));
    afterAll(() => tab?.close());

    async function whenReady(): Promise<void> {
      await expect.poll(() => tab.evaluate('Boolean(window.engine)')).toBe(true);
      await tab.evaluate('engine.pause(), engine.ready');
    }

    const open = (name: string) => tab.goto(`${server.url}/?example=${name}`).then(whenReady);

    it.each(names)('the example "%s" draws from end to end, with no error or diagnostic', async (name) => {
      await open(name);
      for (const progress of points) {
        await tab.evaluate(`engine.seek(${progress}), engine.drawn()`);
        // `drawn` resolves inside its frame, which the window may not show yet.
        await tab.evaluate(
          'new Promise((shown) => requestAnimationFrame(() => requestAnimationFrame(shown)))',
        );
        const picture = new Picture(await tab.screenshot());
        if (BROWSER_PICTURES) {
          mkdirSync(BROWSER_PICTURES, { recursive: true });
          writeFileSync(join(BROWSER_PICTURES, `${engine}-${name}-${progress.toFixed(1)}.png`), picture.png);
        }
        expect(await tab.evaluate(GL_ERRORS), `WebGL errors at ${progress}`).toEqual([]);
        const corner = picture.at(0, 0);
        const drawn = picture.find((color) =>
          color.some((channel, index) => Math.abs(channel - corner[index]!) > 60),
        );
        expect(drawn.share, `at ${progress}`).toBeGreaterThan(0.005);
      }
      expect(await tab.evaluate('problems')).toEqual([]);
    });

    it('`drawn` waits for the icons that a jump brings', async () => {
      await open('web-shop');
      const pixels = `engine.drawn().then(() => document.querySelector('.sw-canvas canvas').toDataURL())`;
      const first = await tab.evaluate(`engine.seek(0.6), ${pixels}`);
      await tab.screenshot();
      expect(first === (await tab.evaluate(pixels))).toBe(true);
    });

    it('a story follows the wheel and the keys, and keeps its place through a reload', async () => {
      await open('web-shop');
      const resting = () => tab.evaluate<number>('engine.progress === engine.destination && engine.progress');
      await tab.evaluate('engine.seek(0), engine.drawn()');
      await tab.wheel(300);
      await expect.poll(resting).toBeGreaterThan(0);
      const first = await tab.evaluate('engine.sceneId');
      await tab.pressPageDown();
      await expect.poll(() => tab.evaluate('engine.sceneId')).not.toBe(first);
      await expect.poll(resting).toBeTruthy();
      const progress = await resting();
      await tab.reload();
      await whenReady();
      await expect.poll(resting).toBeCloseTo(progress, 3);
      expect(await tab.evaluate('problems')).toEqual([]);
    });

    it('brushing a chart selects none of the page’s text', async () => {
      await open('dashboard');
      const chart = `document.querySelector('[role=application]')`;
      await expect.poll(() => tab.evaluate(`Boolean(${chart})`)).toBe(true);
      const [x, y] = await tab.evaluate<[number, number]>(`(() => {
        const chart = ${chart};
        chart.scrollIntoView({ block: 'center' });
        chart.addEventListener('pointerup', () => (window.brushed = true));
        const { x, y, width, height } = chart.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      })()`);
      await tab.drag([x, y], [5, 5]);
      expect(await tab.evaluate('[window.brushed, String(getSelection())]')).toEqual([true, '']);
    });
  });
});
