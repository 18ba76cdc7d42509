import type { ConformanceSuite } from '../suite.ts';
import { createStoryPlayer } from './story-player.tsx';

/** Starts the page's side of a suite, which `page-driver.ts` calls through `window.storyPlayer`. */
export function start(suite: ConformanceSuite): void {
  Object.assign(window, { storyPlayer: createStoryPlayer(suite) });
}
