import { checkDocument, damagedFileError, itemOf } from './check-document.ts';
import type { GltfJson, GltfPrimitive } from './gltf-json.ts';
import { nodeTargetOf, pointersOf, type Pointer } from './pointers.ts';

export interface NodeInfo {
  /** Its place in the file's list of nodes. */
  readonly index: number;
  /** As in the file. One with none is `node_` and its index. */
  readonly name: string;
  readonly isNamed: boolean;
  readonly parent: NodeInfo | undefined;
  readonly isBone: boolean;
}

/** What is drawn in one call: a primitive of the mesh of a node. */
export interface SurfaceInfo {
  readonly node: NodeInfo;
  readonly primitive: GltfPrimitive;
  readonly meshName: string | undefined;
  readonly materialName: string | undefined;
  /** A target with no name goes by its index. */
  readonly morphs: readonly string[];
  readonly skinned: boolean;
  readonly triangles: number;
}

export interface ClipInfo {
  readonly name: string;
  readonly duration: number;
  /** The names of the nodes that it moves. */
  readonly targets: readonly string[];
}

/** Everything in a file that a story can name. It needs no decoder, so Node and the browser share it. */
export interface ModelStructure {
  /** Those of the default scene, parents before their children. */
  readonly nodes: readonly NodeInfo[];
  readonly surfaces: readonly SurfaceInfo[];
  readonly clips: readonly ClipInfo[];
  readonly variants: readonly string[];
  readonly pointers: readonly Pointer[];
  /** How many nodes the file has, in all its scenes. */
  readonly nodeCount: number;
}

function rootsOf({ scenes, scene = 0, nodes = [] }: GltfJson): readonly number[] {
  if (scenes?.length) return itemOf(scenes, scene, 'scene').nodes ?? [];
  const children = new Set(nodes.flatMap((node) => node.children ?? []));
  return [...nodes.keys()].filter((index) => !children.has(index));
}

/** A name that is not text counts as none. */
const textOf = (name: unknown): string | undefined => (typeof name === 'string' && name) || undefined;

const nameOf = (json: GltfJson, index: number): string =>
  textOf(itemOf(json.nodes, index, 'node').name) ?? `node_${index}`;

function nodesOf(json: GltfJson): NodeInfo[] {
  const joints = new Set(json.skins?.flatMap((skin) => skin.joints));
  const found = new Map<number, NodeInfo>();
  function visit(index: number, parent: NodeInfo | undefined): void {
    if (found.has(index)) throw damagedFileError(`node ${index} is in its scene twice`);
    const name = nameOf(json, index);
    const node = {
      index,
      name,
      isNamed: name === json.nodes![index]!.name,
      parent,
      isBone: joints.has(index),
    };
    found.set(index, node);
    for (const child of json.nodes![index]!.children ?? []) visit(child, node);
  }
  for (const root of rootsOf(json)) visit(root, undefined);
  return [...found.values()];
}

function countTriangles(json: GltfJson, { indices, attributes, mode = 4 }: GltfPrimitive): number {
  const accessor = indices ?? attributes.POSITION;
  if (accessor === undefined || mode < 4) return 0;
  const { count } = itemOf(json.accessors, accessor, 'accessor');
  return mode === 4 ? Math.floor(count / 3) : Math.max(count - 2, 0);
}

/** A primitive's morph targets, unless none of them changes anything that three draws. */
function morphsOf({ targets = [] }: GltfPrimitive): readonly unknown[] {
  return targets.some((target) => (target.POSITION ?? target.NORMAL ?? target.COLOR_0) !== undefined)
    ? targets
    : [];
}

function surfacesOf(json: GltfJson, node: NodeInfo): SurfaceInfo[] {
  const { mesh, skin } = json.nodes![node.index]!;
  if (mesh === undefined) return [];
  const { name, primitives, extras } = itemOf(json.meshes, mesh, 'mesh');
  return primitives.map((primitive) => ({
    node,
    primitive,
    meshName: textOf(name),
    materialName:
      primitive.material === undefined
        ? undefined
        : textOf(itemOf(json.materials, primitive.material, 'material').name),
    morphs: morphsOf(primitive).map((_, target) => textOf(extras?.targetNames?.[target]) ?? String(target)),
    skinned: skin !== undefined,
    triangles: countTriangles(json, primitive),
  }));
}

function clipsOf(json: GltfJson): ClipInfo[] {
  return (json.animations ?? []).map(({ name, samplers, channels }, index) => ({
    name: textOf(name) ?? `animation_${index}`,
    duration: samplers.reduce(
      (end, { input }) => Math.max(end, itemOf(json.accessors, input, 'accessor').max?.[0] ?? 0),
      0,
    ),
    targets: channels.flatMap((channel) => nodeTargetOf(channel) ?? []).map(({ node }) => nameOf(json, node)),
  }));
}

/** Throws where the document contradicts itself. */
export function structureOf(json: GltfJson): ModelStructure {
  try {
    checkDocument(json);
    const nodes = nodesOf(json);
    const variants = json.extensions?.KHR_materials_variants?.variants ?? [];
    return {
      nodes,
      surfaces: nodes.flatMap((node) => surfacesOf(json, node)),
      clips: clipsOf(json),
      pointers: pointersOf(json).pointers,
      nodeCount: json.nodes?.length ?? 0,
      variants: variants.map(({ name }, index) => textOf(name) ?? String(index)),
    };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw damagedFileError(`its JSON is not laid out as glTF is (${error.message})`, error);
  }
}
