import { CanvasTexture, DataTexture, SRGBColorSpace, type Texture } from 'three';
import { imageLoader } from '../../assets/image-loader.ts';
import type { Stage } from '../../collect/view-contract.ts';
import { sizeWriters } from './placement.ts';

export interface MapTexture {
  readonly texture: Texture;
  readonly hasAlpha: boolean;
}

/** An SVG may have no size of its own, or a tiny one, so it is drawn at least this large. */
const SMALLEST_SIDE = 1024;

function draw(image: HTMLImageElement, longest: number): CanvasRenderingContext2D {
  const scale = longest / Math.max(image.naturalWidth, image.naturalHeight, 1);
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(Math.round(image.naturalWidth * scale), 1);
  canvas.height = Math.max(Math.round(image.naturalHeight * scale), 1);
  const context = canvas.getContext('2d')!;
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

function hasAlpha(image: HTMLImageElement): boolean {
  const context = draw(image, 64);
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  return data.some((value, index) => index % 4 === 3 && value < 250);
}

/** The textures of primitives' `map`s, uploaded as soon as their images have loaded. */
export class MapTextures {
  readonly none: MapTexture;
  readonly #stage: Stage;
  readonly #textures = new Map<string, MapTexture>();

  constructor(stage: Stage) {
    const white = Object.assign(new DataTexture(new Uint8Array([255, 255, 255, 255]), 1, 1), {
      needsUpdate: true,
    });
    this.none = { texture: white, hasAlpha: false };
    this.#stage = stage;
  }

  get(url: unknown): MapTexture {
    return this.#textures.get(url as string) ?? this.none;
  }

  /** Brings the set of textures into line with the story's loaded images. */
  prepare(): void {
    const { timeline, assets, renderer } = this.#stage;
    const uses = timeline.segments
      .flatMap(({ assets }) => assets)
      .filter(({ state, prop }) => prop === 'map' && sizeWriters.has(state.definition));
    const urls = new Set(uses.map(({ url }) => url));
    for (const [url, { texture }] of this.#textures)
      if (!urls.has(url) && this.#textures.delete(url)) texture.dispose();
    for (const url of urls) {
      const image = this.#textures.has(url) ? undefined : assets.get(url, imageLoader);
      if (!image) continue;
      const longest = Math.min(
        Math.max(image.naturalWidth, image.naturalHeight, SMALLEST_SIDE),
        renderer.capabilities.maxTextureSize,
      );
      const texture = Object.assign(new CanvasTexture(draw(image, longest).canvas), {
        colorSpace: SRGBColorSpace,
        anisotropy: 8,
      });
      renderer.initTexture(texture);
      this.#textures.set(url, { texture, hasAlpha: hasAlpha(image) });
    }
  }

  dispose(): void {
    for (const { texture } of [this.none, ...this.#textures.values()]) texture.dispose();
  }
}
