import { fileURLToPath } from 'node:url';
import type { Browser, CDPSession } from 'playwright-core';
import { afterAll } from 'vitest';
import { launchBrowser, openPage, type TestPage } from '../browser.ts';
import { bundle } from '../bundle.ts';
import { FIXTURE_HTML } from '../fixtures.ts';
import { Picture } from '../picture.ts';
import { serve, type Files, type TestServer } from '../serve.ts';
import type { Stage } from './stage.tsx';
import { VIEWPORT, type Moment } from './stories.tsx';

/** What the page can fetch. */
export interface Served {
  readonly files?: Files;
  /** Folders, by URL prefix. */
  readonly folders?: Record<string, string>;
}

/** What a moment looks like. */
export interface Sight {
  readonly picture: Picture;
  readonly markup: string;
}

/** A page's own furniture would pass for the effect of a prop. */
const HIDE_STATUS = '<style>.sw-diagnostics,.sw-loading,.sw-pause{display:none!important}</style>';

/** Drives the one page of a suite, which opens when a test first needs it. */
export function useStage(fixture: URL, { files, folders }: Served) {
  let browser: Browser | undefined;
  let server: TestServer | undefined;
  let opening: Promise<{ page: TestPage; session: CDPSession }> | undefined;
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function open() {
    const scripts = await bundle(`import suite from ${JSON.stringify(fileURLToPath(fixture))};
      import { createStage } from './conformance/stage.tsx';
      window.stage = createStage(suite);`);
    server = await serve({ '/': FIXTURE_HTML + HIDE_STATUS, ...scripts, ...files }, folders);
    browser = await launchBrowser();
    const page = await openPage(browser, server.url, { viewport: VIEWPORT });
    if (page.problems.length > 0) throw new Error(page.problems.join('\n'));
    return { page, session: await page.context().newCDPSession(page) };
  }

  const opened = () => (opening ??= open());

  async function call<Name extends keyof Stage>(name: Name, ...args: Parameters<Stage[Name]>) {
    const { page } = await opened();
    return page.evaluate<Awaited<ReturnType<Stage[Name]>>>(`stage.${name}(...${JSON.stringify(args)})`);
  }

  return {
    call,
    counters: async () => (await opened()).page.counters(),
    async see(moment: Moment): Promise<Sight> {
      await call('seek', moment);
      const { page, session } = await opened();
      const [{ data }, markup] = await Promise.all([
        session.send('Page.captureScreenshot', { optimizeForSpeed: true }),
        page.evaluate<string>('document.querySelector("#root").innerHTML'),
      ]);
      return { picture: new Picture(Buffer.from(data, 'base64')), markup };
    },
    /** Diagnostics, console errors and uncaught errors since it was last asked. */
    async takeProblems(): Promise<unknown[]> {
      return [...(await call('takeDiagnostics')), ...(await opened()).page.problems.splice(0)];
    },
  };
}

export type StageDriver = ReturnType<typeof useStage>;
