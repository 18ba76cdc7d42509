import { describeError, diagnose, placeOfState, type ElementState } from '@scenewright/compiler';
import type { Engine } from './engine.ts';

/** Calls the handler prop `name` of an element, if it has one. What it throws becomes a diagnostic. */
export function callHandler(engine: Engine, state: ElementState, name: string, event: unknown): void {
  try {
    (state.props[name] as ((event: unknown) => void) | undefined)?.(event);
  } catch (error) {
    const message = `${name} threw "${describeError(error)}".`;
    const problem = { code: 'handler-threw', message, fix: 'Fix the error in it.' };
    engine.diagnostics.report(diagnose(problem, placeOfState(state)));
  }
}
