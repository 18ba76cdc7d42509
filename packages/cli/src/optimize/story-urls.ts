// A story is compiled in Node, and its URLs are as it wrote them. A page must name what the player is going to fetch.
import { lookup } from 'mrmime';
import { readFileSync, statSync } from 'node:fs';
import { findLocalFile } from '../jobs/local-files.ts';
import type { Preparation } from '../jobs/prepare.ts';
import { relocate, type Locate } from '../site/static-page.ts';
import type { Optimized } from './optimize-assets.ts';
import { fromRoot, type SiteReader } from './site-reader.ts';
import { withImageSizes } from './text-images.ts';

/** Vite puts a smaller file in the script, so the site has none to name. */
const MAX_INLINED_BYTES = 4096;

/** More would hold up the page's script. An image sequence may have thousands. */
const MAX_FIRST_FILES = 12;

function inlined(url: string): string {
  const file = findLocalFile(url, []);
  if (file === undefined || statSync(file).size > MAX_INLINED_BYTES) return 'data:,';
  return `data:${lookup(file) ?? ''};base64,${readFileSync(file, 'base64')}`;
}

function relocated(story: Preparation, locate: Locate, prepare = (html: string) => html): Preparation {
  const { prerendered } = story;
  if (!prerendered) return story;
  const { html, firstScene, styles, preview } = prerendered;
  return {
    ...story,
    prerendered: {
      ...prerendered,
      html: relocate(prepare(html), locate),
      firstScene: firstScene && relocate(prepare(firstScene), locate),
      styles: relocate(styles, locate),
      preview: preview && locate(preview, 'meta'),
    },
  };
}

/**
 * The story with its first files and its images named from the site's root. No `file:` URL is left, which is what
 * `new URL('./a.png', import.meta.url)` is in Node. A first file that the site lacks is dropped.
 */
export function withSiteUrls(story: Preparation, site: SiteReader): Preparation {
  function inSite(url: string): string | undefined {
    const path = site.find(url);
    return path === undefined ? undefined : fromRoot(url, path);
  }
  function locate(url: string, tag: string): string {
    if (url.startsWith('file:')) return inSite(url) ?? inlined(url);
    return ((tag === 'div' || tag === 'img') && inSite(url)) || url;
  }
  const firstFiles = story.firstFiles?.flatMap((url) => inSite(url) ?? []) ?? [];
  return { ...relocated(story, locate), firstFiles };
}

/**
 * A story from `withSiteUrls`, pointed at the copies that the live page will use: for its first files, for a background,
 * which is a `div`, and for an `img`.
 */
export function withCopies(story: Preparation, optimized: Optimized): Preparation {
  const copiesOf = (url: string, format?: string) =>
    optimized.table.find((file) => file.url === `.${url}` && file.format === (format ?? file.format));
  const moved = relocated(
    story,
    (url, tag) => (['div', 'img'].includes(tag) && copiesOf(url, 'image')?.full.slice(1)) || url,
    (html) => withImageSizes(html, optimized),
  );
  const fetched = (story.firstFiles ?? []).map((url) => {
    const copies = copiesOf(url);
    return copies ? (copies.light ?? copies.full).slice(1) : url;
  });
  // The browser finds a background by itself.
  const isBackground = (url: string) => moved.prerendered?.firstScene?.includes(`url(&quot;${url}&quot;)`);
  const firstFiles = [...new Set(fetched)].filter((url) => !isBackground(url));
  return { ...moved, firstFiles: firstFiles.slice(0, MAX_FIRST_FILES) };
}
