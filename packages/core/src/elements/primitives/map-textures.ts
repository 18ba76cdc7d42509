import { describeError, type ElementState, type Frame } from '@scenewright/compiler';
import { DataTexture, SRGBColorSpace, type Texture } from 'three';
import { imageLoader } from '../../assets/image-loader.ts';
import type { Stage } from '../../collect/view-contract.ts';
import type { FilmTextures } from '../film/film-textures.ts';
import { isExtruder } from '../extruded/extrusion.ts';
import { isFilm } from '../film/is-film.ts';
import { drawOnCanvas, imageTexture } from '../materials/image-texture.ts';
import { sizeWriters } from './placement.ts';

export interface MapTexture {
  readonly texture: Texture;
  readonly hasAlpha: boolean;
}

export function hasAlpha(image: HTMLImageElement | HTMLCanvasElement): boolean {
  const context = drawOnCanvas(image, 64);
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  return data.some((value, index) => index % 4 === 3 && value < 250);
}

/** The textures of primitives' `map`s, uploaded as soon as their images have loaded. */
export class MapTextures {
  readonly none: MapTexture;
  readonly #stage: Stage;
  readonly #textures = new Map<string, MapTexture>();
  #films: FilmTextures | undefined;
  #wantsFilms = false;

  constructor(stage: Stage) {
    const white = Object.assign(new DataTexture(new Uint8Array([255, 255, 255, 255]), 1, 1), {
      needsUpdate: true,
    });
    this.none = { texture: white, hasAlpha: false };
    this.#stage = stage;
  }

  /** A shape's `map`: its image or its film. */
  mapOf(shape: ElementState): MapTexture {
    return this.#films?.get(shape) ?? this.#textures.get(shape.props.map as string) ?? this.none;
  }

  /** Moves the films on. Returns whether `mapOf` has another answer than before. */
  update(frame: Frame): boolean {
    return this.#films?.update(frame) ?? false;
  }

  /** Brings the set of textures into line with the story's loaded images. */
  prepare(): void {
    const { timeline, assets, renderer } = this.#stage;
    this.#films?.prepare();
    if (!this.#wantsFilms && [...timeline.definitions].some(isFilm)) void this.#loadFilms();
    const uses = timeline.segments
      .flatMap(({ assets }) => assets)
      .filter(
        ({ state, prop }) =>
          prop === 'map' && (sizeWriters.has(state.definition) || isExtruder(state.definition)),
      );
    const urls = new Set(uses.map(({ url }) => url));
    for (const [url, { texture }] of this.#textures)
      if (!urls.has(url) && this.#textures.delete(url)) texture.dispose();
    for (const url of urls) {
      const image = this.#textures.has(url) ? undefined : assets.get(url, imageLoader);
      if (!image) continue;
      const texture = Object.assign(imageTexture(image, renderer), { colorSpace: SRGBColorSpace });
      renderer.initTexture(texture);
      this.#textures.set(url, { texture, hasAlpha: hasAlpha(image) });
    }
  }

  dispose(): void {
    for (const { texture } of [this.none, ...this.#textures.values()]) texture.dispose();
    this.#films?.dispose();
  }

  async #loadFilms(): Promise<void> {
    const stage = this.#stage;
    const release = stage.hold();
    this.#wantsFilms = true;
    try {
      const { FilmTextures } = await import('../film/film-textures.ts');
      this.#films = new FilmTextures(stage);
      this.#films.prepare();
    } catch (error) {
      const message = `The code for films could not be loaded: ${describeError(error)}`;
      stage.report({ code: 'module-failed', message, fix: 'Reload the page.' });
    }
    stage.invalidate();
    release();
  }
}
