import { describeError, type ElementState } from '@scenewright/compiler';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useStableCallback } from '../base/use-stable-callback.ts';
import type { FilmValues } from '../elements/film/film.ts';
import { useEngine } from '../engine/engine-context.ts';
import { loadWhenNeeded } from '../engine/load-when-needed.ts';

/** The picture of a `Video` or an `ImageSequence` in a region. */
export function FilmCanvas({ state }: { readonly state: ElementState }): ReactNode {
  const engine = useEngine('FilmCanvas');
  const canvas = useRef<HTMLCanvasElement>(null);
  const currentState = useStableCallback(() => state);

  useLayoutEffect(() => {
    const node = canvas.current!;
    return loadWhenNeeded(
      engine,
      () => true,
      async () => {
        const { showFilm } = await import('./show-film.ts');
        return () => showFilm(engine, node, currentState);
      },
      (error) => {
        const message = `The code for films could not be loaded: ${describeError(error)}`;
        engine.diagnostics.report({
          code: 'module-failed',
          severity: 'error',
          message,
          fix: 'Reload the page.',
        });
      },
    );
  }, [engine, currentState]);
  // A frame that came before this render was of a story that its state was not in.
  useLayoutEffect(() => engine.invalidate(), [engine, state]);

  const { alt, fit, radius } = state.props as unknown as FilmValues;
  return (
    <canvas
      ref={canvas}
      {...(alt ? { role: 'img', 'aria-label': alt } : { 'aria-hidden': true })}
      style={{ display: 'block', width: '100%', height: '100%', objectFit: fit, borderRadius: radius }}
    />
  );
}
