// The images that a story shows as DOM. No element loads them, so they are found in its prerendered page.
import { parse } from 'node-html-parser';
import type { SceneAssets } from '../jobs/list-assets.ts';
import type { Preparation } from '../jobs/prepare.ts';
import { relocate } from '../site/static-page.ts';
import type { Optimized } from './optimize-assets.ts';

/** The story with those images listed. One with a `srcset` has had its sizes chosen by its author. */
export function withTextImages(story: Preparation): Preparation {
  const images = parse(story.prerendered?.html ?? '').querySelectorAll('img[src^="/"]:not([srcset])');
  const inText: SceneAssets = {
    assets: images.map((image) => ({ url: image.getAttribute('src')!, format: 'image' })),
  };
  return { ...story, sceneAssets: [...(story.sceneAssets ?? []), inText] };
}

/**
 * The story with its prerendered images pointed at the copies that the live page will show. That is a background,
 * which is a `div`, and with `inText` also an `img`, which React preloads with a `link`.
 */
export function withImageCopies(story: Preparation, { table }: Optimized, inText: boolean): Preparation {
  const { prerendered } = story;
  if (!prerendered) return story;
  const copies = new Map(
    table.filter(({ format }) => format === 'image').map(({ url, full }) => [url.slice(1), full.slice(1)]),
  );
  const tags = inText ? ['div', 'img', 'link'] : ['div'];
  const move = (html: string) =>
    relocate(html, (url, tag) => (tags.includes(tag) ? (copies.get(url) ?? url) : url));
  const { html, firstScene, styles } = prerendered;
  return {
    ...story,
    prerendered: {
      ...prerendered,
      html: move(html),
      firstScene: firstScene && move(firstScene),
      styles: move(styles),
    },
  };
}
