import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileNamesFor } from '../file-names.ts';
import type { Stage } from './open-stage.ts';
import type { SceneOutline } from './page/director.ts';
import { withProgress } from './progress-bar.ts';

/** A scene at rest. `step` is how many of its steps are taken, if it has any and each gets a picture. */
export interface Still {
  readonly scene: SceneOutline;
  readonly step: number | undefined;
}

/** Shows each scene at rest, or with `steps` each step of each, and calls `take` while it is there. */
export function forEachStill(
  stage: Stage,
  { steps, purpose }: { readonly steps: boolean; readonly purpose: 'picture' | 'print' },
  take: (still: Still) => Promise<void>,
): Promise<void> {
  return withProgress(stage.scenes, 'scenes', async (scene) => {
    const { story, start, end } = scene;
    // A slide knows its steps only once it has mounted.
    await stage.show({ story, progress: start, clock: 0, purpose: 'rehearsal' });
    const all = await stage.stopsOf(scene);
    const stops = steps ? all : all.slice(-1);
    for (const [step, at] of stops.entries()) {
      await stage.show({ story, progress: start + (end - start) * at, clock: 0, purpose, allSteps: !steps });
      await take({ scene, step: stops.length > 1 ? step : undefined });
    }
  });
}

/** Writes a PNG of each still in a folder. Resolves to their paths, by the names that they should have. */
export async function writePngs(stage: Stage, folder: string, steps: boolean): Promise<Map<string, string>> {
  const taken: { readonly id: string; readonly draft: string }[] = [];
  await forEachStill(stage, { steps, purpose: 'picture' }, async ({ scene, step }) => {
    const draft = join(folder, `${taken.length}.png`);
    writeFileSync(draft, await stage.page.screenshot());
    taken.push({ id: step === undefined ? scene.id : `${scene.id}.${step}`, draft });
  });
  const names = fileNamesFor(taken.map(({ id }) => id));
  return new Map(taken.map(({ draft }, index) => [`${names[index]}.png`, draft]));
}
