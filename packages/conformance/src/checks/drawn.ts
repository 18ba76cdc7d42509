import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { isRequiredByParent } from '../compile-case.ts';
import { canChange } from '../sample-values.ts';
import type { Capture, PageDriver } from '../page-driver.ts';
import { changeOf, isUnseen, type ScenePoint } from '../stories.tsx';
import type { ConformanceSuite } from '../suite.ts';

/** On a failure it keeps both pictures, and says where. */
function expectPictures(relation: 'differ' | 'match', first: Capture, second: Capture, claim: string): void {
  if (first.picture.differenceFrom(second.picture) > 0 === (relation === 'differ')) return;
  const folder = join(tmpdir(), 'scenewright-conformance');
  const stem = join(folder, expect.getState().currentTestName!.replace(/\W+/g, '-'));
  mkdirSync(folder, { recursive: true });
  [first, second].forEach(({ picture }, index) => writeFileSync(`${stem}.${index + 1}.png`, picture.png));
  expect.fail(`Expected that ${claim}. See ${stem}.1.png and .2.png.`);
}

/** The checks of an element's pixels and markup. */
export function checkDrawn(suite: ConformanceSuite, index: number, driver: PageDriver): void {
  const subject = suite.cases[index]!;
  /** The picture on the base props, which most props share. */
  let plain: Capture | undefined;

  it('is drawn, fades in and out, and looks the same whichever way it is reached', async () => {
    await driver.call('show', {
      story: 'lifecycle',
      subject: index,
      required: await isRequiredByParent(suite, subject),
    });
    const absent = await driver.capture([0, 0]);
    const entering = await driver.capture([0, 0.5]);
    const present = await driver.capture([1, 0]);
    const changing = await driver.capture([1, 0.5]);
    const exiting = await driver.capture([2, 0.5]);
    const gone = await driver.capture([3, 0]);
    expect(await driver.takeProblems()).toEqual([]);
    expectPictures('differ', absent, present, 'it changes the picture');
    expectPictures('match', absent, gone, 'it leaves nothing behind');
    expectPictures('differ', absent, entering, 'it shows while it enters');
    expectPictures('differ', entering, present, 'it enters by degrees');
    expectPictures('match', changing, await driver.capture([1, 0.5]), 'a jump back gives the same picture');
    expectPictures('match', entering, await driver.capture([0, 0.5]), 'reversing gives the same picture');
    expectPictures('match', exiting, await driver.capture([2, 0.5]), 'a jump ahead gives the same picture');
  });

  for (const [prop, kind] of Object.entries(subject.element.definition.props)) {
    if (!canChange(kind) || isUnseen(subject, prop)) continue;
    it(`shows a change of ${prop}`, async () => {
      const change = changeOf(subject, prop);
      const point: ScenePoint = [1, change.at ?? 0];
      const isPlain = !change.with && !change.wrap && !change.at && !change.dom;
      let kept = isPlain ? plain : undefined;
      if (!kept) {
        await driver.call('show', { story: 'kept', subject: index, prop });
        kept = await driver.capture(point);
        if (isPlain) plain = kept;
      }
      await driver.call('show', { story: 'changed', subject: index, prop });
      const changed = await driver.capture(point);
      expect(await driver.takeProblems()).toEqual([]);
      if (change.dom) return expect(changed.markup).not.toBe(kept.markup);
      expectPictures(
        'differ',
        kept,
        changed,
        `${prop}=${JSON.stringify(change.after[prop])} changes the picture`,
      );
      if (!change.interpolates) return;
      const halfway = await driver.capture([0, 0.5]);
      expectPictures('differ', kept, halfway, `${prop} has begun to change halfway`);
      expectPictures('differ', halfway, changed, `${prop} is still changing halfway`);
    });
  }
}
