import { diagnose, placeOfState, type ElementState } from '@scenewright/compiler';
import { allOf } from '../base/signal.ts';
import { FilmPlayer, type FilmHost } from '../elements/film/film-player.ts';
import { filmRunsOf } from '../elements/film/film-runs.ts';
import { shownFilms, type ShownFilm } from '../elements/film/shown-films.ts';
import type { Engine } from '../engine/engine.ts';

/** Plays a film on a canvas of the overlay layer. Returns the function that stops it. */
export function showFilm(
  engine: Engine,
  canvas: HTMLCanvasElement,
  currentState: () => ElementState,
): () => void {
  const shown: ShownFilm = { canvas, draws: 0 };
  const redrawGlass = (): void => {
    if (currentState().props.behind) engine.invalidate();
  };
  const host: FilmHost = {
    assets: engine.assets,
    hold: () => engine.readiness.delay(),
    invalidate: engine.invalidate,
    keepLooping: () => engine.keepLooping(),
    get clockRuns() {
      return engine.clockRuns;
    },
    get reducedMotion() {
      return engine.surface.reducedMotion.value;
    },
    report: (problem, state) =>
      void engine.diagnostics.report(diagnose(problem, state && placeOfState(state))),
  };
  const player = new FilmPlayer(canvas, host, () => {
    shown.draws++;
    redrawGlass();
  });
  engine.invalidate();
  return allOf(
    engine.frames.subscribe(({ timeline, frame }) => {
      const run = filmRunsOf(timeline).get(currentState());
      if (!run) return;
      // A film that changes sides has a canvas on each, and glass copies the one behind.
      if (currentState().props.behind) {
        if (!shownFilms.has(run)) redrawGlass();
        shownFilms.set(run, shown);
      }
      // A built page has a still for the film that it opens on, and a later film may have the same id.
      canvas.toggleAttribute('data-later', run.firstScene > 0);
      player.update(run, frame);
    }),
    () => player.stop(),
  );
}
