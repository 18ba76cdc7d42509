import type { Diagnostic } from '@scenewright/compiler';
import { parse, type HTMLElement } from 'node-html-parser';
import { unescape } from 'node:querystring';
import type { Preparation } from '../../jobs/prepare.ts';
import { locateIn } from '../build-site.ts';
import { relocate } from '../static-page.ts';
import type { SiteFiles } from '../write-site.ts';
import type { Pictures } from './draw-posters.ts';
import { firstSceneHtml } from './first-scene-html.ts';
import { layerOrderHtml, sheetText } from './layer-order.ts';
import {
  filePreloads,
  posterPreloads,
  posterScript,
  previewAt,
  previewTags,
  stillStyles,
  tagHtml,
} from './head-tags.ts';

/** On the element of an app's page that shows a story and nothing else. */
export const FIRST_SCENE_ATTRIBUTE = 'data-scenewright-first-scene';

/** One page of an app that Vite has built. */
export interface AppPage {
  readonly html: string;
  /** The stories that it loads as it opens. */
  readonly stories: readonly Preparation[];
  readonly files: SiteFiles;
  /** What leads from the page to the site's root, and the root's address for a link preview. */
  readonly base: string;
  readonly root: string;
}

const notLaidOut = (cause: string): Diagnostic => ({
  code: 'no-first-scene',
  severity: 'warning',
  message: `The page has ${FIRST_SCENE_ATTRIBUTE}, but ${cause}, so it is blank until its script has run.`,
  fix: 'Have the page import one story file, which compiles outside a browser with no errors.',
});

const sheetsOf = (page: HTMLElement, files: SiteFiles, base: string): string[] =>
  page.querySelectorAll('style,link[rel=stylesheet]').map((node) => {
    const href = node.getAttribute('href');
    if (href === undefined) return node.rawText;
    return href.startsWith(base) ? sheetText(files, unescape(href.slice(base.length))) : '';
  });

/** Adds to an app's page its first scene, its posters, its link preview, and the preloading of its first files. */
export function withFirstPicture(
  { html, stories, files, base, root }: AppPage,
  pictures: Pictures,
): { html: string; diagnostics: Diagnostic[] } {
  const page = parse(html, { comment: true });
  const locate = locateIn(files, base);
  const [story] = stories;
  const mount = page.querySelector(`[${FIRST_SCENE_ATTRIBUTE}]`);
  const prerendered = mount && stories.length === 1 ? story?.prerendered : undefined;
  const hasOwnPreview = page.querySelector('meta[property="og:image"]') !== null;
  const opening = [
    ...previewTags(hasOwnPreview ? undefined : previewAt(pictures, root)),
    ...posterPreloads(pictures.posters, base),
    ...stillStyles(pictures.stills, base),
    // The files of other stories on the page may not be wanted until much later.
    ...filePreloads(story?.firstFiles?.map(locate) ?? []),
    ...posterScript(pictures.posters, base),
  ];

  // Ahead of the app's own styles, which win over the player's, and after the character set, which must come first.
  const head = page.querySelector('style,link,script')?.range[0] ?? html.length;
  const styles =
    prerendered?.firstScene === undefined
      ? ''
      : layerOrderHtml(sheetsOf(page, files, base)) + relocate(prerendered.styles, locate);
  const insertions: [at: number, text: string][] = [[head, styles + opening.map(tagHtml).join('')]];
  if (mount && prerendered?.firstScene !== undefined)
    insertions.push([
      mount.range[1],
      firstSceneHtml(relocate(prerendered.firstScene, locate), pictures.posters, base, 'page'),
    ]);

  const cause =
    stories.length === 1 ? 'its story could not be laid out' : `it loads ${stories.length} story files`;
  return {
    html: insertions
      .sort(([a], [b]) => b - a)
      .reduce((text, [at, more]) => text.slice(0, at) + more + text.slice(at), html),
    diagnostics: mount && insertions.length === 1 ? [notLaidOut(cause)] : [],
  };
}
