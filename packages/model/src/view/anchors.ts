import { clamp01, type Vector3 as Triple } from '@scenewright/core';
import { Box3, Matrix4, Ray, Vector3, type Camera, type Plane } from 'three';
import { isUnder } from '../file/find-names.ts';
import { castRays } from '../rig/cast-ray.ts';
import { pointsOfPiece, type Piece } from '../rig/pieces.ts';
import type { Rig } from '../rig/rig.ts';
import type { PartBinding } from './model-instance.ts';

/** Where a label points, and the room round that which is its own part: only what lies before that can hide it. */
export interface Anchor {
  readonly point: Vector3;
  /** In the space of `matrix`. */
  readonly room: Box3;
  readonly matrix: Matrix4;
}

/** Shares of the model's size. A joint lies under the skin of its neighbours too, so it needs more room. */
const BONE_ROOM = 0.05;
const MESH_ROOM = 0.01;
const SPOT_ROOM = 0.04;
/** Rays this far apart make a label dim by degrees as its anchor goes behind an edge. */
const RAY_SPREAD = 0.012;
const RAYS = [
  [0, 0],
  [1, 0.4],
  [-1, -0.4],
  [-0.4, 1],
  [0.4, -1],
] as const;

/** A part's bounds in the space of its node, at rest. */
const restBoxes = new WeakMap<PartBinding, Box3>();

function piecesOf({ layout, file }: Rig, { nodes, surfaces }: PartBinding): Piece[] {
  const node = nodes[0]!;
  const own = (surface: number) =>
    surfaces.includes(surface) && isUnder(file.structure.surfaces[surface]!.node, [node]);
  return layout.pieces.filter((piece) => (node.isBone ? piece.node === node.index : own(piece.surface)));
}

function restBoxOf(rig: Rig, part: PartBinding): Box3 {
  const known = restBoxes.get(part);
  if (known) return known;
  const { nodes, meshes } = rig.layout;
  const toNode = nodes[part.nodes[0]!.index]!.matrixWorld.clone().invert();
  const points = piecesOf(rig, part).flatMap((piece) => pointsOfPiece(meshes[piece.surface]!, piece));
  const box = new Box3().setFromPoints(points.map((point) => point.applyMatrix4(toNode)));
  if (box.isEmpty() || part.nodes[0]!.isBone) box.expandByPoint(new Vector3());
  restBoxes.set(part, box);
  return box;
}

/** A bone's joint, or the middle of a mesh, moved by `at`. World matrices must be up to date. */
export function anchorOf(rig: Rig, part: PartBinding, at: Triple): Anchor {
  const { index, isBone } = part.nodes[0]!;
  const { nodes, size, pieces } = rig.layout;
  const matrix = rig.nodes[index]!.matrixWorld;
  const room = restBoxOf(rig, part).clone();
  const unit = size / (nodes[index]!.matrixWorld.getMaxScaleOnAxis() || 1);
  const point = isBone ? new Vector3() : room.getCenter(new Vector3());
  const shift = room
    .getSize(new Vector3())
    .multiply(new Vector3(...at))
    .divideScalar(2);
  point.add(shift);
  if (shift.lengthSq() > 0) room.set(point, point).expandByScalar(unit * SPOT_ROOM);
  else room.expandByScalar(unit * (isBone ? BONE_ROOM : MESH_ROOM));
  point.applyMatrix4(matrix);

  // A skinned mesh leaves its node behind, and goes where its bones go.
  const skin = isBone
    ? []
    : pieces.filter(({ surface, joint }) => joint >= 0 && part.surfaces.includes(surface));
  for (const { node } of skin) {
    const rest = new Vector3()
      .setFromMatrixPosition(nodes[node]!.matrixWorld)
      .applyMatrix4(rig.base.matrixWorld);
    point.addScaledVector(
      new Vector3().setFromMatrixPosition(rig.nodes[node]!.matrixWorld).sub(rest),
      1 / skin.length,
    );
  }
  return { point, room, matrix };
}

/**
 * Moves an anchor that is cut away onto the cut. Returns how much its label still shows: it fades as the last
 * quarter of the anchor's room goes.
 */
export function followCuts({ point, room, matrix }: Anchor, planes: readonly Plane[]): number {
  let shown = 1;
  for (const plane of planes) {
    const { normal, constant } = plane.clone().applyMatrix4(matrix.clone().invert());
    const middle = normal.dot(room.getCenter(new Vector3())) + constant;
    const across = room.getSize(new Vector3()).multiply(normal).manhattanLength();
    // A part that is flat, or scaled to nothing, is all on one side.
    const left = across > 0 ? 0.5 + middle / across : Number(plane.distanceToPoint(point) >= 0);
    shown = Math.min(shown, clamp01(left * 4));
  }
  for (const plane of planes) if (plane.distanceToPoint(point) < 0) plane.projectPoint(point.clone(), point);
  return shown;
}

/** How much of the way round an anchor is hidden by `rigs`, from 0 to 1. The first of them sets the scale. */
export function occlusionOf(
  { point, room, matrix }: Anchor,
  rigs: readonly Rig[],
  camera: Camera,
  planes: readonly Plane[],
): number {
  const { layout, base } = rigs[0]!;
  const spread = layout.size * base.matrixWorld.getMaxScaleOnAxis() * RAY_SPREAD;
  // By way of the near plane, which holds for an orthographic camera too.
  const eye = point.clone().project(camera).setZ(-1).unproject(camera);
  const direction = point.clone().sub(eye).normalize();
  const rays = RAYS.map(([x, y]) => {
    const aside = new Vector3(x * spread, y * spread, 0).applyQuaternion(camera.quaternion);
    return new Ray(aside.add(eye), direction);
  });
  const entry = new Ray(eye.clone(), direction.clone())
    .applyMatrix4(new Matrix4().copy(matrix).invert())
    .intersectBox(room, new Vector3());
  const clear = Math.min(entry?.applyMatrix4(matrix).distanceTo(eye) ?? Infinity, point.distanceTo(eye));
  const distances = rays.map(() => Infinity);
  for (const rig of rigs) castRays(rig, rays, planes, distances);
  return distances.filter((distance) => distance < clear).length / rays.length;
}
