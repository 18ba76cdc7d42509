import { Box3, InstancedMesh, Matrix4, Ray, Vector3, type Plane } from 'three';
import type { SurfaceMesh } from '../decode/decode-model.ts';
import { matrixOfPiece, strongestJoint, type Piece } from './pieces.ts';
import type { Rig } from './rig.ts';

/** A run of triangles and their bounds. Files list neighbouring triangles together, so runs are compact. */
interface Branch {
  readonly bounds: Box3;
  readonly first: number;
  readonly end: number;
  readonly halves: readonly Branch[];
}

interface Tree {
  /** Three vertex indices for each triangle. */
  readonly corners: readonly number[];
  readonly root: Branch;
}

const LEAF_TRIANGLES = 16;
const trees = new WeakMap<Piece, Tree>();

const [a, b, c, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
const toWorld = new Matrix4();
const toPiece = new Matrix4();
const local = new Ray();

function buildTree({ geometry }: SurfaceMesh, { joint }: Piece): Tree {
  const { index, attributes } = geometry;
  const vertexAt = (at: number) => index?.getX(at) ?? at;
  const corners: number[] = [];
  for (let at = 0; at + 2 < (index ?? attributes.position!).count; at += 3) {
    if (joint < 0 || strongestJoint(geometry, vertexAt(at)) === joint) {
      corners.push(vertexAt(at), vertexAt(at + 1), vertexAt(at + 2));
    }
  }
  function grow(first: number, end: number): Branch {
    const bounds = new Box3();
    const middle = (first + end) >> 1;
    const halves = end - first > LEAF_TRIANGLES ? [grow(first, middle), grow(middle, end)] : [];
    for (const half of halves) bounds.union(half.bounds);
    for (let at = first * 3; halves.length === 0 && at < end * 3; at++) {
      bounds.expandByPoint(a.fromBufferAttribute(attributes.position!, corners[at]!));
    }
    return { bounds, first, end, halves };
  }
  return { corners, root: grow(0, corners.length / 3) };
}

/** The distance from `origin` to the nearest triangle of a branch that `local` meets, where `planes` leave it. */
function nearestIn(
  branch: Branch,
  tree: Tree,
  mesh: SurfaceMesh,
  origin: Vector3,
  planes: readonly Plane[],
): number {
  let nearest = Infinity;
  if (!local.intersectsBox(branch.bounds)) return nearest;
  for (const half of branch.halves) nearest = Math.min(nearest, nearestIn(half, tree, mesh, origin, planes));
  const position = mesh.geometry.attributes.position!;
  for (let at = branch.first * 3; branch.halves.length === 0 && at < branch.end * 3; at += 3) {
    a.fromBufferAttribute(position, tree.corners[at]!);
    b.fromBufferAttribute(position, tree.corners[at + 1]!);
    c.fromBufferAttribute(position, tree.corners[at + 2]!);
    if (!local.intersectTriangle(a, b, c, false, hit)) continue;
    hit.applyMatrix4(toWorld);
    if (planes.every((plane) => plane.distanceToPoint(hit) >= 0))
      nearest = Math.min(nearest, hit.distanceTo(origin));
  }
  return nearest;
}

/**
 * How far along a ray it first meets a piece of a rig. Skin is taken to follow its strongest bone alone, which is
 * close, and spares skinning every vertex on every frame.
 */
export function castRay({ surfaces }: Rig, piece: Piece, ray: Ray, planes: readonly Plane[]): number {
  const { mesh } = surfaces[piece.surface]!;
  if (!mesh.isMesh || mesh instanceof InstancedMesh) return Infinity;
  if (!trees.has(piece)) trees.set(piece, buildTree(mesh, piece));
  const tree = trees.get(piece)!;
  local.copy(ray).applyMatrix4(toPiece.copy(matrixOfPiece(mesh, piece, toWorld)).invert());
  return nearestIn(tree.root, tree, mesh, ray.origin, planes);
}

/** Lowers each of `distances` to where its ray first meets a rig's solid surfaces. */
export function castRays(
  rig: Rig,
  rays: readonly Ray[],
  planes: readonly Plane[],
  distances: number[],
): void {
  for (const piece of rig.layout.pieces) {
    if (!rig.surfaces[piece.surface]!.blocksView) continue;
    rays.forEach(
      (ray, index) => (distances[index] = Math.min(distances[index]!, castRay(rig, piece, ray, planes))),
    );
  }
}
