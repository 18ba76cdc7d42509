import { describeError, type Timeline } from '@scenewright/compiler';
import { allOf } from '../base/signal.ts';
import { usesBuiltIn } from '../elements/built-in.ts';
import type { Engine } from '../engine/engine.ts';
import { loadWhenNeeded } from '../engine/load-when-needed.ts';

const hasActions = (timeline: Timeline): boolean => usesBuiltIn(timeline, 'InputController');

const hasHover = ({ segments }: Timeline): boolean => segments.some((segment) => segment.hasHover);

const hasParallax = ({ segments }: Timeline): boolean =>
  segments.some(({ states }) => Boolean(states.get('camera')?.props.parallax));

/** What the functions of this module import for a timeline. */
export const actionImportsOf = (timeline: Timeline): string[] => [
  ...(hasActions(timeline) ? ['./actions/bind-actions.ts'] : []),
  ...(hasHover(timeline) ? ['./hover.ts'] : []),
  ...(hasParallax(timeline) ? ['./parallax.ts'] : []),
];

/** Loads and binds a feature's code once a timeline needs it, and reports it if that fails. */
export function bindWhenNeeded(
  engine: Engine,
  feature: string,
  isNeeded: (timeline: Timeline) => boolean,
  load: () => Promise<(engine: Engine) => () => void>,
): () => void {
  return loadWhenNeeded(
    engine,
    isNeeded,
    () => load().then((bind) => () => bind(engine)),
    (error) => {
      const message = `The code for ${feature} could not be loaded: ${describeError(error)}`;
      engine.diagnostics.report({
        code: 'module-failed',
        severity: 'error',
        message,
        fix: 'Reload the page.',
      });
    },
  );
}

/** Loads the gesture code, if the story has an `InputController`, and binds it to the canvas layer. */
export function bindActionsWhenNeeded(engine: Engine, canvas: HTMLElement): () => void {
  return bindWhenNeeded(engine, 'InputController', hasActions, async () => {
    const { bindActions } = await import('./actions/bind-actions.ts');
    return () => bindActions(engine, canvas);
  });
}

/** Loads the code that follows the pointer, if the story has a `hover` or a `parallax`. */
export function followPointerWhenNeeded(engine: Engine): () => void {
  return allOf(
    bindWhenNeeded(engine, 'hover', hasHover, async () => (await import('./hover.ts')).bindHover),
    bindWhenNeeded(engine, 'parallax', hasParallax, async () => (await import('./parallax.ts')).bindParallax),
  );
}
