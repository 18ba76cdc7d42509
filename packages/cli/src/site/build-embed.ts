import { siteReport } from '../optimize/optimize-bundle.ts';
import type { Poster } from '../page/poster-list.ts';
import type { EmbedManifest } from '../page/start-embed.ts';
import { ownModule, type Project } from '../story/project.ts';
import {
  addOwnFile,
  addPictures,
  locateIn,
  pageSettingsOf,
  rootOf,
  type PageOptions,
  type Site,
} from './build-site.ts';
import { bundleSite, type PageKind } from './bundle-site.ts';
import { firstSceneHtml } from './first-picture/first-scene-html.ts';
import { previewAt, previewTags, tagHtml } from './first-picture/head-tags.ts';
import { layerOrderHtml, sheetText } from './first-picture/layer-order.ts';
import { iconLink, pageHtml } from './page-html.ts';
import { storedExpansions } from './prepare-story.ts';
import { relocate } from './static-page.ts';

const EMBED: PageKind = {
  starter: 'page/start-embed',
  rebases: true,
  prerenders: 'reel',
  config: {
    build: {
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        // The page's own `fetch` is not ours to replace.
        transform: { inject: { fetch: [ownModule('page/public-urls'), 'siteFetch'] } },
      },
    },
  },
};

/** The element has no styles until it is defined. */
const STAND_IN_STYLES =
  '<style>@layer scenewright-text{:where(scenewright-reel:not([hidden])){display:block;position:relative}}[data-sw-first=embed]{height:100%}</style>';

/** Builds a story into `embed.js`, which defines `<scenewright-reel>`, and a page that shows how to use it. */
export async function buildEmbed(project: Project, options: PageOptions): Promise<Site> {
  const site = await bundleSite(project, EMBED, options.compress);
  const { files, entry, stylesheets, preloads, publicNames, prepared, optimized } = site;
  const manifest: Omit<EmbedManifest, 'posters'> = {
    stylesheets,
    preloads,
    expansions: storedExpansions(prepared.expansions),
    copies: optimized.table,
    // One that renders only in a browser could not be looked into. Scenes alone also play as a page.
    isPage: prepared.isPage ?? true,
  };
  const script = (posters: readonly Poster[]) =>
    `import embed from ${JSON.stringify(`./${entry}`)};\nexport default embed(${JSON.stringify({ ...manifest, posters })});\n`;
  const head = `${iconLink(publicNames)}\n    <script type="module" src="./embed.js"></script>`;
  const clashes = addOwnFile(files, 'embed.js', script([]));

  // As large as the window, so that there are posters for a tall element as well as a wide one.
  const bare = pageHtml(
    { title: '', lang: options.lang },
    head,
    '<scenewright-reel style="height:100vh"></scenewright-reel>',
  );
  const pictures = await addPictures(files, bare, prepared, options);
  files.set('embed.js', { contents: script(pictures.posters) });

  const { firstScene, styles = '' } = prepared.prerendered ?? {};
  // React must not take these styles for its own, since they go when the player has started.
  const ownStyles = STAND_IN_STYLES + styles.replace(/ data-(precedence|href)="[^"]*"/g, '');
  const links = stylesheets.map((file) => `<link rel="stylesheet" href="./${encodeURI(file)}">`);
  const layers = layerOrderHtml(stylesheets.map((path) => sheetText(files, path)));
  const markup = firstScene && layers + ownStyles + links.join('') + firstScene;
  const standIn =
    markup && firstSceneHtml(relocate(markup, locateIn(files, './')), pictures.posters, './', 'embed');
  const settings = {
    ...pageSettingsOf(project, prepared, options, (url) => url),
    content: undefined,
    styles: undefined,
  };
  const preview = previewTags(previewAt(pictures, rootOf(options))).map(tagHtml);
  const page = pageHtml(
    settings,
    [...preview, head].join('\n    '),
    `<scenewright-reel controls style="max-width:960px;margin:24px auto">${standIn ?? ''}</scenewright-reel>`,
  );
  clashes.push(...addOwnFile(files, 'index.html', page));
  return {
    files,
    diagnostics: [...prepared.diagnostics, ...pictures.diagnostics, ...clashes],
    downloads: siteReport(site),
  };
}
