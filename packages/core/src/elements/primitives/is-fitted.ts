import type { ElementState } from '@scenewright/compiler';
import { isBuiltIn } from '../built-in.ts';

/** Whether an element is a `Group` that is fitted to a region. */
export const isFitted = (state: ElementState | undefined): boolean =>
  state?.props.w !== undefined && !state.parent && isBuiltIn(state.definition, 'Group');
