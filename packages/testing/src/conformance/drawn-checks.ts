import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { isEssential } from './compiled-checks.tsx';
import { canChange } from './sample-values.ts';
import type { Sight, StageDriver } from './stage-driver.ts';
import { trialOf, type Moment } from './stories.tsx';
import type { ConformanceSuite } from './suite.ts';

/** On a failure it keeps both pictures, and says where. */
function expectPictures(relation: 'differ' | 'match', first: Sight, second: Sight, claim: string): void {
  if (first.picture.differenceFrom(second.picture) > 0 === (relation === 'differ')) return;
  const folder = join(tmpdir(), 'scenewright-conformance');
  const stem = join(folder, expect.getState().currentTestName!.replace(/\W+/g, '-'));
  mkdirSync(folder, { recursive: true });
  [first, second].forEach(({ picture }, index) => writeFileSync(`${stem}.${index + 1}.png`, picture.png));
  expect.fail(`Expected that ${claim}. See ${stem}.1.png and .2.png.`);
}

/** The checks of an element's pixels and markup. */
export function checkDrawn(suite: ConformanceSuite, index: number, stage: StageDriver): void {
  const subject = suite.cases[index]!;
  /** The picture on the base props, which most props share. */
  let plain: Sight | undefined;

  it('is drawn, fades in and out, and looks the same whichever way it is reached', async () => {
    await stage.call('show', { story: 'life', subject: index, essential: await isEssential(suite, subject) });
    const absent = await stage.see([0, 0]);
    const entering = await stage.see([0, 0.5]);
    const present = await stage.see([1, 0]);
    const changing = await stage.see([1, 0.5]);
    const exiting = await stage.see([2, 0.5]);
    const gone = await stage.see([3, 0]);
    expect(await stage.takeProblems()).toEqual([]);
    expectPictures('differ', absent, present, 'it changes the picture');
    expectPictures('match', absent, gone, 'it leaves nothing behind');
    expectPictures('differ', absent, entering, 'it shows while it enters');
    expectPictures('differ', entering, present, 'it enters by degrees');
    expectPictures('match', changing, await stage.see([1, 0.5]), 'a jump back gives the same picture');
    expectPictures('match', entering, await stage.see([0, 0.5]), 'reversing gives the same picture');
    expectPictures('match', exiting, await stage.see([2, 0.5]), 'a jump ahead gives the same picture');
  });

  for (const [prop, kind] of Object.entries(subject.element.definition.props)) {
    if (!canChange(kind) || subject.props?.[prop]?.unseen !== undefined) continue;
    it(`shows a change of ${prop}`, async () => {
      const trial = trialOf(subject, prop);
      const moment: Moment = [1, trial.at ?? 0];
      const isPlain = !trial.with && !trial.wrap && !trial.at && !trial.dom;
      let kept = isPlain ? plain : undefined;
      if (!kept) {
        await stage.call('show', { story: 'kept', subject: index, prop });
        kept = await stage.see(moment);
        if (isPlain) plain = kept;
      }
      await stage.call('show', { story: 'changed', subject: index, prop });
      const changed = await stage.see(moment);
      expect(await stage.takeProblems()).toEqual([]);
      if (trial.dom) return expect(changed.markup).not.toBe(kept.markup);
      expectPictures(
        'differ',
        kept,
        changed,
        `${prop}=${JSON.stringify(trial.after[prop])} changes the picture`,
      );
      if (!trial.interpolates) return;
      const halfway = await stage.see([0, 0.5]);
      expectPictures('differ', kept, halfway, `${prop} has begun to change halfway`);
      expectPictures('differ', halfway, changed, `${prop} is still changing halfway`);
    });
  }
}

/** Plays every element, and every file that it takes, in an engine that is then unmounted, twice. The first time fills caches that are meant to last. */
export function checkLeaks(stage: StageDriver): void {
  async function playAll() {
    await stage.call('unmount');
    const scenes = await stage.call('show', { story: 'all' });
    for (let scene = 0; scene < scenes; scene += 2) await stage.call('seek', [scene, 0.5]);
    await stage.call('unmount');
  }
  async function countAlive() {
    const { gpuObjects, contexts, listeners } = await stage.counters();
    return { gpuObjects, contexts, listeners };
  }

  it('leaks no GPU object, context or listener', async () => {
    await playAll();
    const first = await countAlive();
    await playAll();
    await expect.poll(countAlive, { timeout: 10_000 }).toEqual(first);
    expect(await stage.takeProblems()).toEqual([]);
  });
}
