import { gzipSync } from 'node:zlib';
import type { Rolldown } from 'vite';
import type { Preparation } from '../jobs/prepare.ts';
import type { BundledSite } from '../site/bundle-site.ts';
import { bytesOf } from '../site/write-site.ts';
import { downloadReport } from './download-report.ts';
import { optimizeAssets, type Optimized, type OptimizeOptions } from './optimize-assets.ts';
import { readSite, type SiteReader } from './site-reader.ts';

/** The files that lie in the public folder or were imported into the bundle. */
export const readBundle = (
  publicDir: string | undefined,
  output: readonly (Rolldown.OutputChunk | Rolldown.OutputAsset)[],
): SiteReader =>
  readSite(
    publicDir,
    new Map(output.flatMap((file) => (file.type === 'asset' ? [[file.fileName, file.source]] : []))),
  );

/** Compresses the files of some stories. */
export const optimizeBundle = (
  stories: readonly Preparation[],
  site: SiteReader,
  options: OptimizeOptions,
): Promise<Optimized> =>
  optimizeAssets(
    stories.flatMap(({ sceneAssets = [] }) => sceneAssets),
    site,
    options,
  );

/** What a visitor to a site downloads, with the code that its page names. */
export function siteReport({ files, entry, preloads, stylesheets, optimized }: BundledSite): string {
  const code = [entry, ...preloads, ...stylesheets].flatMap((name) => files.get(name) ?? []);
  return downloadReport(
    optimized,
    code.reduce((sum, file) => sum + gzipSync(bytesOf(file)).length, 0),
  );
}
