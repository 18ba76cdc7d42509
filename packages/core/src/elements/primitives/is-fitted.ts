import type { ElementState, Timeline } from '@scenewright/compiler';
import { isBuiltIn, usesBuiltIn } from '../built-in.ts';

/** Whether an element is a `Group` that is fitted to a region. */
export const isFitted = (state: ElementState | undefined): boolean =>
  state?.props.w !== undefined && !state.parent && isBuiltIn(state.definition, 'Group');

export const hasFittedGroup = (timeline: Timeline): boolean =>
  usesBuiltIn(timeline, 'Group') &&
  timeline.segments.some(({ states }) => [...states.values()].some(isFitted));
