import type { Diagnostic } from '@scenewright/compiler';
import { unescape } from 'node:querystring';
import type { Preparation } from '../jobs/prepare.ts';
import type { Project } from '../story/project.ts';
import { bundleSite, type PageKind } from './bundle-site.ts';
import { iconLink, pageHtml, titleFromPath, type PageSettings } from './page-html.ts';
import { storedExpansions } from './prepare-story.ts';
import { relocate, type Locate } from './static-page.ts';
import type { SiteFiles } from './write-site.ts';

/** What the command line says of a page. The story supplies the rest. */
export interface PageOptions {
  readonly title: string | undefined;
  readonly description?: string | undefined;
  readonly lang: string;
}

export interface Site {
  readonly files: SiteFiles;
  readonly diagnostics: readonly Diagnostic[];
}

const SITE: PageKind = { starter: 'page/start-site', rebases: true, prerenders: true };

export function expansionsScript({ expansions }: Preparation): string {
  const stored = storedExpansions(expansions);
  return stored ? `<script type="application/json" data-scenewright-expansions>${stored}</script>` : '';
}

export function pageSettingsOf(
  { story }: Project,
  { title, background, prerendered }: Preparation,
  options: PageOptions,
  locate: Locate,
): PageSettings {
  return {
    title: options.title ?? prerendered?.title ?? title ?? prerendered?.heading ?? titleFromPath(story),
    description: options.description ?? prerendered?.description,
    lang: options.lang,
    background,
    content: prerendered && relocate(prerendered.html, locate),
  };
}

/** Adds a file that we generate. Returns the warning that is due if public/ has one of that name. */
export function addOwnFile(files: SiteFiles, name: string, contents: string): Diagnostic[] {
  const clashes = files.has(name);
  files.set(name, { contents });
  const message = `public/${name} is left out, because the build writes a file of that name.`;
  return clashes ? [{ code: 'public-index', severity: 'warning', message, fix: 'Rename it.' }] : [];
}

/** Builds a story into the files of a static site. */
export async function buildSite(project: Project, options: PageOptions, kind = SITE): Promise<Site> {
  const { files, entry, stylesheets, preloads, publicNames, prepared } = await bundleSite(project, kind);
  const head = [
    iconLink(publicNames),
    ...stylesheets.map((file) => `<link rel="stylesheet" href="./${encodeURI(file)}">`),
    `<script type="module" src="./${encodeURI(entry)}"></script>`,
    ...preloads.map((file) => `<link rel="modulepreload" href="./${encodeURI(file)}">`),
    expansionsScript(prepared),
  ];
  const isSiteFile = (url: string) =>
    url.startsWith('/') && files.has(unescape(url.slice(1).replace(/[?#].*/s, '')));
  const settings = pageSettingsOf(project, prepared, options, (url) => (isSiteFile(url) ? `.${url}` : url));
  const clash = addOwnFile(files, 'index.html', pageHtml(settings, head.join('\n    ')));
  return { files, diagnostics: [...prepared.diagnostics, ...clash] };
}
