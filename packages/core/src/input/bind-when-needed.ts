import { describeError } from '@scenewright/compiler';
import { InputController } from '../elements/input.ts';
import type { Engine } from '../engine/engine.ts';
import { loadWhenNeeded } from '../engine/load-when-needed.ts';

/** Loads the gesture code, if the story has an `InputController`, and binds it to the canvas layer. */
export function bindActionsWhenNeeded(engine: Engine, canvas: HTMLElement): () => void {
  return loadWhenNeeded(
    engine,
    ({ definitions }) => definitions.has(InputController.definition),
    () =>
      import('./actions/bind-actions.ts').then(
        ({ bindActions }) =>
          () =>
            bindActions(engine, canvas),
      ),
    (error) => {
      const message = `The code for InputController could not be loaded: ${describeError(error)}`;
      engine.diagnostics.report({
        code: 'module-failed',
        severity: 'error',
        message,
        fix: 'Reload the page.',
      });
    },
  );
}
