import { DataTexture, LinearFilter, Texture, Vector2, type WebGLRenderer } from 'three';

/** A picture's place in the atlas, in texels, without its margin. */
export interface Sprite {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Clear texels around each sprite, so that filtering never reads a neighbour. */
export const MARGIN = 2;

const FIRST_SIZE = 1024;
const LARGEST_SIZE = 4096;

interface Shelf {
  readonly y: number;
  used: number;
}

function emptyTexture(size: number): DataTexture {
  const texture = new DataTexture(null, size, size);
  texture.minFilter = texture.magFilter = LinearFilter;
  texture.premultiplyAlpha = true;
  texture.source.dataReady = false;
  texture.needsUpdate = true;
  return texture;
}

/** The text and icons of one stage, drawn by the browser and packed on shelves in one texture. */
export class Atlas {
  /** Kept in main memory: a canvas on the GPU would have to be read back. */
  readonly context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  texture = emptyTexture(FIRST_SIZE);
  size = FIRST_SIZE;
  /** Something did not fit since it was last emptied. */
  full = false;
  readonly #sprites = new Map<string, Sprite>();
  /** The open shelf of each height. */
  readonly #shelves = new Map<number, Shelf>();
  #bottom = 0;
  #changed = { top: Infinity, bottom: 0 };

  constructor() {
    this.empty();
  }

  get(key: string): Sprite | undefined {
    return this.#sprites.get(key);
  }

  /** Makes room for a sprite, which the caller then draws on `context`. */
  add(key: string, width: number, height: number): Sprite | undefined {
    const room = { width: width + 4 * MARGIN, height: height + 4 * MARGIN };
    let shelf = this.#shelves.get(height);
    if (!shelf || shelf.used + room.width > this.size) {
      if (this.#bottom + room.height > this.size || room.width > this.size) {
        this.full = true;
        return undefined;
      }
      this.#shelves.set(height, (shelf = { y: this.#bottom, used: 0 }));
      this.#bottom += room.height;
    }
    const sprite = { x: shelf.used + 2 * MARGIN, y: shelf.y + 2 * MARGIN, width, height };
    shelf.used += room.width;
    this.#changed.top = Math.min(this.#changed.top, shelf.y);
    this.#changed.bottom = Math.max(this.#changed.bottom, shelf.y + room.height);
    this.#sprites.set(key, sprite);
    return sprite;
  }

  empty(): void {
    this.context.canvas.width = this.context.canvas.height = this.size;
    this.#sprites.clear();
    this.#shelves.clear();
    this.#bottom = 0;
    this.#changed = { top: Infinity, bottom: 0 };
    this.full = false;
  }

  /** Doubles its size, unless it is as large as it may be. Empty it afterwards. */
  grow({ capabilities }: WebGLRenderer): boolean {
    if (this.size >= Math.min(LARGEST_SIZE, capabilities.maxTextureSize)) return false;
    this.texture.dispose();
    this.texture = emptyTexture((this.size *= 2));
    return true;
  }

  /** Sends the rows that have changed to the GPU. */
  upload(renderer: WebGLRenderer): void {
    const { top, bottom } = this.#changed;
    if (top >= bottom) return;
    // As ImageData, since Firefox refuses to premultiply a typed array.
    const rows = new Texture(this.context.getImageData(0, top, this.size, bottom - top));
    renderer.copyTextureToTexture(rows, this.texture, null, new Vector2(0, top));
    this.#changed = { top: Infinity, bottom: 0 };
  }

  dispose(): void {
    this.texture.dispose();
  }
}
