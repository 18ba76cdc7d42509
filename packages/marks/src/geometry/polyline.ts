/** `Math.hypot` is several times slower. */
export const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** A point takes three numbers: x, y, and how far along the line it is. */
export const POINT = 3;

/** Points closer than this are one. */
const NEAREST = 1e-9;

/** A line through points, no two of which in a row are the same. Filling it again allocates nothing. */
export class Polyline {
  /** Its points, from the one at `first` to the one at `last`. */
  data = new Float64Array(64 * POINT);
  first = 0;
  last = -POINT;

  get length(): number {
    return this.last > this.first ? this.data[this.last + 2]! - this.data[this.first + 2]! : 0;
  }

  /** Empties it, and makes room for this many points. */
  reset(most: number): void {
    if (this.data.length < most * POINT) this.data = new Float64Array(2 * most * POINT);
    this.first = 0;
    this.last = -POINT;
  }

  /** Stores points, which are x, y and nothing else until `measure` is called. */
  add(x: number, y: number): void {
    this.data[(this.last += POINT)] = x;
    this.data[this.last + 1] = y;
  }

  /** Call it after adding the points. It drops repeated ones, and all if one is not finite. */
  measure(): void {
    const { data, last } = this;
    if (last < 0) return;
    let kept = (data[2] = 0);
    for (let at = POINT; at <= last; at += POINT) {
      const step = lengthOf(data[at]! - data[kept]!, data[at + 1]! - data[kept + 1]!);
      if (!Number.isFinite(step)) return this.reset(0);
      if (step <= NEAREST) continue;
      kept += POINT;
      data[kept] = data[at]!;
      data[kept + 1] = data[at + 1]!;
      data[kept + 2] = data[kept - 1]! + step;
    }
    this.last = kept;
  }

  /** Cuts these lengths off its two ends. */
  trim(start: number, end: number): void {
    const { data } = this;
    const from = data[this.first + 2]! + start;
    const to = data[this.last + 2]! - end;
    if (!(this.last > this.first && to - from > 2 * NEAREST)) return this.reset(0);
    while (data[this.first + POINT + 2]! <= from + NEAREST) this.first += POINT;
    while (data[this.last - 1]! >= to - NEAREST) this.last -= POINT;
    const { first, last } = this;
    if (start > 0) {
      const share = (from - data[first + 2]!) / (data[first + POINT + 2]! - data[first + 2]!);
      for (let at = first; at < first + POINT; at++) data[at]! += (data[at + POINT]! - data[at]!) * share;
    }
    if (end > 0) {
      const share = (data[last + 2]! - to) / (data[last + 2]! - data[last - 1]!);
      for (let at = last; at < last + POINT; at++) data[at]! += (data[at - POINT]! - data[at]!) * share;
    }
  }

  /** x, y, x, y and so on. */
  toArray(): number[] {
    const points: number[] = [];
    for (let at = this.first; at <= this.last; at += POINT) points.push(this.data[at]!, this.data[at + 1]!);
    return points;
  }
}
