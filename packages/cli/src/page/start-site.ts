import { startFirstPicture } from './first-picture.ts';
import { mountStory } from './mount.ts';
import { siteBase, siteFetch } from './public-urls.ts';

// At once, since the story's module may fetch before it has been started.
globalThis.fetch = siteFetch;

/** Starts the story of a built site. */
export function start(story: unknown): void {
  startFirstPicture();
  mountStory(document.getElementById('root')!, siteBase)(story);
}
