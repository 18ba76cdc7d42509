import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileNamesFor } from '../file-names.ts';
import type { StoryTab } from './story-tab.ts';
import type { SceneOutline } from './page/director.ts';
import { withProgress } from './progress-bar.ts';

/** A scene at rest. `step` is how many of its steps are taken, if it has any and each gets a picture. */
export interface Still {
  readonly scene: SceneOutline;
  readonly step: number | undefined;
}

/** Shows each scene at rest, or with `steps` each step of each, and calls `capture` while it is there. */
export function forEachStill(
  tab: StoryTab,
  { steps, purpose }: { readonly steps: boolean; readonly purpose: 'picture' | 'print' },
  capture: (still: Still) => Promise<void>,
): Promise<void> {
  return withProgress(tab.scenes, 'scenes', async (scene) => {
    const { story, start, end } = scene;
    // A slide knows its steps only once it has mounted.
    await tab.show({ story, progress: start, clock: 0, purpose: 'rehearsal' });
    const all = await tab.stopsOf(scene);
    const stops = steps ? all : all.slice(-1);
    for (const [step, at] of stops.entries()) {
      await tab.show({ story, progress: start + (end - start) * at, clock: 0, purpose, allSteps: !steps });
      await capture({ scene, step: stops.length > 1 ? step : undefined });
    }
  });
}

/** Writes a PNG of each still in a folder. Resolves to their paths, by the names that they should have. */
export async function writePngs(
  tab: StoryTab,
  folder: string,
  { steps, numbered }: { readonly steps: boolean; readonly numbered: boolean },
): Promise<Map<string, string>> {
  const captured: { readonly id: string; readonly draft: string }[] = [];
  await forEachStill(tab, { steps, purpose: 'picture' }, async ({ scene, step }) => {
    const draft = join(folder, `${captured.length}.png`);
    writeFileSync(draft, await tab.page.screenshot());
    captured.push({ id: step === undefined ? scene.id : `${scene.id}.${step}`, draft });
  });
  const digits = Math.max(String(captured.length).length, 2);
  const names = fileNamesFor(captured.map(({ id }) => id)).map((name, index) =>
    numbered ? `${String(index + 1).padStart(digits, '0')}-${name}` : name,
  );
  return new Map(captured.map(({ draft }, index) => [`${names[index]}.png`, draft]));
}
