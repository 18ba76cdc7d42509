import {
  launchBrowser,
  openPage,
  PAGE_HTML,
  serve,
  type Files,
  type OpenOptions,
  type TestPage,
  type TestServer,
} from '@scenewright/conformance/tooling';
import type { Diagnostic } from '@scenewright/core';
import { fileURLToPath } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { bundle } from './bundle.ts';

export interface FixturePage extends TestPage {
  /** Seeks the probed engine, and waits until that is drawn. */
  seek(progress: number): Promise<void>;
  progress(): Promise<number>;
  sceneId(): Promise<string | undefined>;
  diagnostics(): Promise<Diagnostic[]>;
}

interface FixtureOptions {
  readonly files?: Files;
  /** Folders to serve, by URL prefix. */
  readonly folders?: Record<string, string>;
  readonly production?: boolean;
  readonly browserArgs?: string[];
  /** Whether pages have scrollbars, which take up room. */
  readonly scrollbars?: boolean;
}

interface FixtureOpenOptions extends OpenOptions {
  /** JSON props for the fixture. */
  readonly props?: object;
  readonly hash?: string;
  /** Whether to wait for the probed engine's `ready`. Default `true`. */
  readonly wait?: boolean;
}

/**
 * Bundles a `.fixture.tsx` module once for a test file. `open` shows one of the components that it exports,
 * in a page that is closed after the test.
 */
export function useFixtures(module: URL, options: FixtureOptions = {}) {
  let browser: Browser;
  let server: TestServer;

  beforeAll(async () => {
    const entry = `import * as fixtures from ${JSON.stringify(fileURLToPath(module))};
      import { mountFixture } from './page.ts';
      mountFixture(fixtures);`;
    const scripts = await bundle(entry, options);
    server = await serve({ '/': PAGE_HTML, ...scripts, ...options.files }, options.folders);
    browser = await launchBrowser(options.browserArgs, options);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    server.requests.length = 0;
    server.headers.clear();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function open(
    fixture: string,
    { props = {}, hash = '', wait = true, ...rest }: FixtureOpenOptions = {},
  ): Promise<FixturePage> {
    const query = new URLSearchParams({ fixture, props: JSON.stringify(props) });
    const page = await openPage(browser, `${server.url}/?${query}${hash}`, rest);
    if (wait) {
      if (!(await page.evaluate('Boolean(window.engine)')))
        throw new Error(`${fixture} has no probed engine. ${page.problems.join('\n')}`);
      await page.evaluate('engine.ready');
    }
    return Object.assign(page, {
      async seek(progress: number) {
        await page.evaluate(`engine.seek(${progress})`);
        await page.nextFrame();
      },
      progress: () => page.evaluate<number>('engine.progress'),
      sceneId: () => page.evaluate<string | undefined>('engine.sceneId'),
      diagnostics: () => page.evaluate<Diagnostic[]>('diagnostics'),
    });
  }

  return {
    open,
    get server() {
      return server;
    },
  };
}
