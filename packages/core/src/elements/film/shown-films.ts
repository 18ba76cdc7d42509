import type { FilmRun } from './film-runs.ts';

/** The canvas on which the page shows a film in a region. */
export interface ShownFilm {
  readonly canvas: HTMLCanvasElement;
  /** How many pictures have been drawn on it. */
  draws: number;
}

/** Glass copies from these, so that a film is decoded once. */
export const shownFilms = new WeakMap<FilmRun, ShownFilm>();
