import type { Diagnostic, Viewport } from '@scenewright/compiler';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { InputError } from '../command.ts';
import { SourceError } from '../report.ts';
import { withServedFiles } from '../site/serve-files.ts';
import type { SiteFiles } from '../site/write-site.ts';
import { launchBrowser } from './launch-browser.ts';
import type { Director, SceneOutline, StoryShot } from './page/director.ts';
import { stopTime } from './page/virtual-clock.ts';
import { survey } from './survey.ts';
import { watchRequests } from './watch-requests.ts';

declare const director: Director;

export interface StoryTabOptions {
  readonly browser: string;
  /** Default: 1280 pixels wide, in the story's own proportions or else 16:9. */
  readonly size: Viewport | undefined;
  readonly scale: number;
  /** How long one picture may take, in seconds. */
  readonly timeout: number;
  /** Whether the page's time moves only with the `clock` of what is shown. */
  readonly virtualTime: boolean;
  /** The build's warning that an engine has no stage. */
  readonly noStage?: Diagnostic | undefined;
}

/** A story that is open in a browser tab, which the command controls. */
export interface StoryTab {
  readonly page: Page;
  readonly size: Viewport;
  readonly scale: number;
  readonly scenes: readonly SceneOutline[];
  /** Resolves when the page shows that frame, with all its files loaded. */
  show(frame: StoryShot): Promise<void>;
  stopsOf(scene: SceneOutline): Promise<readonly number[]>;
  /** Sets a scene's notes below the picture. Resolves to the height of both. */
  showNotes(scene: SceneOutline): Promise<number>;
  /** What the story has reported so far. */
  diagnostics(): Promise<Diagnostic[]>;
}

const DEFAULT_SIZE = { width: 1280, height: 720 };
/** A page that fetches something whenever it is drawn would otherwise never be done. */
const MAX_REDRAWS = 5;

async function openStoryTab(browser: Browser, url: string, options: StoryTabOptions): Promise<StoryTab> {
  const { scale, timeout } = options;
  const page = await browser.newPage({ viewport: options.size ?? DEFAULT_SIZE, deviceScaleFactor: scale });
  const requests = watchRequests(page, url);
  const thrown = new Set<string>();
  page.setDefaultTimeout(timeout * 1000);
  page.on('pageerror', ({ message }) => thrown.add(message));

  function errorWithCauses(what: string): InputError {
    const errors = [...thrown].map((message) => `\nThe page threw: ${message}`).join('');
    return new InputError(`${what}${errors}`);
  }

  async function withTimeout<Result>(work: Promise<Result>): Promise<Result> {
    const done = new AbortController();
    const late = delay(timeout * 1000, undefined, done).then(() => {
      throw errorWithCauses(
        `The story was still loading after ${timeout} s. Check its files, or give --timeout more.`,
      );
    });
    return Promise.race([work, late]).finally(() => done.abort());
  }

  /** A story's module may await something before it is started. */
  async function waitForStart(): Promise<void> {
    while (!(await page.evaluate(() => 'director' in globalThis))) {
      if (thrown.size > 0) throw errorWithCauses('The story could not be started.');
      await delay(50);
    }
  }

  if (options.virtualTime) {
    await page.addInitScript(stopTime);
    // CSS animations would otherwise run on while the story loads.
    const session = await page.context().newCDPSession(page);
    await session.send('Animation.enable');
    await session.send('Animation.setPlaybackRate', { playbackRate: 0 });
  }
  await page.emulateMedia({ media: 'screen' });
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  await withTimeout(waitForStart());
  if (options.noStage && !(await withTimeout(page.evaluate(() => director.findsStage()))))
    throw new SourceError(options.noStage);
  const { scenes, aspect } = await withTimeout(page.evaluate(() => director.open()));
  // Even, as video needs.
  const height = aspect ? Math.round(DEFAULT_SIZE.width / aspect / 2) * 2 : DEFAULT_SIZE.height;
  const size = options.size ?? { ...DEFAULT_SIZE, height };
  await page.setViewportSize(size);
  await requests.settle();

  return {
    page,
    size,
    scale,
    scenes,
    async show(frame) {
      for (let redraws = 0; redraws <= MAX_REDRAWS; redraws++) {
        await withTimeout(page.evaluate((frame) => director.show(frame), frame));
        if (!(await requests.settle())) return;
      }
    },
    stopsOf: (scene) => page.evaluate((scene) => director.stopsOf(scene), scene),
    showNotes: (scene) => withTimeout(page.evaluate((scene) => director.showNotes(scene), scene)),
    async diagnostics() {
      const reported = await page.evaluate(() => director.diagnostics());
      const uncaught = [...thrown].map((message): Diagnostic => {
        const fix = 'Open the story with scenewright dev to see where.';
        return { code: 'page-threw', severity: 'warning', message: `The page threw "${message}".`, fix };
      });
      return [...reported, ...requests.diagnostics(reported), ...uncaught];
    },
  };
}

/** Serves a built site on loopback and opens it in a browser, for as long as `work` takes. */
export function withStoryTab<Result>(
  files: SiteFiles,
  options: StoryTabOptions,
  work: (tab: StoryTab) => Promise<Result>,
): Promise<Result> {
  return withServedFiles(files, async (url) => {
    let browser: Browser | undefined;
    try {
      browser = await launchBrowser(options.browser);
      let tab = await openStoryTab(browser, url, options);
      // A video starts from a page in which no later scene has been shown.
      if (tab.scenes.length > 1 && (await survey(tab)) && options.virtualTime) {
        await tab.page.close();
        tab = await openStoryTab(browser, url, options);
      }
      return await work(tab);
    } catch (cause) {
      if (cause instanceof InputError || !/(closed|crashed)/.test(String(cause))) throw cause;
      throw new InputError('The browser stopped. If it ran out of memory, try a smaller --size or --scale.', {
        cause,
      });
    } finally {
      await browser?.close();
    }
  });
}
