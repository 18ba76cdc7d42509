import { RepeatWrapping, type Texture } from 'three';
import { imageLoader } from '../../assets/image-loader.ts';
import type { Stage } from '../../collect/view-contract.ts';
import { imageTexture } from './image-texture.ts';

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
    const wrapping = { wrapS: RepeatWrapping, wrapT: RepeatWrapping };
    const texture = Object.assign(imageTexture(image, this.#stage.renderer), wrapping);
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
