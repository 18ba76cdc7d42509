import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { installCounters, type Counters } from './counters.ts';
import { findChrome } from './find-chrome.ts';
import { Picture } from './picture.ts';

/** Headless Chromium with WebGL in software, and no traffic of its own. */
export async function launchBrowser(args: string[] = [], { scrollbars = false } = {}): Promise<Browser> {
  const quiet = [
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  const offline = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';
  // Compositing a page through software WebGL takes twice as long as doing it directly. Benchmarks keep it.
  const compositing = process.env.VITEST ? ['--disable-gpu-compositing'] : [];
  const launching = chromium.launch({
    ...findChrome(),
    ignoreDefaultArgs: scrollbars ? ['--hide-scrollbars'] : [],
    args: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      ...quiet,
      offline,
      ...compositing,
      ...args,
    ],
  });
  return launching.catch((cause: unknown) => {
    const [reason] = String((cause as Error).message).split('\n');
    const fix =
      'Install Chrome, run `npx playwright-core install chromium`, or set CHROME_PATH to its executable.';
    throw new Error(`Chrome did not start (${reason}). ${fix}`, { cause });
  });
}

export interface OpenOptions extends BrowserContextOptions {
  /** Runs before the page loads. */
  readonly before?: (page: Page) => Promise<unknown>;
}

/** Playwright's page, and what tests of stories keep needing. */
export interface TestPage extends Page {
  /** Uncaught errors, and errors and warnings in the console. */
  readonly problems: string[];
  counters(): Promise<Counters>;
  picture(): Promise<Picture>;
  /** Waits for two animation frames. They count in `counters`. */
  nextFrame(): Promise<void>;
}

/** The browser's own remarks on software rendering. */
const NOISE = /GPU stall|GL Driver Message|KHR_parallel_shader_compile/;

/** Opens a URL in a context of its own: 640 × 360 unless told otherwise, as software rendering pays by the pixel. */
export async function openPage(
  browser: Browser,
  url: string,
  { before, ...options }: OpenOptions = {},
): Promise<TestPage> {
  const page = await browser.newPage({ viewport: { width: 640, height: 360 }, ...options });
  const problems: string[] = [];
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()) && !NOISE.test(message.text()))
      problems.push(message.text());
  });
  await page.addInitScript(installCounters);
  await before?.(page);
  await page.goto(url);
  return Object.assign(page, {
    problems,
    counters: () => page.evaluate<Counters>('readCounters()'),
    picture: async () => new Picture(await page.screenshot()),
    nextFrame: () =>
      page.evaluate<void>(
        'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done())))',
      ),
  });
}
