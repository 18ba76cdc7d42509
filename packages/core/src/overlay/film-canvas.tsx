import type { ElementState } from '@scenewright/compiler';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useStableCallback } from '../base/use-stable-callback.ts';
import type { FilmValues } from '../elements/film/film.ts';
import { useEngine } from '../engine/engine-context.ts';
import { bindWhenNeeded } from '../input/bind-when-needed.ts';

/** The picture of a `Video` or an `ImageSequence` in a region. */
export function FilmCanvas({ state }: { readonly state: ElementState }): ReactNode {
  const engine = useEngine('FilmCanvas');
  const canvas = useRef<HTMLCanvasElement>(null);
  const currentState = useStableCallback(() => state);

  useLayoutEffect(() => {
    const node = canvas.current!;
    return bindWhenNeeded(
      engine,
      'films',
      () => true,
      async () => {
        const { showFilm } = await import('./show-film.ts');
        return () => showFilm(engine, node, currentState);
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
