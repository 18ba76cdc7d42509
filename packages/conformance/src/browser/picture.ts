import { PNG } from 'pngjs';

type Rgb = [red: number, green: number, blue: number];

/** A decoded screenshot. */
export class Picture {
  readonly png: Buffer;
  readonly width: number;
  readonly height: number;
  readonly #data: Buffer;

  constructor(png: Buffer) {
    this.png = png;
    ({ width: this.width, height: this.height, data: this.#data } = PNG.sync.read(png));
  }

  /** The colour at a point given in fractions of the picture. */
  at(x: number, y: number): Rgb {
    const column = Math.min(Math.floor(x * this.width), this.width - 1);
    const row = Math.min(Math.floor(y * this.height), this.height - 1);
    return this.#pixel(row * this.width + column);
  }

  /** The share of pixels that match, and their bounds and centre of mass in fractions of the picture. */
  find(matches: (color: Rgb) => boolean) {
    const found = {
      share: 0,
      x: 0,
      y: 0,
      left: Infinity,
      top: Infinity,
      right: -Infinity,
      bottom: -Infinity,
    };
    let count = 0;
    for (let index = 0; index < this.width * this.height; index++) {
      if (!matches(this.#pixel(index))) continue;
      const x = ((index % this.width) + 0.5) / this.width;
      const y = (Math.floor(index / this.width) + 0.5) / this.height;
      count++;
      found.x += x;
      found.y += y;
      found.left = Math.min(found.left, x);
      found.right = Math.max(found.right, x);
      found.top = Math.min(found.top, y);
      found.bottom = Math.max(found.bottom, y);
    }
    return { ...found, share: count / (this.width * this.height), x: found.x / count, y: found.y / count };
  }

  /** The share of pixels in which some channel differs by more than `tolerance`. */
  differenceFrom(other: Picture, tolerance = 2): number {
    if (other.width !== this.width || other.height !== this.height) return 1;
    let count = 0;
    for (let at = 0; at < this.#data.length; at += 4) {
      const apart = (channel: number) => Math.abs(this.#data[at + channel]! - other.#data[at + channel]!);
      if (Math.max(apart(0), apart(1), apart(2)) > tolerance) count++;
    }
    return count / (this.width * this.height);
  }

  #pixel(index: number): Rgb {
    return [this.#data[index * 4]!, this.#data[index * 4 + 1]!, this.#data[index * 4 + 2]!];
  }
}
