import type { ElementDefinition, Timeline } from '@scenewright/core';
import { expect, it } from 'vitest';
import { compile, compileCleanly, toComparable } from '../compile-case.ts';
import type { PageDriver } from '../page-driver.ts';
import { canChange } from '../sample-values.ts';
import { changeOf, contentOf, isUnseen, progressOf, segmentOf } from '../stories.tsx';
import type { Act, ConformanceSuite, ElementCase } from '../suite.ts';

/**
 * All that a prop can change in a compiled story: the scenes' spans, the clock, which elements there are, and their
 * interpolated values and derived numbers. The compiler stores a prop whether or not anything reads it, so the prop's own
 * value is left out. So are all other values, into which a composite may merely have copied it.
 */
function effectsOf(timeline: Timeline, owner: ElementDefinition, prop: string): string {
  function counts(definition: ElementDefinition, [name, value]: [string, unknown]): boolean {
    if (definition === owner && name === prop) return false;
    if (Object.hasOwn(definition.props, name)) return definition.props[name]!.codec !== undefined;
    return [value].flat().every((part) => typeof part === 'number');
  }

  const frames = [0, 1, 2].flatMap((scene) =>
    [0, 0.3, 0.6, 0.9].map((at) => {
      const frame = timeline.sample(progressOf(timeline, [scene, at]));
      const elements = frame.ids().map((id) => {
        const state =
          segmentOf(timeline, scene).states.get(id) ?? segmentOf(timeline, scene + 1).states.get(id);
        return [id, Object.entries(frame.get(id) ?? {}).filter((entry) => counts(state!.definition, entry))];
      });
      return [frame.clock, elements];
    }),
  );
  return toComparable([timeline.scenes, frames]);
}

async function expectCompiledEffect(
  suite: ConformanceSuite,
  subject: ElementCase,
  prop: string,
): Promise<void> {
  const { definition } = subject.element;
  const { before, after, wrap } = changeOf(subject, prop);
  const effects: string[] = [];
  for (const props of [before, after]) {
    const content = contentOf(subject, props, wrap);
    effects.push(effectsOf(await compileCleanly(suite, null, content, content, null), definition, prop));
  }
  if (effects[0] !== effects[1]) return;
  expect.fail(
    `${definition.name} seems to ignore ${prop}: nothing in the compiled story changes with it but its own value. ` +
      'If its effect comes while the story plays, give it an `act` that observes that.',
  );
}

async function expectPlayedEffect(
  suite: ConformanceSuite,
  subject: ElementCase,
  prop: string,
  act: Act,
  driver: PageDriver,
): Promise<void> {
  const { name, props: kinds } = subject.element.definition;
  const play = (story: 'kept' | 'played') =>
    driver.play({ story, subject: suite.cases.indexOf(subject), prop }, act);

  const changed = await play('played');
  expect(await driver.takeProblems()).toEqual([]);
  if (kinds[prop]!.callable) {
    expect(changed.calls, `${name} seems to ignore ${prop}: \`act\` never had it called`).not.toBe(0);
    return;
  }
  // An observation that varies by itself would pass for the effect of any prop.
  const [first, second] = [await play('kept'), await play('kept')];
  expect(await driver.takeProblems()).toEqual([]);
  expect(second.observed, '`act` must observe the same each time for the same props').toEqual(first.observed);
  expect(changed.observed, `${name} seems to ignore ${prop}: \`act\` observed no change`).not.toEqual(
    first.observed,
  );
}

async function expectSilence(suite: ConformanceSuite, subject: ElementCase, prop: string): Promise<void> {
  const { before, after, wrap } = changeOf(subject, prop);
  const { diagnostics } = await compile(suite, contentOf(subject, before, wrap));
  expect(diagnostics.map(({ code }) => code)).toEqual([subject.props![prop]!.silences]);
  await compileCleanly(suite, contentOf(subject, after, wrap));
}

async function expectRewording(suite: ConformanceSuite, subject: ElementCase, prop: string): Promise<void> {
  const { before, after, wrap } = changeOf(subject, prop);
  const first = (await compile(suite, contentOf(subject, before, wrap))).diagnostics;
  const second = (await compile(suite, contentOf(subject, after, wrap))).diagnostics;
  const { rewords } = subject.props![prop]!;
  expect([...first, ...second].map(({ code }) => code)).toEqual([rewords, rewords]);
  expect(second).not.toEqual(first);
}

/** Fails unless a prop that changes no picture has some other effect. */
export function expectEffect(
  suite: ConformanceSuite,
  subject: ElementCase,
  prop: string,
  driver: PageDriver,
): Promise<void> {
  if (subject.props?.[prop]?.silences) return expectSilence(suite, subject, prop);
  if (subject.props?.[prop]?.rewords) return expectRewording(suite, subject, prop);
  const act = subject.props?.[prop]?.act ?? subject.act;
  return act
    ? expectPlayedEffect(suite, subject, prop, act, driver)
    : expectCompiledEffect(suite, subject, prop);
}

/** The checks of the props whose effect is not a picture. */
export function checkUnseen(suite: ConformanceSuite, subject: ElementCase, driver: PageDriver): void {
  for (const [prop, kind] of Object.entries(subject.element.definition.props)) {
    if (canChange(kind) && isUnseen(subject, prop))
      it(`has an effect of its unseen ${prop}`, () => expectEffect(suite, subject, prop, driver));
  }
}
