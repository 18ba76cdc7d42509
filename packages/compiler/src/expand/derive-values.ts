import type { Blend } from '../define-element.ts';
import type { Problem } from '../diagnostics.ts';
import type { ElementState, Props } from '../story.ts';
import { assertDerived, hookFailure } from './hook-results.ts';

/** A `derive` is called in every frame, and its failure is reported once. */
const failedStates = new WeakSet<ElementState>();

/** What an element's `derive` adds to its values. One that fails adds nothing. */
export function deriveValues(
  state: ElementState,
  values: Props,
  blend: Blend<Props>,
  report: ((problem: Problem, state: ElementState) => void) | undefined,
): Props | undefined {
  try {
    const derived: unknown = state.definition.derive?.(values, blend);
    assertDerived(derived);
    return derived;
  } catch (error) {
    if (!failedStates.has(state)) report?.(hookFailure('its values could not be derived', error), state);
    failedStates.add(state);
    return undefined;
  }
}
