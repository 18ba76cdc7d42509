// The images that a story shows as DOM. No element loads them, so they are found in its prerendered page.
import { parse } from 'node-html-parser';
import type { SceneAssets } from '../jobs/list-assets.ts';
import type { Preparation } from '../jobs/prepare.ts';

/** The story with those images listed. One with a `srcset` has had its sizes chosen by its author. */
export function withTextImages(story: Preparation): Preparation {
  const images = parse(story.prerendered?.html ?? '').querySelectorAll('img[src]:not([srcset])');
  const inText: SceneAssets = {
    assets: images.map((image) => ({ url: image.getAttribute('src')!, format: 'image', maxSize: Infinity })),
  };
  return { ...story, sceneAssets: [...(story.sceneAssets ?? []), inText] };
}
