import { exitCodeOf } from '../report.ts';
import type { StoryTab } from './story-tab.ts';

/**
 * Visits every scene without drawing it, so that a file that fails or a component that throws in the last is known
 * before the first is rendered. Resolves to whether the story is free of errors.
 */
export async function survey(tab: StoryTab): Promise<boolean> {
  for (const { story, start } of tab.scenes)
    await tab.show({ story, progress: start, clock: 0, purpose: 'rehearsal' });
  return exitCodeOf(await tab.diagnostics()) === 0;
}
