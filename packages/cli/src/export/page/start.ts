import { start as startSite } from '../../page/start-site.ts';
import { director } from './director.ts';

/** Starts a story's page for an export to direct. */
export function start(story: unknown): void {
  Object.assign(globalThis, { director });
  startSite(story);
}
