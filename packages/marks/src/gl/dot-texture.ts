import { DataTexture, RGBAIntegerFormat, UnsignedIntType } from 'three';
import type { Dots } from '../marks.ts';

export const DOTS_PER_ROW = 1024;

/** A dot is two texels, one for each end of its way: the bits of x, y and radius, and its paint. */
const STRIDE = 8;

function createTexture(rows: number, width = 2 * DOTS_PER_ROW): DataTexture {
  const data = new Uint32Array(4 * width * rows);
  const texture = new DataTexture(data, width, rows, RGBAIntegerFormat, UnsignedIntType);
  texture.needsUpdate = true;
  return texture;
}

/** Keeps both ends of some dots' way on the GPU, so that a frame of their move uploads nothing of them. */
export class DotTexture {
  texture = createTexture(1, 1);
  #held: readonly unknown[] = [];

  hold(from: Dots, to: Dots): void {
    const arrays = [from.points, from.fills, to.points, to.fills];
    if (arrays.every((array, index) => array === this.#held[index])) return;
    this.#held = arrays;
    const count = from.fills.length;
    const rows = Math.ceil(count / DOTS_PER_ROW);
    if (this.texture.width === 1 || this.texture.height < rows) {
      this.texture.dispose();
      this.texture = createTexture(Math.max(rows, 1));
    }
    const bits = this.texture.image.data as Uint32Array;
    const floats = new Float32Array(bits.buffer);
    [from, to].forEach(({ points, fills }, end) => {
      for (let index = 0, at = 4 * end; index < count; index++, at += STRIDE) {
        floats[at] = points[3 * index]!;
        floats[at + 1] = points[3 * index + 1]!;
        floats[at + 2] = points[3 * index + 2]!;
        bits[at + 3] = fills[index]!;
      }
    });
    this.texture.needsUpdate = true;
  }

  dispose(): void {
    this.texture.dispose();
  }
}
