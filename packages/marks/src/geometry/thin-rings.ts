import type { Polygons } from '../marks.ts';

/** Points closer together than this, in pixels, add nothing to an outline. */
export const FINEST_DETAIL = 0.4;

/** Every ring, without the points that lie within `tolerance` of the last one kept. */
export function thinRings({ parts }: Polygons, tolerance: number): ArrayLike<number>[] {
  return parts.flat().map((ring) => {
    const kept = [ring[0]!, ring[1]!];
    for (let at = 2; at < ring.length; at += 2) {
      if (Math.abs(ring[at]! - kept.at(-2)!) + Math.abs(ring[at + 1]! - kept.at(-1)!) > tolerance)
        kept.push(ring[at]!, ring[at + 1]!);
    }
    return kept.length < 6 ? ring : kept;
  });
}
