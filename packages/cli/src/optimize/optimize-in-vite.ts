import { formatDiagnostic } from '@scenewright/compiler';
import { normalizePath, type HtmlTagDescriptor, type Plugin, type ResolvedConfig } from 'vite';
import type { Preparation } from '../jobs/prepare.ts';
import { ownModule } from '../story/project.ts';
import { COPY_TABLE_ATTRIBUTE, copyTableText } from './copy-table.ts';
import { downloadReport } from './download-report.ts';
import type { Optimized } from './optimize-assets.ts';
import { optimizeBundle } from './optimize-bundle.ts';
import type { SiteReader } from './site-reader.ts';
import { withTextImages } from './text-images.ts';

/** `base` is the site's root, as seen from the page. */
export function copyTableTags({ table }: Optimized, base: string): HtmlTagDescriptor[] {
  const attrs = { type: 'application/json', [COPY_TABLE_ATTRIBUTE]: true };
  return table.length > 0
    ? [{ tag: 'script', attrs, children: copyTableText(table, base), injectTo: 'head' }]
    : [];
}

/** `run` compresses the files of one page's stories, while its HTML is transformed. `plugin` then writes the copies. */
export function optimizeInVite(compress: boolean) {
  const copies = new Map<string, Uint8Array>();
  let config: ResolvedConfig;

  async function run(stories: readonly Preparation[], site: SiteReader): Promise<Optimized> {
    const options = { folder: config.build.assetsDir || '.', compress };
    const optimized = await optimizeBundle(stories.map(withTextImages), site, options);
    for (const { path, contents } of optimized.copies) copies.set(path, contents);
    for (const diagnostic of optimized.diagnostics) config.logger.warn(formatDiagnostic(diagnostic));
    const downloads = downloadReport(optimized);
    if (downloads) config.logger.info(downloads);
    return optimized;
  }

  const runtime = normalizePath(ownModule('page/app-jsx-runtime'));
  const plugin: Plugin = {
    name: 'scenewright:optimize',
    apply: 'build',
    configResolved: (resolved) => void (config = resolved),
    buildStart: () => copies.clear(),
    resolveId: {
      order: 'pre',
      filter: { id: /^react\/jsx-runtime$/ },
      handler(_, importer, { ssr }) {
        // A library leaves React to the app that uses it, and a server has no table of copies.
        const isPage = !ssr && !config.build.lib;
        return compress && isPage && !importer?.startsWith(runtime) ? this.resolve(runtime) : null;
      },
    },
    generateBundle: {
      // After Vite's own hook, in which pages are transformed.
      order: 'post',
      handler() {
        for (const [fileName, source] of copies) this.emitFile({ type: 'asset', fileName, source });
      },
    },
  };

  return { plugin, run };
}
