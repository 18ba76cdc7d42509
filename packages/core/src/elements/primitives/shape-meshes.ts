import { IcosahedronGeometry } from 'three';

/**
 * A shape at any size: a vertex stands at `anchor * extents + normal * rounding`. One mesh so serves every
 * instance, and a bevel or a ring's tube keeps its radius however the rest is stretched.
 */
export interface ShapeMesh {
  readonly anchors: Float32Array;
  readonly normals: Float32Array;
  readonly uvs: Float32Array;
  readonly indices: Uint16Array | Uint32Array;
}

type Triple = readonly [number, number, number];
type Vertex = readonly [anchor: Triple, normal: Triple, u: number, v: number];

/** A grid of vertices. Its front is the side from which columns run rightwards and rows upwards. */
type Sheet = readonly [columns: number, rows: number, vertexAt: (column: number, row: number) => Vertex];

function buildMesh(sheets: readonly Sheet[]): ShapeMesh {
  const [anchors, normals, uvs, indices]: [number[], number[], number[], number[]] = [[], [], [], []];
  for (const [columns, rows, vertexAt] of sheets) {
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const [anchor, normal, u, v] = vertexAt(column, row);
        const at = uvs.length / 2;
        anchors.push(...anchor);
        normals.push(...normal.map((part) => part / Math.hypot(...normal)));
        uvs.push(u, v);
        if (row < rows && column < columns)
          indices.push(at, at + 1, at + columns + 2, at, at + columns + 2, at + columns + 1);
      }
    }
  }
  return {
    anchors: new Float32Array(anchors),
    normals: new Float32Array(normals),
    uvs: new Float32Array(uvs),
    indices: new Uint16Array(indices),
  };
}

const TURN = 2 * Math.PI;

/** For each face of a box: its rightward, upward and outward axes. */
// prettier-ignore
const FACES: readonly (readonly [Triple, Triple, Triple])[] = [
  [[1, 0, 0], [0, 1, 0], [0, 0, 1]], [[-1, 0, 0], [0, 1, 0], [0, 0, -1]],
  [[0, 0, -1], [0, 1, 0], [1, 0, 0]], [[0, 0, 1], [0, 1, 0], [-1, 0, 0]],
  [[1, 0, 0], [0, 0, -1], [0, 1, 0]], [[1, 0, 0], [0, 0, 1], [0, -1, 0]],
];

/** `steps` is the number of facets in each face's half of a bevel. */
function boxFaces(steps: number, faces = FACES): Sheet[] {
  const side = (index: number) => (index <= steps ? -1 : 1);
  const lean = (index: number) => (index <= steps ? index - steps : index - steps - 1) / (steps || 1);
  return faces.map(([right, up, out]) => {
    const mixAxes = (x: number, y: number) =>
      right.map((_, axis) => right[axis]! * x + up[axis]! * y + out[axis]!) as unknown as Triple;
    const vertexAt = (column: number, row: number): Vertex => [
      mixAxes(side(column), side(row)),
      mixAxes(lean(column), lean(row)),
      (side(column) + 1) / 2,
      (side(row) + 1) / 2,
    ];
    return [2 * steps + 1, 2 * steps + 1, vertexAt];
  });
}

/** A point of an outline that is spun about y: its anchor's radius and height, and its normal's angle above level. */
type Outline = readonly [radius: number, y: number, elevation: number];

/** An image wraps round the side with its middle facing +z, and lies flat on a `cap`. */
function lathe(around: number, outline: readonly Outline[], cap = false): Sheet {
  const vertexAt = (column: number, row: number): Vertex => {
    const [radius, y, elevation] = outline[row]!;
    const angle = (column / around - 0.5) * TURN;
    const [x, z] = [Math.sin(angle), Math.cos(angle)];
    const level = Math.cos(elevation);
    const uv = cap
      ? [0.5 + (x * radius) / 2, 0.5 - (y * z * radius) / 2]
      : [column / around, y === 0 ? elevation / Math.PI + 0.5 : (y + 1) / 2];
    return [[x * radius, y, z * radius], [x * level, Math.sin(elevation), z * level], uv[0]!, uv[1]!];
  };
  return [around, outline.length - 1, vertexAt];
}

const arc = (steps: number, radius: number, y: number, from: number, to: number): Outline[] =>
  Array.from({ length: steps + 1 }, (_, step) => [radius, y, from + ((to - from) * step) / steps]);

const POLE = Math.PI / 2;

// prettier-ignore
const base = (around: number): Sheet => lathe(around, [[0, -1, -POLE], [1, -1, -POLE]], true);

/** Each takes a level of detail: 0 for crowds, up to 2 for a few. */
export const shapeMeshes = {
  Box: (detail: number) => buildMesh(boxFaces([1, 2, 4][detail]!)),
  Plane: () => buildMesh(boxFaces(0, FACES.slice(0, 2))),
  Sphere(detail: number) {
    const around = [12, 28, 72][detail]!;
    return buildMesh([lathe(around, arc(around / 2, 0, 0, -POLE, POLE))]);
  },
  Icosahedron(): ShapeMesh {
    const { attributes } = new IcosahedronGeometry();
    const read = (name: string) => new Float32Array(attributes[name]!.array);
    const indices = Uint16Array.from({ length: 60 }, (_, index) => index);
    return { anchors: read('position'), normals: read('normal'), uvs: read('uv'), indices };
  },
  Cylinder(detail: number) {
    const [around, steps] = [[12, 32, 96][detail]!, [1, 3, 6][detail]!];
    const side = lathe(around, [...arc(steps, 1, -1, -POLE, 0), ...arc(steps, 1, 1, 0, POLE)]);
    // prettier-ignore
    return buildMesh([base(around), side, lathe(around, [[1, 1, POLE], [0, 1, POLE]], true)]);
  },
  Cone(detail: number) {
    const around = [12, 32, 96][detail]!;
    // Several rings, because one fan of triangles shades in streaks near the tip.
    const rings = [1, 0.5, 0.2, 0.05, 0].map((radius): Outline => [radius, 1 - 2 * radius, Math.atan(0.5)]);
    return buildMesh([base(around), lathe(around, rings)]);
  },
  Torus(detail: number) {
    const [around, across] = [[20, 48, 128][detail]!, [8, 16, 32][detail]!];
    const vertexAt = (column: number, row: number): Vertex => {
      const [x, y] = [Math.cos((column / around) * TURN), Math.sin((column / around) * TURN)];
      const out = Math.cos((row / across) * TURN);
      return [[x, y, 0], [x * out, y * out, Math.sin((row / across) * TURN)], column / around, row / across];
    };
    return buildMesh([[around, across, vertexAt]]);
  },
} satisfies Record<string, (detail: number) => ShapeMesh>;

export type ShapeName = keyof typeof shapeMeshes;
