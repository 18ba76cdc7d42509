import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { mergeConfig, normalizePath, type InlineConfig, type Plugin, type Rolldown } from 'vite';
import type { Preparation } from '../jobs/prepare.ts';
import type { Player } from '../jobs/prerender-page.ts';
import type { Optimized } from '../optimize/optimize-assets.ts';
import { optimizeBundle, readBundle } from '../optimize/optimize-bundle.ts';
import { withCopies, withSiteUrls } from '../optimize/story-urls.ts';
import { textImagesModule, withTextImages } from '../optimize/text-images.ts';
import { bundle } from '../story/bundle.ts';
import { ownModule, specifier, type Project } from '../story/project.ts';
import { chunksOf, reachable, trackLazyImports } from './chunk-graph.ts';
import { fontStyles } from './page-html.ts';
import { prepareStory } from './prepare-story.ts';
import type { SiteFiles } from './write-site.ts';

/** What a story is bundled for. */
export interface PageKind {
  /** One of our modules. Its `start` is called with the story, and the result is the bundle's default export. */
  readonly starter: string;
  /** Whether URLs of files in public/ are moved under the folder that the bundle is served from. */
  readonly rebases: boolean;
  /** The player that the story is also rendered to HTML in, if it is. */
  readonly prerenders: Player | false;
  readonly config?: InlineConfig;
}

/** A story's code and files, which still need a page. Paths are from the site's root. */
export interface BundledSite {
  readonly files: SiteFiles;
  readonly entry: string;
  readonly stylesheets: readonly string[];
  /** The scripts that the entry is going to import. */
  readonly preloads: readonly string[];
  readonly publicNames: readonly string[];
  readonly prepared: Preparation;
  /** What is fetched for each file of the story. */
  readonly optimized: Optimized;
}

const SITE_MODULE = 'scenewright:site';
const JSX_SOURCE = 'scenewright:jsx';
const SCRIPT_NAMES = 'assets/[name]-[hash].js';

/** What the entry imports at once is one file. three is another, which stays cached when the story changes. */
const CHUNKS: Rolldown.CodeSplittingOptions = {
  includeDependenciesRecursively: false,
  groups: [
    { name: 'story', tags: ['$initial'] },
    { name: 'three', test: /[\\/]three[\\/]build[\\/]/ },
  ],
};

export const publicNamesOf = ({ publicDir }: Project): string[] =>
  existsSync(publicDir) && statSync(publicDir).isDirectory() ? readdirSync(publicDir) : [];

/** Sends all JSX, that of libraries too, through the runtime that keeps URLs right under any base path. */
function siteRuntime(publicNames: readonly string[]): Plugin {
  const runtime = normalizePath(ownModule('page/jsx-runtime'));
  return {
    name: 'scenewright:site',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(scenewright:|react\/jsx-runtime$)/ },
      handler(id, importer) {
        if (id === SITE_MODULE) return `\0${id}`;
        return importer?.startsWith(runtime) ? null : this.resolve(runtime);
      },
    },
    load: {
      filter: { id: new RegExp(`${SITE_MODULE}$`) },
      handler: () => `export const publicNames = ${JSON.stringify(publicNames)};`,
    },
  };
}

function bundlePage(project: Project, kind: PageKind, plugins: Plugin[]): Promise<Rolldown.RolldownOutput> {
  // The starter comes first, so that it can prepare the page for the story's module.
  const input = project.write(
    'story.js',
    `import ${specifier(fontStyles())};
    import { start } from ${specifier(ownModule(kind.starter))};
    import story from ${specifier(project.story)};
    export default start(story);`,
  );
  const config: InlineConfig = {
    base: './',
    plugins,
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { runtime: 'automatic', development: false, importSource: JSX_SOURCE } },
    build: {
      write: false,
      // The page itself names what the story will import, so its scripts need no lists of their own.
      modulePreload: false,
      license: { fileName: 'assets/licenses.md' },
      rolldownOptions: {
        input,
        output: { codeSplitting: CHUNKS, chunkFileNames: SCRIPT_NAMES, entryFileNames: SCRIPT_NAMES },
        optimization: { inlineConst: { mode: 'all', pass: 2 } },
      },
    },
  };
  return bundle(project, mergeConfig(config, kind.config ?? {}));
}

export function publicFiles(publicDir: string): SiteFiles {
  const names = readdirSync(publicDir, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(publicDir, name), { throwIfNoEntry: false })?.isFile());
  return new Map(files.map((name) => [normalizePath(name), { copyOf: join(publicDir, name) }]));
}

/** Compiles a story ahead of time, and bundles it. With `compress`, the site also gets compressed copies of its files. */
export async function bundleSite(project: Project, kind: PageKind, compress = false): Promise<BundledSite> {
  const publicNames = publicNamesOf(project);
  const lazy = trackLazyImports();
  const runtime = siteRuntime(kind.rebases ? publicNames : []);
  // Embeds on one page share their stored results, and the same URL may be another file in each.
  const preparing = prepareStory(project, {}, kind.prerenders, compress && kind.prerenders === 'page');
  const bundling = bundlePage(project, kind, [textImagesModule(preparing), runtime, lazy.plugin]);
  // Both are over before either's failure is thrown, and the first explains a mistake better.
  await Promise.allSettled([preparing, bundling]);
  const compiled = await preparing;
  const { output } = await bundling;

  const site = readBundle(project.publicDir, output);
  const prepared = withSiteUrls(compiled, site);
  const optimized = await optimizeBundle([withTextImages(prepared)], site, {
    folder: 'assets',
    compress,
  });

  const chunks = chunksOf(output);
  const entry = chunks.find(({ isEntry }) => isEntry)!;
  const eager = [...reachable([entry], chunks)];
  const styles = eager.toReversed().flatMap(({ viteMetadata }) => [...(viteMetadata?.importedCss ?? [])]);
  const preloads = [
    ...eager.slice(1).map(({ fileName }) => fileName),
    ...lazy.filesFor([...prepared.lazyImports, ...optimized.imports], entry, chunks),
  ];

  const files: SiteFiles = publicNames.length > 0 ? publicFiles(project.publicDir) : new Map<never, never>();
  for (const file of output)
    files.set(file.fileName, { contents: file.type === 'chunk' ? file.code : file.source });
  for (const { path, contents } of optimized.copies) files.set(path, { contents });
  const stylesheets = [...new Set(styles)];
  const diagnostics = [
    ...prepared.diagnostics,
    ...lazy.unmatched(prepared.lazyImports),
    ...optimized.diagnostics,
  ];
  return {
    files,
    entry: entry.fileName,
    stylesheets,
    preloads,
    publicNames,
    optimized,
    prepared: { ...withCopies(prepared, optimized), diagnostics },
  };
}
