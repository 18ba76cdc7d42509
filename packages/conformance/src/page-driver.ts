import type { SceneEngineHandle } from '@scenewright/core';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, CDPSession, JSHandle } from 'playwright-core';
import { afterAll } from 'vitest';
import { bundle } from './browser/bundle.ts';
import { launchBrowser, openPage, type TestPage } from './browser/open-page.ts';
import { PAGE_HTML } from './browser/page-html.ts';
import { Picture } from './browser/picture.ts';
import { serve, type TestServer } from './browser/serve.ts';
import type { StoryName, StoryPlayer } from './page/story-player.tsx';
import { VIEWPORT, type ScenePoint } from './stories.tsx';
import type { Act, ConformanceOptions } from './suite.ts';

/** For one test, in milliseconds. WebGL is rendered in software, and Vitest's default is five seconds. */
export const TIMEOUT = 180_000;

/** What the page shows at one point of a story. */
export interface Capture {
  readonly picture: Picture;
  readonly markup: string;
}

/** The player's own status would pass for the effect of a prop. */
const HIDE_STATUS = '<style>.sw-diagnostics,.sw-loading,.sw-pause{display:none!important}</style>';

/** Source or built output, whichever this file is. */
const PAGE_MODULE = join(import.meta.dirname, `page/index${extname(import.meta.filename)}`);

/** Drives the one page of a suite, which opens when a test first needs it. */
export function usePageDriver(fixture: URL, { files, folders }: ConformanceOptions) {
  let browser: Browser | undefined;
  let server: TestServer | undefined;
  let opening: Promise<{ page: TestPage; session: CDPSession }> | undefined;
  afterAll(() => Promise.all([browser?.close(), server?.close()]), TIMEOUT);

  async function open() {
    const path = fileURLToPath(fixture);
    const entry = `import suite from ${JSON.stringify(path)};
      import { start } from ${JSON.stringify(PAGE_MODULE)};
      start(suite);`;
    const scripts = await bundle(entry, { root: dirname(path) });
    server = await serve({ '/': PAGE_HTML + HIDE_STATUS, ...scripts, ...files }, folders);
    browser = await launchBrowser();
    const page = await openPage(browser, server.url, { viewport: VIEWPORT });
    if (page.problems.length > 0) throw new Error(page.problems.join('\n'));
    return { page, session: await page.context().newCDPSession(page) };
  }

  const opened = () => (opening ??= open());

  async function call<Name extends keyof StoryPlayer>(name: Name, ...args: Parameters<StoryPlayer[Name]>) {
    const { page } = await opened();
    return page.evaluate<Awaited<ReturnType<StoryPlayer[Name]>>>(
      `storyPlayer.${name}(...${JSON.stringify(args)})`,
    );
  }

  return {
    call,
    counters: async () => (await opened()).page.counters(),
    async capture(point: ScenePoint): Promise<Capture> {
      await call('seek', point);
      const { page, session } = await opened();
      const [{ data }, markup] = await Promise.all([
        session.send('Page.captureScreenshot', { optimizeForSpeed: true }),
        page.evaluate<string>('document.querySelector("#root").innerHTML'),
      ]);
      return { picture: new Picture(Buffer.from(data, 'base64')), markup };
    },
    /** Runs `act` on a story in an engine of its own. `calls` counts those of the prop's function meanwhile. */
    async play(story: StoryName, act: Act): Promise<{ observed: unknown; calls: number }> {
      const { page } = await opened();
      await call('unmount');
      await call('show', story);
      await call('seek', [0, 0]);
      const engine: JSHandle<SceneEngineHandle> = await page.evaluateHandle('storyPlayer.engine()');
      try {
        await call('takeCalls');
        const observed = await act({ page, engine });
        await page.nextFrame();
        return { observed, calls: await call('takeCalls') };
      } finally {
        await engine.dispose();
        // Off the page, or it would hover over the next picture.
        await page.mouse.move(-1, -1);
        await call('unmount');
      }
    },
    /** Diagnostics, console errors and uncaught errors since it was last asked. */
    async takeProblems(): Promise<unknown[]> {
      return [...(await call('takeDiagnostics')), ...(await opened()).page.problems.splice(0)];
    },
  };
}

export type PageDriver = ReturnType<typeof usePageDriver>;
