import type { Paint, Point, Rect } from '@scenewright/marks';
import { getOrCreate } from '../get-or-create.ts';
import { STRIDE, type DataMarks, type Solids } from '../layout/layout.ts';
import type { PlotSolidIds } from '../layout/solid-ids.ts';
import { boxOfSolid } from './label-space.ts';

/** The bar, point, cell or slice of one datum. */
export interface Solid {
  readonly kind: Solids['kind'];
  readonly box: Rect;
  readonly fill: Paint;
  /** The direction that a bar points in, and where its baseline is. */
  readonly base: Solids['base'];
  /** A slice has no true `box`. This has the middle of its rim, and its width halfway out. */
  readonly slice: { readonly rim: Point; readonly width: number } | undefined;
}

const indices = new WeakMap<Int32Array, Map<number, number>>();

/** For each of some solids at rest, the datum that it stands for. */
export const datumsOf = ({ solidIds }: Solids): Int32Array =>
  (solidIds as Partial<PlotSolidIds>).datums ?? new Int32Array();

function sliceAt({ geometry }: Solids, index: number): Solid['slice'] {
  const [x = 0, y = 0, inner = 0, outer = 0, start = 0, end = 0] = geometry.subarray(index * STRIDE);
  const middle = (start + end) / 2;
  const rim = { x: x + outer * Math.sin(middle), y: y - outer * Math.cos(middle) };
  return { rim, width: ((end - start) * (inner + outer)) / 2 };
}

/** `undefined` for a datum of a line or an area. */
export function solidOf({ solids }: DataMarks, datum: number): Solid | undefined {
  for (const own of solids) {
    const datums = datumsOf(own);
    const index = getOrCreate(indices, datums, () => new Map(Array.from(datums, (one, at) => [one, at]))).get(
      datum,
    );
    if (index === undefined) continue;
    const { kind, fills, base } = own;
    const slice = kind === 'slice' ? sliceAt(own, index) : undefined;
    return { kind, box: boxOfSolid(own, index), fill: fills[index]!, base, slice };
  }
  return undefined;
}
