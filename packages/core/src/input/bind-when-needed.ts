import { describeError, type Timeline } from '@scenewright/compiler';
import { InputController } from '../elements/input.ts';
import type { Engine } from '../engine/engine.ts';
import { loadWhenNeeded } from '../engine/load-when-needed.ts';

const hasActions = ({ definitions }: Timeline): boolean => definitions.has(InputController.definition);

/** What `bindActionsWhenNeeded` imports for a timeline. */
export const actionImportsOf = (timeline: Timeline): string[] =>
  hasActions(timeline) ? ['./actions/bind-actions.ts'] : [];

/** Loads the gesture code, if the story has an `InputController`, and binds it to the canvas layer. */
export function bindActionsWhenNeeded(engine: Engine, canvas: HTMLElement): () => void {
  return loadWhenNeeded(
    engine,
    hasActions,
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
