import type { EmbedManifest } from '../page/start-embed.ts';
import { ownModule, type Project } from '../story/project.ts';
import { addOwnFile, pageSettingsOf, type PageOptions, type Site } from './build-site.ts';
import { bundleSite, type PageKind } from './bundle-site.ts';
import { iconLink, pageHtml } from './page-html.ts';
import { storedExpansions } from './prepare-story.ts';

const EMBED: PageKind = {
  starter: 'page/start-embed',
  rebases: true,
  prerenders: false,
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

/** Builds a story into `embed.js`, which defines `<scenewright-reel>`, and a page that shows how to use it. */
export async function buildEmbed(project: Project, options: PageOptions): Promise<Site> {
  const { files, entry, stylesheets, preloads, publicNames, prepared } = await bundleSite(project, EMBED);
  const manifest: EmbedManifest = {
    stylesheets,
    preloads,
    expansions: storedExpansions(prepared.expansions),
    // One that renders only in a browser could not be looked into. Scenes alone also play as a page.
    isPage: prepared.isPage ?? true,
  };
  const script = `import embed from ${JSON.stringify(`./${entry}`)};\nexport default embed(${JSON.stringify(manifest)});\n`;
  const head = `${iconLink(publicNames)}\n    <script type="module" src="./embed.js"></script>`;
  const settings = pageSettingsOf(project, prepared, options, (url) => url);
  const page = pageHtml(
    settings,
    head,
    '<scenewright-reel controls style="max-width:960px;margin:24px auto"></scenewright-reel>',
  );
  const clashes = [...addOwnFile(files, 'embed.js', script), ...addOwnFile(files, 'index.html', page)];
  return { files, diagnostics: [...prepared.diagnostics, ...clashes] };
}
