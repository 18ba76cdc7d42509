import { Box3, Matrix3, Vector3, type Object3D } from 'three';
import { objectsOf, type ModelFile, type SurfaceMesh } from '../decode/decode-model.ts';
import type { NodeInfo } from '../file/model-structure.ts';
import { piecesOf, pointsOfPiece, type Piece } from './pieces.ts';

/** Where a node's numbers lie in a pose, counted from its slot. Its morph weights come last. */
export const POSITION = 0;
export const ROTATION = 3;
export const SCALE = 7;
export const WEIGHTS = 10;

/** What is worked out once for a file, whatever the number of its instances. */
export interface RigLayout {
  /** The file's own objects, at rest. */
  readonly nodes: readonly Object3D[];
  readonly meshes: readonly SurfaceMesh[];
  /** By node index: where its numbers start in a pose, and how many morph weights it has. */
  readonly slots: readonly number[];
  readonly weightCounts: readonly number[];
  /** Where the numbers of each of the structure's pointers start. */
  readonly pointerSlots: readonly number[];
  /** For each surface: the places of the numbers that must all be on for it to show. */
  readonly visibilitySlots: readonly (readonly number[])[];
  readonly restPose: Float64Array;
  readonly pieces: readonly Piece[];
  /** The longest side of its bounds at rest, in the file's units. */
  readonly size: number;
  readonly centre: Vector3;
  /** By node index: what a full explosion adds to its position. */
  readonly explodeOffsets: ReadonlyMap<number, Vector3>;
}

/** A full explosion takes each part this many times further from the centre, on top of where it was. */
const SPREAD = 1.6;
/** The layers of a thin product lie close together, so they go further: up to this many times as far. */
const THIN_BOOST = 3;

function explodeOffsetsOf(
  { structure }: ModelFile,
  nodes: readonly Object3D[],
  boxes: ReadonlyMap<number, Box3>,
  bounds: Box3,
) {
  const centre = bounds.getCenter(new Vector3());
  const sides = bounds.getSize(new Vector3()).toArray();
  const boosts = sides.map((side) => Math.min(Math.sqrt(Math.max(...sides) / side) || 1, THIN_BOOST));
  const spread = new Vector3(...boosts).multiplyScalar(SPREAD);
  const explodeOffsets = new Map<number, Vector3>();
  const travels = new Map<NodeInfo | undefined, Vector3>([[undefined, new Vector3()]]);
  for (const node of structure.nodes) {
    const inherited = travels.get(node.parent)!;
    const travel = boxes.get(node.index)?.getCenter(new Vector3()).sub(centre).multiply(spread) ?? inherited;
    travels.set(node, travel);
    if (travel === inherited) continue;
    const toParent = new Matrix3().setFromMatrix4(nodes[node.index]!.parent!.matrixWorld).invert();
    explodeOffsets.set(node.index, travel.clone().sub(inherited).applyMatrix3(toParent));
  }
  return explodeOffsets;
}

function computeRigLayout(file: ModelFile): RigLayout {
  const { nodes, meshes } = objectsOf(file.scene, file.structure);
  const weights = new Map(meshes.map((mesh) => [parseInt(mesh.name), mesh.morphTargetInfluences]));
  const slots: number[] = [];
  const weightCounts: number[] = [];
  const rest: number[] = [];
  nodes.forEach(({ position, quaternion, scale }, index) => {
    slots[index] = rest.length;
    weightCounts[index] = weights.get(index)?.length ?? 0;
    rest.push(...position, ...quaternion, ...scale, ...(weights.get(index) ?? []));
  });

  const { pointers, surfaces } = file.structure;
  const pointerSlots = pointers.map((pointer) => rest.push(...pointer.rest) - pointer.rest.length);
  const switches = new Map(
    pointers.flatMap(({ owner, index }, order) => (owner === 'nodes' ? [[index, order]] : [])),
  );
  const switchesOver = (node: NodeInfo | undefined): number[] =>
    node && switches.size > 0 ? [switches.get(node.index) ?? [], switchesOver(node.parent)].flat() : [];
  const switchesBySurface = surfaces.map(({ node }) => switchesOver(node));
  const everShows = (order: number) => pointers[order]!.isAnimated || pointers[order]!.rest[0] !== 0;

  const pieces = meshes.flatMap((mesh, surface) =>
    switchesBySurface[surface]!.every(everShows) ? piecesOf(mesh, surface) : [],
  );
  const bounds = new Box3();
  const rigidBoxes = new Map<number, Box3>();
  for (const piece of pieces) {
    const box = new Box3().setFromPoints(pointsOfPiece(meshes[piece.surface]!, piece));
    bounds.union(box);
    if (piece.joint < 0) rigidBoxes.set(piece.node, rigidBoxes.get(piece.node)?.union(box) ?? box);
  }
  const size = Math.max(...bounds.getSize(new Vector3())) || 1;
  const centre = bounds.getCenter(new Vector3());
  const explodeOffsets = explodeOffsetsOf(file, nodes, rigidBoxes, bounds);
  return {
    nodes,
    meshes,
    slots,
    weightCounts,
    pointerSlots,
    visibilitySlots: switchesBySurface.map((orders) => orders.map((order) => pointerSlots[order]!)),
    restPose: new Float64Array(rest),
    pieces,
    size,
    centre,
    explodeOffsets,
  };
}

const studied = new WeakMap<ModelFile, RigLayout>();

export function rigLayoutOf(file: ModelFile): RigLayout {
  if (!studied.has(file)) studied.set(file, computeRigLayout(file));
  return studied.get(file)!;
}
