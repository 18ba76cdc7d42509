import { InstancedMesh, Matrix4, SkinnedMesh, Vector3, type BufferGeometry } from 'three';
import type { SurfaceMesh } from '../decode/decode-model.ts';
import { extremesOf, outermost } from './extremes.ts';

/** A share of a surface that moves as one: all of a rigid mesh, or the skin that mostly follows one bone. */
export interface Piece {
  /** Its surface's place in the structure. */
  readonly surface: number;
  /** The index of the node that moves it. */
  readonly node: number;
  /** Its bone's place in the skeleton, or -1. */
  readonly joint: number;
  /** Its outermost vertices, which stand in for it when measuring. */
  readonly outerVertices: readonly number[];
}

const point = new Vector3();
const delta = new Vector3();

/** The joint with the greatest weight on a vertex. */
export function strongestJoint(
  { attributes: { skinIndex, skinWeight } }: BufferGeometry,
  vertex: number,
): number {
  let best = 0;
  for (let slot = 1; slot < 4; slot++) {
    if (skinWeight!.getComponent(vertex, slot) > skinWeight!.getComponent(vertex, best)) best = slot;
  }
  return skinIndex!.getComponent(vertex, best);
}

/** Beyond this many, morph targets are those of a face, and leave the outline alone. */
const MAX_MEASURED_MORPHS = 16;

function outerVerticesOf(
  { attributes, morphAttributes }: BufferGeometry,
  vertices: readonly number[],
): number[] {
  const atRest = (vertex: number) => point.fromBufferAttribute(attributes.position!, vertex);
  const morphed = (morphAttributes.position ?? [])
    .slice(0, MAX_MEASURED_MORPHS)
    .flatMap((target) =>
      extremesOf(vertices, (vertex) => atRest(vertex).add(delta.fromBufferAttribute(target, vertex))),
    );
  return [...new Set([...extremesOf(vertices, atRest), ...morphed])];
}

export function piecesOf(mesh: SurfaceMesh, surface: number): Piece[] {
  const { geometry } = mesh;
  const bones = mesh instanceof SkinnedMesh ? mesh.skeleton.bones : undefined;
  const byJoint = new Map<number, number[]>();
  for (let vertex = 0; vertex < (geometry.attributes.position?.count ?? 0); vertex++) {
    const joint = bones ? strongestJoint(geometry, vertex) : -1;
    if (!byJoint.get(joint)?.push(vertex)) byJoint.set(joint, [vertex]);
  }
  return [...byJoint].map(([joint, vertices]) => ({
    surface,
    node: parseInt((bones?.[joint] ?? mesh).name),
    joint,
    outerVertices: outerVerticesOf(geometry, vertices),
  }));
}

/** From a piece's vertices to the world, as if it were rigid. */
export function matrixOfPiece(mesh: SurfaceMesh, { joint }: Piece, into: Matrix4): Matrix4 {
  if (!(mesh instanceof SkinnedMesh)) return into.copy(mesh.matrixWorld);
  const { bones, boneInverses } = mesh.skeleton;
  return into.multiplyMatrices(bones[joint]!.matrixWorld, boneInverses[joint]!);
}

/** Where a piece's outer vertices are in the world, skinned and morphed. World matrices must be up to date. */
export function pointsOfPiece(mesh: SurfaceMesh, { outerVertices }: Piece): Vector3[] {
  let points = outerVertices.map((vertex) =>
    mesh.isMesh
      ? mesh.getVertexPosition(vertex, new Vector3())
      : new Vector3().fromBufferAttribute(mesh.geometry.attributes.position!, vertex),
  );
  if (mesh instanceof InstancedMesh) {
    const copies = Array.from({ length: mesh.count }, (_, copy) =>
      new Matrix4().fromArray(mesh.instanceMatrix.array, copy * 16),
    );
    points = outermost(copies.flatMap((matrix) => points.map((own) => own.clone().applyMatrix4(matrix))));
  }
  return points.map((own) => own.applyMatrix4(mesh.matrixWorld));
}
