import earcut from 'earcut';
import { BufferAttribute, BufferGeometry } from 'three';
import type { Polygons } from '../marks.ts';

/** The triangles of a set of polygons: for each its fill and then its border, as SVG paints them. */
export interface PolygonGeometry {
  /**
   * A vertex's `position` is x, y and its polygons' index. On a border, `offset` is the normal of its segment and the
   * side of it that the vertex is on, 1 or -1. In a fill it is zero.
   */
  readonly geometry: BufferGeometry;
  /** Where each one's indexes start, and lastly where they all end. */
  readonly starts: readonly number[];
}

const QUAD = [0, 1, 2, 2, 1, 3];

export function triangulate(set: readonly Polygons[]): PolygonGeometry {
  const points = set.flatMap(({ parts }) => parts.flat()).reduce((sum, ring) => sum + ring.length / 2, 0);
  // Each point is one vertex of a fill, and starts a segment of four.
  const positions = new Float32Array(points * 5 * 3);
  const offsets = new Int8Array(points * 5 * 4);
  // A hole adds two triangles, and has at least three points.
  const indexes = new Uint32Array(points * (5 + 6));
  let vertices = 0;
  let written = 0;

  function addVertex(ring: ArrayLike<number>, at: number, index: number): void {
    positions[vertices * 3] = ring[at]!;
    positions[vertices * 3 + 1] = ring[at + 1]!;
    positions[vertices++ * 3 + 2] = index;
  }

  function addFill(rings: readonly ArrayLike<number>[], index: number): void {
    const first = vertices;
    const ringStarts = rings.map((ring) => {
      const start = vertices - first;
      for (let at = 0; at < ring.length; at += 2) addVertex(ring, at, index);
      return start;
    });
    for (const corner of earcut(positions.subarray(first * 3, vertices * 3), ringStarts.slice(1), 3))
      indexes[written++] = first + corner;
  }

  function addBorder(ring: ArrayLike<number>, index: number): void {
    for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
      const dx = ring[at]! - ring[before]!;
      const dy = ring[at + 1]! - ring[before + 1]!;
      const toByte = 127 / Math.sqrt(dx * dx + dy * dy);
      for (const corner of QUAD) indexes[written++] = vertices + corner;
      for (let corner = 0; corner < 4; corner++) {
        offsets[vertices * 4] = -dy * toByte;
        offsets[vertices * 4 + 1] = dx * toByte;
        offsets[vertices * 4 + 2] = corner % 2 === 0 ? 127 : -127;
        addVertex(ring, corner < 2 ? before : at, index);
      }
    }
  }

  const starts = set.map(({ parts, index }) => {
    const start = written;
    for (const rings of parts) addFill(rings, index);
    for (const ring of parts.flat()) addBorder(ring, index);
    return start;
  });
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('offset', new BufferAttribute(offsets, 4, true))
    .setIndex(new BufferAttribute(indexes.subarray(0, written), 1));
  return { geometry, starts: [...starts, written] };
}
