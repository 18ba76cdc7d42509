import { clamp01, type Frame, type Viewport } from '@scenewright/compiler';
import { CanvasTexture, LinearFilter, type Texture } from 'three';
import type { Stage } from '../../collect/view-contract.ts';
import { chapterAt, filmRunsOf, isInPlay, isSeen, type FilmRun } from '../film/film-runs.ts';
import { Video } from '../film/film.ts';
import { isFilm } from '../film/is-film.ts';
import { shownFilms } from '../film/shown-films.ts';

const { slots } = Video.definition;

/** In pixels. */
const LONGEST_SIDE = 1024;

/** Where a film stands in a frame, in pixels of the viewport. `x` and `y` are its centre. */
function placeOf(run: FilmRun, frame: Frame, viewport: Viewport) {
  const value = (name: keyof typeof slots): number => frame.values[run.offset + slots[name]]!;
  const { fit, radius } = chapterAt(run, frame).state.props;
  const [width, height] = [
    Math.max(value('w'), 0) * viewport.width,
    Math.max(value('h'), 0) * viewport.height,
  ];
  return {
    x: value('x') * viewport.width + width / 2,
    y: value('y') * viewport.height + height / 2,
    width,
    height,
    scale: Math.max(value('scale'), 0),
    rotation: value('rotation'),
    opacity: clamp01(frame.values[run.offset]! * value('opacity')),
    fit,
    radius,
  };
}

function drawFilm(
  context: CanvasRenderingContext2D,
  film: HTMLCanvasElement,
  place: ReturnType<typeof placeOf>,
): void {
  const { width, height, fit } = place;
  const zoom = (fit === 'cover' ? Math.max : Math.min)(width / film.width, height / film.height);
  const [across, down] = fit === 'fill' ? [width, height] : [film.width * zoom, film.height * zoom];
  context.save();
  context.translate(place.x, place.y);
  context.rotate(-place.rotation);
  context.scale(place.scale, place.scale);
  context.beginPath();
  context.roundRect(-width / 2, -height / 2, width, height, place.radius);
  context.clip();
  context.globalAlpha = place.opacity;
  context.drawImage(film, -across / 2, -down / 2, across, down);
  context.restore();
}

/** The films that are `behind` the 3D, as one texture of the whole viewport. */
export class FilmsBehind {
  readonly #stage: Stage;
  #runs: FilmRun[] = [];
  #texture: CanvasTexture | undefined;
  /** All that the texture's picture depends on. */
  #drawnFor = '';

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  prepare(): void {
    const runs = [...filmRunsOf(this.#stage.timeline)].filter(
      ([{ definition, props }]) => isFilm(definition) && props.behind,
    );
    this.#runs = [...new Set(runs.map(([, run]) => run))];
  }

  /** `null` while none is seen. */
  get(frame: Frame): Texture | null {
    const seen = this.#runs.filter(
      (run) => isInPlay(run, frame) && isSeen(run, frame) && chapterAt(run, frame).state.props.behind,
    );
    if (seen.length === 0) return null;
    // Just after a compilation, the page has yet to say which canvas is whose.
    if (!seen.some((run) => shownFilms.has(run))) return this.#texture ?? null;
    const { viewport } = this.#stage;
    const films = seen.map((run) => ({ shown: shownFilms.get(run), place: placeOf(run, frame, viewport) }));
    const wanted = JSON.stringify([
      viewport,
      seen.map(({ key }) => key),
      films.map(({ shown, place }) => [shown?.draws, place]),
    ]);
    const scale = Math.min(LONGEST_SIDE / Math.max(viewport.width, viewport.height), 1);
    const texture = this.#textureOf(Math.ceil(viewport.width * scale), Math.ceil(viewport.height * scale));
    if (wanted === this.#drawnFor) return texture;
    this.#drawnFor = wanted;
    const context = texture.image.getContext('2d')!;
    context.setTransform(scale, 0, 0, scale, 0, 0);
    context.clearRect(0, 0, viewport.width + 1 / scale, viewport.height + 1 / scale);
    for (const { shown, place } of films) if (shown) drawFilm(context, shown.canvas, place);
    texture.needsUpdate = true;
    return texture;
  }

  dispose(): void {
    this.#texture?.dispose();
  }

  /** A texture keeps the size that it was first given. */
  #textureOf(width: number, height: number): CanvasTexture {
    if (this.#texture?.image.width === width && this.#texture.image.height === height) return this.#texture;
    this.dispose();
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const settings = { premultiplyAlpha: true, generateMipmaps: false, minFilter: LinearFilter };
    return (this.#texture = Object.assign(new CanvasTexture(canvas), settings));
  }
}
