import type { LiveElement } from '@scenewright/compiler';
import { presentationOf } from '../../collect/define-element.tsx';

const answers = new WeakMap<readonly LiveElement[], boolean>();

/** Whether any of a segment's elements must show through the floor, which then writes no depth. */
export function hasOverFloor(elements: readonly LiveElement[]): boolean {
  const answer =
    answers.get(elements) ?? elements.some(({ definition }) => presentationOf(definition).overFloor);
  answers.set(elements, answer);
  return answer;
}
