import { CanvasTexture, RepeatWrapping, type Texture } from 'three';
import { imageLoader } from '../../assets/image-loader.ts';
import type { Stage } from '../../collect/view-contract.ts';

/** An SVG may have no size of its own. */
const UNKNOWN_SIDE = 1024;

/** The textures of a view's `normalMap` props. Their pixels are directions, so they have no colour space. */
export class NormalMaps {
  readonly #stage: Stage;
  readonly #textures = new Map<string, Texture>();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** `null` where there is no URL, or until its image has loaded. */
  get(url: unknown): Texture | null {
    if (typeof url !== 'string') return null;
    const known = this.#textures.get(url);
    const image = known ? undefined : this.#stage.assets.get(url, imageLoader);
    if (!image) return known ?? null;
    const canvas = document.createElement('canvas');
    const [width, height] = [image.naturalWidth, image.naturalHeight].map((side) =>
      Math.min(side || UNKNOWN_SIDE, this.#stage.renderer.capabilities.maxTextureSize),
    );
    Object.assign(canvas, { width, height }).getContext('2d')!.drawImage(image, 0, 0, width!, height!);
    const settings = { wrapS: RepeatWrapping, wrapT: RepeatWrapping, anisotropy: 8 };
    const texture = Object.assign(new CanvasTexture(canvas), settings);
    this.#textures.set(url, texture);
    return texture;
  }

  /** Frees those that the story no longer uses. */
  prepare(): void {
    if (this.#textures.size === 0) return;
    const urls = new Set(this.#stage.timeline.segments.flatMap(({ assets }) => assets.map(({ url }) => url)));
    for (const [url, texture] of this.#textures)
      if (!urls.has(url) && this.#textures.delete(url)) texture.dispose();
  }

  dispose(): void {
    for (const texture of this.#textures.values()) texture.dispose();
  }
}
