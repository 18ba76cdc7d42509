import type { Diagnostic } from '@scenewright/compiler';
import { unescape } from 'node:querystring';
import type { Preparation } from '../jobs/prepare.ts';
import { copyTableScript } from '../optimize/copy-table.ts';
import { siteReport } from '../optimize/optimize-bundle.ts';
import { addFontSubset } from '../optimize/subset-font.ts';
import { exitCodeOf } from '../report.ts';
import type { Project } from '../story/project.ts';
import { bundleSite, type PageKind } from './bundle-site.ts';
import { drawPosters, NO_PICTURES, type Pictures } from './first-picture/draw-posters.ts';
import { documentHtml, firstSceneHtml } from './first-picture/first-scene-html.ts';
import {
  filePreloads,
  fontPreload,
  posterPreloads,
  posterScript,
  previewAt,
  previewTags,
  stillStyles,
  tagHtml,
} from './first-picture/head-tags.ts';
import { layerOrderHtml, sheetText } from './first-picture/layer-order.ts';
import { iconLink, pageHtml, titleFromPath, type PageSettings } from './page-html.ts';
import { storedExpansions } from './prepare-story.ts';
import { relocate, type Locate } from './static-page.ts';
import type { SiteFiles } from './write-site.ts';

/** What the command line says of a page. The story supplies the rest. */
export interface PageOptions {
  readonly title: string | undefined;
  readonly description?: string | undefined;
  readonly lang: string;
  /** The address that the site is going to have. */
  readonly url?: string | undefined;
  /** Whether to draw posters and a link preview, which takes a browser. */
  readonly posters?: boolean;
  /** Whether the page loads compressed copies of the story's files. */
  readonly compress?: boolean | undefined;
  /** More HTML for the head. */
  readonly head?: string | undefined;
}

export interface Site {
  readonly files: SiteFiles;
  readonly diagnostics: readonly Diagnostic[];
  /** What a visitor downloads, as a table. */
  readonly downloads: string;
}

export const SITE: PageKind = { starter: 'page/start-site', rebases: true, prerenders: 'page' };

export function expansionsScript({ expansions }: Preparation): string {
  const stored = storedExpansions(expansions);
  return stored ? `<script type="application/json" data-scenewright-expansions>${stored}</script>` : '';
}

export function pageSettingsOf(
  { story }: Project,
  { title, background, prerendered }: Preparation,
  options: PageOptions,
  locate: Locate,
  posters: Pictures['posters'] = [],
): PageSettings {
  return {
    title: options.title ?? prerendered?.title ?? title ?? prerendered?.heading ?? titleFromPath(story),
    description: options.description ?? prerendered?.description,
    lang: options.lang,
    background,
    content: prerendered && documentHtml(relocate(prerendered.html, locate), posters),
    styles: prerendered && relocate(prerendered.styles, locate),
  };
}

/** Adds a file that we generate. Returns the warning that is due if public/ has one of that name. */
export function addOwnFile(files: SiteFiles, name: string, contents: string): Diagnostic[] {
  const clashes = files.has(name);
  files.set(name, { contents });
  const message = `public/${name} is left out, because the build writes a file of that name.`;
  return clashes ? [{ code: 'public-index', severity: 'warning', message, fix: 'Rename it.' }] : [];
}

/** The address of the site's root, in full if it is known. */
export const rootOf = ({ url }: PageOptions): string => url?.replace(/\/?$/, '/') ?? './';

/** Moves the URL of a site's own file under `base`. A link elsewhere stays. */
export const locateIn =
  (files: SiteFiles, base: string) =>
  (url: string): string =>
    url.startsWith('/') && files.has(unescape(url.slice(1).replace(/[?#].*/s, '')))
      ? base + url.slice(1)
      : url;

/** Draws the pictures of a site whose page is `html`, if they are wanted, and adds them to its files. */
export async function addPictures(
  files: SiteFiles,
  html: string,
  prepared: Preparation,
  { posters }: PageOptions,
): Promise<Pictures> {
  // A picture with a part missing would be taken for the story.
  if (!posters || exitCodeOf(prepared.diagnostics)) return NO_PICTURES;
  const pictures = await drawPosters({
    files: new Map(files).set('index.html', { contents: html }),
    path: 'index.html',
    remoteFiles: prepared.remoteFiles ?? [],
  });
  for (const [name, file] of pictures.files) files.set(name, file);
  return pictures;
}

/** Builds a story into the files of a static site. */
export async function buildSite(project: Project, options: PageOptions, kind = SITE): Promise<Site> {
  const site = await bundleSite(project, kind, options.compress);
  const { files, entry, stylesheets, preloads, publicNames, prepared, optimized } = site;
  const { prerendered, firstFiles = [] } = prepared;
  const locate = locateIn(files, './');
  const font = options.compress ? await addFontSubset(site) : undefined;
  const code = [
    iconLink(publicNames),
    ...stylesheets.map((file) => `<link rel="stylesheet" href="./${encodeURI(file)}">`),
    font?.style ?? '',
    `<script type="module" src="./${encodeURI(entry)}"></script>`,
    ...preloads.map((file) => `<link rel="modulepreload" href="./${encodeURI(file)}">`),
    expansionsScript(prepared),
    copyTableScript(optimized.table),
  ];

  const bare = pageHtml({ title: '', lang: options.lang, background: prepared.background }, code.join('\n'));
  const pictures = await addPictures(files, bare, prepared, options);
  const { posters } = pictures;

  const root = rootOf(options);
  const preview =
    prerendered?.preview === undefined
      ? previewAt(pictures, root)
      : locateIn(files, root)(prerendered.preview);
  const opening = [
    ...previewTags(preview),
    ...posterPreloads(posters, './'),
    ...stillStyles(pictures.stills, './'),
    ...fontPreload(font ? [font.path] : files.keys(), prerendered?.firstScene),
  ];
  const closing = [...filePreloads(firstFiles.map(locate)), ...posterScript(posters, './')];
  const head = [...opening.map(tagHtml), ...code, ...closing.map(tagHtml)];
  if (options.head) head.push(options.head);
  const firstScene =
    prerendered?.firstScene &&
    firstSceneHtml(relocate(prerendered.firstScene, locate), posters, './', 'page');
  const settings = pageSettingsOf(project, prepared, options, locate, posters);
  const layers = layerOrderHtml(stylesheets.map((path) => sheetText(files, path)));
  const styled = { ...settings, styles: layers + (settings.styles ?? '') };
  const page = pageHtml(styled, head.join('\n    '), `<div id="root"></div>${firstScene ?? ''}`);
  const clash = addOwnFile(files, 'index.html', page);
  return {
    files,
    diagnostics: [...prepared.diagnostics, ...pictures.diagnostics, ...clash],
    downloads: siteReport(site),
  };
}
