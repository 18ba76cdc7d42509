import { INVALID, type ElementState, type Timeline } from '@scenewright/core';
import { expect, it } from 'vitest';
import { compile, compileCleanly, isRequiredByParent, toComparable } from '../compile-case.ts';
import {
  baseOf,
  contentOf,
  contentWithout,
  lifecycleOf,
  isUnseen,
  progressOf,
  segmentOf,
  changeOf,
  type ScenePoint,
} from '../stories.tsx';
import type { ConformanceSuite, ElementCase, Props } from '../suite.ts';

/** The pacing and every element's values. */
function frameAt(timeline: Timeline, point: ScenePoint): string {
  const frame = timeline.sample(progressOf(timeline, point));
  return toComparable([segmentOf(timeline, point[0]).pacing, frame.ids().map((id) => [id, frame.get(id)])]);
}

const rootOf = (state: ElementState): ElementState => (state.parent ? rootOf(state.parent) : state);

function numbersAt(timeline: Timeline, point: ScenePoint, { offset, definition }: ElementState): number[] {
  const { values } = timeline.createSampler().sample(progressOf(timeline, point));
  return [...values.subarray(offset + 1, offset + definition.width)];
}

/** Whether some number of an element in both scenes is, halfway, between its two ends. */
function somethingIsHalfway(timeline: Timeline): boolean {
  return [...segmentOf(timeline, 0).states.values()].some((state) => {
    if (segmentOf(timeline, 1).states.get(state.id)?.offset !== state.offset) return false;
    const [from, middle, to] = [0, 0.5, 1].map((at) => numbersAt(timeline, [0, at], state));
    return middle!.some((value, index) => (value - from![index]!) * (to![index]! - value) > 0);
  });
}

function checkEnterAndExit(suite: ConformanceSuite, subject: ElementCase): void {
  it('enters and exits, and equals leaving it out when it is not enabled', async () => {
    const [off, out] = [contentWithout(subject), contentOf(subject, null)];
    expect(frameAt(await compile(suite, off), [0, 0])).toBe(frameAt(await compile(suite, out), [0, 0]));

    const required = await isRequiredByParent(suite, subject);
    const absent = required ? null : off;
    const timeline = await compileCleanly(suite, absent, contentOf(subject, baseOf(subject)), absent);
    const others = segmentOf(await compile(suite, absent, absent), 1).states;
    for (const state of segmentOf(timeline, 1).states.values()) {
      if (others.has(state.id) || (required && rootOf(state).definition.setting)) continue;
      const presences = (scene: number) =>
        Array.from({ length: 11 }, (_, step) => {
          const frame = timeline.sample(
            progressOf(timeline, step < 10 ? [scene, step / 10] : [scene + 1, 0]),
          );
          return frame.get(state.id)?.presence ?? 0;
        });
      const [entering, exiting] = [presences(0), presences(1)];
      expect([entering[0], exiting[0], exiting[10]], `the presence of ${state.id}`).toEqual([0, 1, 0]);
      expect(entering).toEqual(entering.toSorted((a, b) => a - b));
      expect(exiting).toEqual(exiting.toSorted((a, b) => b - a));
    }
  });
}

function checkMistakes(suite: ConformanceSuite, subject: ElementCase): void {
  const { name, props: kinds, requiredNames } = subject.element.definition;
  const withProps = (props: Props) => compile(suite, contentOf(subject, { ...baseOf(subject), ...props }));
  const naming = (code: string, prop: string): unknown =>
    expect.objectContaining({
      code,
      sceneId: 's0',
      message: expect.stringMatching(new RegExp(`${name}\\b.*: ${prop} `)) as unknown,
      fix: expect.stringMatching(/\w/) as unknown,
    });

  it('is left out, with a diagnostic, when a prop is bad or missing', async () => {
    const absent = frameAt(await compile(suite, contentOf(subject, null)), [0, 0]);
    for (const [prop, kind] of Object.entries(kinds)) {
      for (const odd of [Infinity, '', [], [NaN, NaN, NaN], [null], {}, { length: 3 }, true]) {
        expect(() => kind.parse(odd), `${prop} given ${JSON.stringify(odd)}`).not.toThrow();
      }
      expect(kind.parse(NaN), `${prop} given NaN`).toBe(INVALID);
      const timeline = await withProps({ [prop]: NaN });
      expect(timeline.diagnostics).toContainEqual(naming('invalid-prop', prop));
      expect(frameAt(timeline, [0, 0])).toBe(absent);
    }
    for (const prop of requiredNames) {
      expect((await withProps({ [prop]: undefined })).diagnostics).toContainEqual(
        naming('missing-prop', prop),
      );
    }
  });

  it('still shows, with a warning, when a prop is misspelt', async () => {
    const timeline = await withProps({ enabeld: true });
    expect(timeline.diagnostics).toEqual([naming('unknown-prop', 'enabeld')]);
    expect(frameAt(timeline, [0, 0])).toBe(frameAt(await withProps({}), [0, 0]));
  });
}

/** The checks that need no browser. */
export function checkCompiled(suite: ConformanceSuite, subject: ElementCase): void {
  const kinds = subject.element.definition.props;

  it('compiles on its defaults, to finite numbers, and describes its props', async () => {
    const timeline = await compileCleanly(suite, contentOf(subject, baseOf(subject)));
    const { values } = timeline.createSampler().sample(progressOf(timeline, [0, 0]));
    expect(values.every(Number.isFinite)).toBe(true);
    expect(Object.keys(kinds).filter((name) => !kinds[name]!.about || !kinds[name]!.expected)).toEqual([]);
    expect(Object.keys(kinds)).toEqual(expect.arrayContaining(Object.keys(subject.props ?? {})));
  });

  checkEnterAndExit(suite, subject);
  checkMistakes(suite, subject);

  it('compiles to the same frame whichever way it is reached', async () => {
    const points = [0, 1, 2, 3].flatMap((scene) => [0, 0.3, 0.9].map((at): ScenePoint => [scene, at]));
    const first = await compile(suite, ...lifecycleOf(subject));
    const expected = points.map((point) => frameAt(first, point));
    const second = await compile(suite, ...lifecycleOf(subject));
    for (const index of [11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 7, 2, 10, 4, 8, 1]) {
      expect(frameAt(second, points[index]!)).toBe(expected[index]);
    }
  });

  for (const [name, { codec }] of Object.entries(kinds)) {
    if (!codec || isUnseen(subject, name) || subject.props?.[name]?.cuts !== undefined) continue;
    it(`compiles a change of ${name}`, async () => {
      const { before, after, wrap, interpolates } = changeOf(subject, name);
      const [from, to] = [before, after].map((props) => contentOf(subject, props, wrap));
      const changed = await compileCleanly(suite, from, to);
      expect(frameAt(changed, [1, 0])).not.toBe(frameAt(await compile(suite, from, from), [1, 0]));
      if (interpolates) {
        expect(somethingIsHalfway(changed), 'something interpolates; if not, say why in `cuts`').toBe(true);
      }
    });
  }
}
