import type { Problem } from '@scenewright/compiler';
import { Box2, MathUtils, ShapeUtils, Vector2, type Color } from 'three';
import type { ShapeMesh } from '../primitives/shape-meshes.ts';
import type { ExtrudedPart, Extrusion } from './extrusion.ts';
import { GRID, type Region } from './regions.ts';

/** A sharper turn than this is a corner, and a gentler one is part of a curve. */
const CORNER = Math.PI / 6;

/** Round the side, from the back face to the front: which face each ring stands on, and its normal's elevation. */
const RINGS = [-1, 1].flatMap((face) =>
  [0, 1, 2, 3].map((step) => [face, ((face < 0 ? step - 3 : step) * Math.PI) / 6] as const),
);

type Station = readonly [point: Vector2, outwards: number];

/** The points of a loop with the direction of its side at each. A corner has several, which fan round it. */
function stationsOf(loop: readonly Vector2[]): Station[] {
  return loop.flatMap((point, index): Station[] => {
    const before = point.clone().sub(loop.at(index - 1)!);
    const after = loop[(index + 1) % loop.length]!.clone().sub(point);
    const outwards = before.angle() - Math.PI / 2;
    const turn = Math.atan2(before.cross(after), before.dot(after));
    // Weighted by length, so that a straight side stays flat where it runs into a curve.
    if (Math.abs(turn) < CORNER) return [[point, before.add(after).angle() - Math.PI / 2]];
    const steps = Math.max(Math.ceil(turn / CORNER), 1);
    return Array.from({ length: steps + 1 }, (_, step) => [point, outwards + (turn * step) / steps]);
  });
}

/** The faces keep the outline exactly, and the bevel grows outwards from them, so no hairline is eaten away. */
function meshOf(regions: readonly Region[], bounds: Box2, mirrored: boolean): ShapeMesh {
  const [anchors, normals, uvs, indices]: [number[], number[], number[], number[]] = [[], [], [], []];
  const handed = mirrored ? -1 : 1;
  const place = new Vector2();

  function addVertex([point, outwards]: Station, face: number, elevation: number): void {
    const { x, y } = bounds.getParameter(point, place);
    const level = Math.cos(elevation);
    anchors.push((2 * x - 1) * handed, 2 * y - 1, face);
    normals.push(Math.cos(outwards) * level * handed, Math.sin(outwards) * level, Math.sin(elevation));
    uvs.push(mirrored ? 1 - x : x, y);
  }
  const addTriangle = (a: number, b: number, c: number) => indices.push(a, ...(mirrored ? [c, b] : [b, c]));

  for (const { edge, holes } of regions) {
    const triangles = ShapeUtils.triangulateShape(edge, holes) as [number, number, number][];
    for (const face of [1, -1]) {
      const first = uvs.length / 2;
      for (const point of [edge, ...holes].flat()) addVertex([point, 0], face, (face * Math.PI) / 2);
      for (const [a, b, c] of triangles)
        addTriangle(first + a, first + (face > 0 ? b : c), first + (face > 0 ? c : b));
    }
    for (const stations of [edge, ...holes].map(stationsOf)) {
      const first = uvs.length / 2;
      stations.forEach((station, index) => {
        const here = first + index * RINGS.length;
        const next = first + ((index + 1) % stations.length) * RINGS.length;
        RINGS.forEach(([face, elevation], ring) => {
          addVertex(station, face, elevation);
          if (ring === 0) return;
          addTriangle(here + ring - 1, next + ring - 1, next + ring);
          addTriangle(here + ring - 1, next + ring, here + ring);
        });
      });
    }
  }
  return {
    anchors: new Float32Array(anchors),
    normals: new Float32Array(normals),
    uvs: new Float32Array(uvs),
    indices: new Uint32Array(indices),
  };
}

/** The regions of one colour. */
export interface Layer {
  readonly regions: readonly Region[];
  readonly color?: Color | undefined;
}

/** `unit` is the length on the grid that a `size` of 1 stands for: an em, or the longer side of all the layers. */
export function extrude(
  layers: readonly Layer[],
  unit: 'em' | 'longer side',
  problems: Problem[],
): Extrusion {
  const filled = layers.filter(({ regions }) => regions.length > 0);
  const bounds = new Box2().setFromPoints(
    filled.flatMap(({ regions }) => regions.flatMap(({ edge }) => edge)),
  );
  const { x: width, y: height } = bounds.getSize(new Vector2());
  const length = unit === 'em' ? GRID : Math.max(width, height, 1);
  const parts = filled.map(({ regions, color }): ExtrudedPart => {
    const meshes: ShapeMesh[] = [];
    return {
      key: MathUtils.generateUUID(),
      color,
      mesh: (mirrored) => (meshes[Number(mirrored)] ??= meshOf(regions, bounds, mirrored)),
    };
  });
  return { parts, halfWidth: width / length / 2, halfHeight: height / length / 2, problems };
}
