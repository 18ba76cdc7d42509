import { describeError, type Diagnostic } from '@scenewright/compiler';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright-core';
import { z } from 'zod';
import { restAnimations } from '../../export/page/animations.ts';
import { hashOf, openCache } from '../../optimize/cache.ts';
import { contentsOf, posterList, type Poster } from '../../page/poster-list.ts';
import { withServedFiles } from '../serve-files.ts';
import { bytesOf, type SiteFiles } from '../write-site.ts';
import { installArtist, type PosterArtist, type StageOutline } from './draw-in-page.ts';
import { toPosterImage, toPreviewImage, toStillImage } from './poster-image.ts';

declare const artist: PosterArtist;

/** A built page, with no first scene and no posters yet. */
export interface PageToDraw {
  readonly files: SiteFiles;
  /** From the site's root, and the path that the root must be served at. */
  readonly path: string;
  readonly base?: string;
  /** The story's files on other hosts. The page may reach no others. */
  readonly remoteFiles: readonly string[];
}

/** The first picture of a film that the page opens on, in a wide or a tall window. */
const still = z.object({ id: z.string(), fit: z.string(), isTall: z.boolean(), file: z.string() });
export type Still = z.infer<typeof still>;

export interface Pictures {
  readonly posters: readonly Poster[];
  readonly stills: readonly Still[];
  /** The picture for link previews, from the site's root. */
  readonly preview: string | undefined;
  readonly files: SiteFiles;
  readonly diagnostics: readonly Diagnostic[];
}

export const NO_PICTURES: Pictures = {
  posters: [],
  stills: [],
  preview: undefined,
  files: new Map(),
  diagnostics: [],
};

/** A laptop and a phone. A poster is seen for seconds, so it has fewer pixels than either screen. */
const WINDOWS = [
  { width: 1280, height: 720, deviceScaleFactor: 1.25 },
  { width: 390, height: 844, deviceScaleFactor: 2 },
];
/** Later scenes of a story have no poster. */
const MAX_SCENES = 60;
/** For one picture, drawn in software. */
const TIMEOUT_SECONDS = 120;
const HIDE_CONTROLS = '.sw-controls,.sw-pause,.sw-loading,.sw-deck-chrome{display:none!important}';

/** What the cache keeps. Images are in base 64, by their paths. */
const drawing = z.object({
  list: posterList,
  stills: z.array(still),
  preview: z.string().optional(),
  images: z.record(z.string(), z.string()),
});
type Drawing = z.infer<typeof drawing>;

function keep({ images }: Drawing, kind: string, bytes: Uint8Array, extension: string): string {
  const file = `assets/${kind}-${hashOf([bytes]).slice(0, 10)}.${extension}`;
  images[file] = Buffer.from(bytes).toString('base64');
  return file;
}

function inTime<Result>(work: Promise<Result>): Promise<Result> {
  const done = new AbortController();
  const late = delay(TIMEOUT_SECONDS * 1000, undefined, done).then(() => {
    throw new Error(`the story was still loading after ${TIMEOUT_SECONDS} seconds`);
  });
  return Promise.race([work, late]).finally(() => done.abort());
}

async function outline(page: Page): Promise<StageOutline[]> {
  // In an object, or it would be called at once.
  const tools = await page.evaluateHandle<{ contentsOf: typeof contentsOf }>(
    `({ contentsOf: ${String(contentsOf)} })`,
  );
  return inTime(page.evaluate((tools) => artist.open(tools.contentsOf), tools));
}

async function drawPreview(page: Page, session: CDPSession): Promise<Uint8Array> {
  await inTime(page.evaluate(() => artist.showOpening()));
  await page.evaluate(restAnimations);
  await page.addStyleTag({ content: HIDE_CONTROLS });
  const { data } = await inTime(session.send('Page.captureScreenshot', { optimizeForSpeed: true }));
  return toPreviewImage(Buffer.from(data, 'base64'));
}

const pngOf = (dataUrl: string): Buffer => Buffer.from(dataUrl.slice(dataUrl.indexOf(',')), 'base64');

async function drawStills(page: Page, isTall: boolean, into: Drawing): Promise<void> {
  await inTime(page.evaluate(() => artist.showOpening()));
  for (const { id, fit, url } of await page.evaluate(() => artist.stills()))
    into.stills.push({ id, fit, isTall, file: keep(into, 'still', await toStillImage(pngOf(url)), 'webp') });
}

/** Draws the stages that have no posters for their present orientation. */
async function drawStages(page: Page, stages: readonly StageOutline[], into: Drawing): Promise<void> {
  const { posters } = into.list;
  for (const [story, { aspect, inView, scenes }] of stages.entries()) {
    if (posters.some((poster) => poster.story === story && poster.aspect < 1 === aspect < 1)) continue;
    for (const { index, id, contents } of scenes
      .filter(({ contents }) => contents > 0)
      .slice(0, MAX_SCENES)) {
      const url = await inTime(page.evaluate((at) => artist.draw(at.story, at.index), { story, index }));
      const image = url && (await toPosterImage(pngOf(url)));
      if (!image) continue;
      const [x, y, w, h] = [image.x, image.y, image.w, image.h].map((value) => +value.toFixed(4)) as [
        number,
        number,
        number,
        number,
      ];
      const file = keep(into, 'poster', image.bytes, 'webp');
      posters.push({
        story,
        scene: id,
        contents,
        aspect: +aspect.toFixed(4),
        x,
        y,
        w,
        h,
        inView: inView && index === 0,
        file,
      });
    }
  }
}

async function drawPage(browser: Browser, url: string, remoteFiles: readonly string[]): Promise<Drawing> {
  const origins = new Set([url, ...remoteFiles].map((file) => new URL(file, url).origin));
  const drawn: Drawing = { list: { version: 1, posters: [] }, stills: [], images: {} };
  // The window's size is set below, where it can be changed without loading and compiling everything again.
  const page = await browser.newPage({ viewport: null, bypassCSP: true, serviceWorkers: 'block' });
  const session = await page.context().newCDPSession(page);
  // A build is no visit, for the page's analytics to count.
  await page.context().route(
    ({ origin }) => !origins.has(origin),
    (route) => route.abort(),
  );
  await page.addInitScript(installArtist);
  for (const [index, window] of WINDOWS.entries()) {
    await session.send('Emulation.setDeviceMetricsOverride', { ...window, mobile: false });
    if (index === 0) await page.goto(url, { timeout: TIMEOUT_SECONDS * 1000 });
    const stages = await outline(page);
    if (index === 0) drawn.preview = keep(drawn, 'preview', await drawPreview(page, session), 'jpg');
    const hasFilms = (await page.locator('.sw-film').count()) > 0;
    if (hasFilms) await drawStills(page, window.width < window.height, drawn);
    await drawStages(page, stages, drawn);
    if (!hasFilms && stages.every(({ scenes }) => scenes.every(({ contents }) => contents === 0))) break;
  }
  return drawn;
}

async function drawInBrowser({ files, path, base, remoteFiles }: PageToDraw): Promise<Uint8Array> {
  // Loaded here, since a build whose pictures are cached has no use for it.
  const { findBrowser, launchBrowser } = await import('../../export/launch-browser.ts');
  // Compositing a page through software WebGL takes twice as long as doing it directly.
  const browser = await launchBrowser(findBrowser('drawing them'), ['--disable-gpu-compositing']);
  try {
    const page = encodeURI(path.replace(/(^|\/)index\.html$/, '$1'));
    const drawn = await withServedFiles(files, (url) => drawPage(browser, url + page, remoteFiles), base);
    return Buffer.from(JSON.stringify(drawn));
  } finally {
    await browser.close();
  }
}

function withoutPictures(error: unknown): Pictures {
  const [cause, ...advice] = describeError(error)
    .replace(/^page\.\w+: (Error: )?/, '')
    .replace(/\n\s+at .*/gs, '')
    .split('\n');
  const message = `The site has no posters of its 3D and no link preview: ${cause!.replace(/\.$/, '')}.`;
  const fix = [
    ...advice.slice(0, 1),
    'To build without them, use --no-posters, or posters: false in the Vite plugin.',
  ].join(' ');
  return { ...NO_PICTURES, diagnostics: [{ code: 'no-posters', severity: 'warning', message, fix }] };
}

/** Opens a page in a browser, and draws each scene's 3D and the page's link preview. A failure is only a warning. */
export async function drawPosters(page: PageToDraw): Promise<Pictures> {
  const sorted = [...page.files].sort(([a], [b]) => (a < b ? -1 : 1));
  const key = ['posters 2', page.path, ...sorted.map(([name, file]) => hashOf([name, bytesOf(file)]))];
  try {
    const kept = await openCache().get(key, () => drawInBrowser(page));
    const { list, stills, preview, images } = drawing.parse(JSON.parse(Buffer.from(kept).toString()));
    const files: SiteFiles = new Map(
      Object.entries(images).map(([name, image]) => [name, { contents: Buffer.from(image, 'base64') }]),
    );
    return { posters: list.posters, stills, preview, files, diagnostics: [] };
  } catch (error) {
    return withoutPictures(error);
  }
}
