import type { Paint, Rect } from '@scenewright/marks';
import { getOrCreate } from '../get-or-create.ts';
import type { DataMarks, Solids } from '../layout/layout.ts';
import type { PlotSolidIds } from '../layout/solid-ids.ts';
import { boxOfSolid } from './label-space.ts';

/** The bar, point, cell or slice of one datum. */
export interface Solid {
  readonly kind: Solids['kind'];
  readonly box: Rect;
  readonly fill: Paint;
  /** The direction that a bar points in, and where its baseline is. */
  readonly base: Solids['base'];
}

const indices = new WeakMap<Int32Array, Map<number, number>>();

/** For each of some solids at rest, the datum that it stands for. */
export const datumsOf = ({ solidIds }: Solids): Int32Array =>
  (solidIds as Partial<PlotSolidIds>).datums ?? new Int32Array();

/** `undefined` for a datum of a line or an area. */
export function solidOf({ solids }: DataMarks, datum: number): Solid | undefined {
  for (const own of solids) {
    const datums = datumsOf(own);
    const index = getOrCreate(indices, datums, () => new Map(Array.from(datums, (one, at) => [one, at]))).get(
      datum,
    );
    if (index !== undefined)
      return { kind: own.kind, box: boxOfSolid(own, index), fill: own.fills[index]!, base: own.base };
  }
  return undefined;
}
