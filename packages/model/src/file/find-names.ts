import type { ElementState } from '@scenewright/core';
import type { PartProps } from '../elements/parts.ts';
import type { AnimationProps } from '../elements/playback.ts';
import type { ModelStructure, NodeInfo, SurfaceInfo } from './model-structure.ts';

/** `name` finds all that have that name; `name#2` is the second of them. */
export function named<Item extends { readonly name: string }>(
  items: readonly Item[],
  wanted: string,
): Item[] {
  const exact = items.filter(({ name }) => name === wanted);
  const [, stem, order] = /^(.*)#(\d+)$/s.exec(wanted) ?? [];
  if (exact.length > 0 || stem === undefined) return exact;
  const item = items.filter(({ name }) => name === stem)[Number(order) - 1];
  return item ? [item] : [];
}

/** Every way to name these: a repeated name is also listed with each of its numbers. */
export function namesOf(items: readonly { readonly name: string }[]): string[] {
  const counts = new Map<string, number>();
  for (const { name } of items) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].flatMap(([name, count]) => [
    name,
    ...Array.from({ length: count > 1 ? count : 0 }, (_, order) => `${name}#${order + 1}`),
  ]);
}

export const findNodes = ({ nodes }: ModelStructure, name: string): NodeInfo[] => named(nodes, name);

export function isUnder(node: NodeInfo | undefined, ancestors: readonly NodeInfo[]): boolean {
  for (let step = node; step; step = step.parent) if (ancestors.includes(step)) return true;
  return false;
}

/** The names that `meshId` takes: of nodes with something to draw under them, of meshes, and of materials. */
export function meshNamesOf({ nodes, surfaces }: ModelStructure): string[] {
  const drawnNames = new Set<string>();
  for (const { node } of surfaces) {
    for (let step: NodeInfo | undefined = node; step; step = step.parent) drawnNames.add(step.name);
  }
  const others = surfaces.flatMap(({ meshName, materialName }) =>
    [meshName ?? [], materialName ?? []].flat(),
  );
  return [...new Set([...namesOf(nodes.filter(({ name }) => drawnNames.has(name))), ...others])];
}

/** The nodes that a part poses and labels, and the surfaces that it restyles. */
export interface Part {
  readonly nodes: readonly NodeInfo[];
  readonly surfaces: readonly SurfaceInfo[];
}

function findNodePart(structure: ModelStructure, name: string): Part {
  const nodes = findNodes(structure, name);
  return { nodes, surfaces: structure.surfaces.filter(({ node }) => isUnder(node, nodes)) };
}

export function findMeshPart(structure: ModelStructure, name: string): Part {
  const byNode = findNodePart(structure, name);
  if (byNode.surfaces.length > 0) return byNode;
  const byMesh = structure.surfaces.filter(({ meshName }) => meshName === name);
  const surfaces =
    byMesh.length > 0 ? byMesh : structure.surfaces.filter(({ materialName }) => materialName === name);
  return surfaces.length > 0 ? { nodes: [...new Set(surfaces.map(({ node }) => node))], surfaces } : byNode;
}

/** What a `BodyPart` or `Subpart` names. It has no nodes if a name is wrong. */
export function findPart(
  structure: ModelStructure,
  { props: { boneId, meshId }, node }: ElementState<PartProps>,
): Part {
  if (boneId === undefined) return findMeshPart(structure, meshId ?? node.id!);
  const bone = findNodePart(structure, boneId);
  return meshId === undefined
    ? bone
    : { nodes: bone.nodes, surfaces: findMeshPart(structure, meshId).surfaces };
}

/** The index of the clip that an `Animation` names, or -1. */
export function findClip({ clips }: ModelStructure, { clipName, firstClip }: AnimationProps): number {
  const [clip] = clipName === undefined || firstClip ? clips : named(clips, clipName);
  return clip ? clips.indexOf(clip) : -1;
}

/** Exporters disagree on punctuation (`mixamorig:Head`, `mixamorigHead`), so another file's bones match without it. */
const bare = (name: string): string => name.replace(/[\s.:_/|-]/g, '').toLowerCase();

/** The node that corresponds to the one called `name` in another file. */
export function findCounterpart({ nodes }: ModelStructure, name: string): NodeInfo | undefined {
  return nodes.find((node) => node.name === name) ?? nodes.find((node) => bare(node.name) === bare(name));
}
