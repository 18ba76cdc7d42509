import { launchBrowser, Picture, serve } from '@scenewright/testing';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

/** Adds up layout shifts, and keeps the last engine to mount that has a stage. */
const WATCH = `window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({ type: 'layout-shift' });
  const engines = [];
  addEventListener('scenewright:mount', ({ detail }) => engines.push(detail));
  Object.defineProperty(window, 'engine', { get: () => engines.findLast(({ isPage }) => !isPage.value) });`;

const LOADED = `document.querySelector('[data-sw-first]')?.clientHeight > 0 && document.fonts.status === 'loaded' &&
  [...document.querySelectorAll('[data-sw-first] img')].every((image) => !image.checkVisibility() || image.naturalWidth > 0)`;

/** One browser for a test file. `visit` opens a built site under a folder, with every script held back. */
export function useSlowVisits() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  return async function visit(site: string, options: BrowserContextOptions, before = '') {
    const server = await serve({}, { '/launch/': site });
    const page = await browser.newPage(options);
    onTestFinished(async () => void (await Promise.all([page.context().close(), server.close()])));
    const problems: string[] = [];
    page.setDefaultTimeout(120_000);
    page.on('pageerror', ({ message }) => problems.push(message));

    /** Keeps the answers to some requests waiting. Resolves to the function that lets them through. */
    async function holdBack(urls: RegExp): Promise<() => void> {
      let release!: () => void;
      const released = new Promise<void>((resolve) => (release = resolve));
      await page.route(urls, (route) => released.then(() => route.continue()));
      return release;
    }

    const releaseScripts = await holdBack(/\.js$/);
    await page.addInitScript(WATCH + before);
    await page.goto(`${server.url}/launch/index.html`, { waitUntil: 'commit' });
    await page.waitForFunction(LOADED);
    const session = await page.context().newCDPSession(page);
    return {
      page,
      problems,
      requests: server.requests,
      holdBack,
      /** Playwright's own waits for the page to have loaded. */
      picture: async () =>
        new Picture(Buffer.from((await session.send('Page.captureScreenshot')).data, 'base64')),
      /** Lets the scripts through, and waits until the player has taken over. */
      async start() {
        releaseScripts();
        await page.locator('[data-sw-first]').waitFor({ state: 'detached' });
      },
    };
  };
}
