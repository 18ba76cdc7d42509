import type { DotsMark, PolygonsMark } from '../marks.ts';
import type { Paint } from '../paint.ts';

/** What a quad shows. */
export const Kind = { face: 0, side: 1, halo: 2, segment: 3, area: 4, image: 5, dot: 6 } as const;

export const TEXELS_PER_QUAD = 6;
/** One instance draws this many quads, which are one row of the texture. GPUs handle tiny instances badly. */
export const QUADS_PER_ROW = 256;

/** Small, because the whole texture is uploaded whenever a quad changes. */
const GROWTH = 1.2;

const STRIDE = TEXELS_PER_QUAD * 4;
const ROW = QUADS_PER_ROW * STRIDE;

/**
 * A figure's quads in painting order. Each is six texels: its centre and half size; its direction, z and kind;
 * two colours; and three that each kind uses in its own way (see the shader).
 */
export class QuadBuffer {
  data = new Float32Array(ROW);
  count = 0;
  /** These apply to each quad that is added. */
  opacity = 1;
  z = 0;
  /** About the device pixels for each unit of mark space. */
  density = Infinity;
  /** Dots that have no quads here, since the GPU keeps them. They are drawn before the quad at `index`. */
  kept: { mark: DotsMark; index: number; opacity: number; z: number } | undefined;
  /** Polygons have a mesh of their own, which is drawn before the quad at `index`. */
  polygons: { marks: PolygonsMark[]; opacities: number[]; index: number } | undefined;
  #at = 0;

  get rows(): number {
    return this.data.length / ROW;
  }

  /** Empties it. Room that the last drawing left mostly unused is given up, since it would all be uploaded. */
  clear(): void {
    const needed = Math.max(Math.ceil(this.count / QUADS_PER_ROW), 1);
    if (this.rows > 4 * needed) this.data = new Float32Array(needed * ROW);
    this.count = 0;
    this.kept = this.polygons = undefined;
  }

  keep(mark: DotsMark): void {
    this.kept = { mark, index: this.count, opacity: this.opacity, z: this.z };
  }

  /** Starts a quad, whose x axis points along `cos` and `sin`. */
  add(kind: number, x: number, y: number, halfWidth: number, halfHeight: number, cos = 1, sin = 0): this {
    this.#at = this.count++ * STRIDE;
    if (this.#at === this.data.length) {
      const larger = new Float32Array(Math.ceil(this.rows * GROWTH) * ROW);
      larger.set(this.data);
      this.data = larger;
    }
    return this.set(0, x, y, halfWidth, halfHeight).set(1, cos, sin, this.z, kind).set(5, 0, 0, 0, 0);
  }

  /** A float holds the 24 bits of a colour exactly. */
  paint(first: Paint, second: Paint = 0): this {
    const alpha = this.opacity / 255;
    return this.set(2, first >>> 8, (first & 255) * alpha, second >>> 8, (second & 255) * alpha);
  }

  set(texel: number, x: number, y: number, z: number, w: number): this {
    const { data } = this;
    const at = this.#at + texel * 4;
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = z;
    data[at + 3] = w;
    return this;
  }
}
