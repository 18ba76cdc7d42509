import { gzipSync } from 'node:zlib';
import type { Rolldown } from 'vite';
import type { Preparation } from '../jobs/prepare.ts';
import type { BundledSite } from '../site/bundle-site.ts';
import { relocate } from '../site/static-page.ts';
import { bytesOf } from '../site/write-site.ts';
import { downloadReport } from './download-report.ts';
import { optimizeAssets, type Optimized, type OptimizeOptions } from './optimize-assets.ts';
import { readSite } from './site-reader.ts';

/** Compresses the files of some stories, which lie in the public folder or were imported into the bundle. */
export function optimizeBundle(
  stories: readonly Preparation[],
  publicDir: string | undefined,
  output: readonly (Rolldown.OutputChunk | Rolldown.OutputAsset)[],
  options: OptimizeOptions,
): Promise<Optimized> {
  const emitted = new Map(
    output.flatMap((file) => (file.type === 'asset' ? [[file.fileName, file.source]] : [])),
  );
  const scenes = stories.flatMap(({ sceneAssets = [] }) => sceneAssets);
  return optimizeAssets(scenes, readSite(publicDir, emitted), options);
}

/** A story whose first files, and whose first scene's background, are those that the page will really fetch. */
export function withCopies(story: Preparation, { table }: Optimized): Preparation {
  const firstFiles = story.firstFiles?.map((url) => {
    const copies = table.find((file) => file.url === `.${url}`);
    return copies ? (copies.light ?? copies.full).slice(1) : url;
  });
  const imageCopyOf = (url: string, tag: string) =>
    (tag === 'div' &&
      table.find((file) => file.format === 'image' && file.url === `.${url}`)?.full.slice(1)) ||
    url;
  const prerendered = story.prerendered && {
    ...story.prerendered,
    firstScene: story.prerendered.firstScene && relocate(story.prerendered.firstScene, imageCopyOf),
  };
  // The browser finds a background by itself.
  const isBackground = (url: string) => prerendered?.firstScene?.includes(`url(&quot;${url}&quot;)`);
  return { ...story, prerendered, firstFiles: firstFiles?.filter((url) => !isBackground(url)) ?? [] };
}

/** What a visitor to a site downloads, with the code that its page names. */
export function siteReport({ files, entry, preloads, stylesheets, optimized }: BundledSite): string {
  const code = [entry, ...preloads, ...stylesheets].flatMap((name) => files.get(name) ?? []);
  return downloadReport(
    optimized,
    code.reduce((sum, file) => sum + gzipSync(bytesOf(file)).length, 0),
  );
}
