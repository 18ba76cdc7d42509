import { isRecord } from '@scenewright/core';
import type { GltfChannel, GltfJson } from './gltf-json.ts';

/** A value of a file, other than a node's place or morph weights, that a clip may set. */
export interface Pointer {
  /** As `KHR_animation_pointer` writes it. */
  readonly path: string;
  readonly owner: 'materials' | 'nodes';
  readonly index: number;
  /** glTF's name for it, such as `baseColorFactor`. */
  readonly property: string;
  /** For a part of a texture's transform, glTF's name for the texture. */
  readonly texture: string | undefined;
  /** Its numbers in the file. */
  readonly rest: readonly number[];
  readonly isAnimated: boolean;
}

/** The values that can be played, and glTF's defaults for them. */
const DEFAULTS = {
  visible: [1],
  baseColorFactor: [1, 1, 1, 1],
  metallicFactor: [1],
  roughnessFactor: [1],
  emissiveFactor: [0, 0, 0],
  emissiveStrength: [1],
  alphaCutoff: [0.5],
  scale: [1],
  strength: [1],
  transmissionFactor: [0],
  ior: [1.5],
  dispersion: [0],
  thicknessFactor: [0],
  attenuationDistance: [Number.MAX_VALUE],
  attenuationColor: [1, 1, 1],
  clearcoatFactor: [0],
  clearcoatRoughnessFactor: [0],
  sheenColorFactor: [0, 0, 0],
  sheenRoughnessFactor: [0],
  iridescenceFactor: [0],
  iridescenceIor: [1.3],
  iridescenceThicknessMinimum: [100],
  iridescenceThicknessMaximum: [400],
  specularFactor: [1],
  specularColorFactor: [1, 1, 1],
  anisotropyStrength: [0],
  anisotropyRotation: [0],
};
const TRANSFORM_DEFAULTS = { offset: [0, 0], scale: [1, 1], rotation: [0] };

export type MaterialProperty = Exclude<keyof typeof DEFAULTS, 'visible'>;

const NODE_PLACE = /^\/nodes\/(\d+)\/(translation|rotation|scale|weights)$/;
const MATERIAL_VALUE =
  /^\/(materials)\/(\d+)\/(?:\w+\/)*?(?:(\w+Texture)\/extensions\/KHR_texture_transform\/)?(\w+)$/;
const NODE_VISIBILITY = /^\/(nodes)\/(\d+)\/extensions\/KHR_node_visibility\/()(visible)$/;

export function pathOf({ target }: GltfChannel): string | undefined {
  const path = target.extensions?.KHR_animation_pointer?.pointer;
  return typeof path === 'string' ? path : undefined;
}

/** The node and the part of it that a channel moves, whether it says so plainly or by a pointer. */
export function nodeTargetOf(channel: GltfChannel): { node: number; path: string } | undefined {
  const [, index, path] = NODE_PLACE.exec(pathOf(channel) ?? '') ?? [];
  if (path !== undefined) return { node: Number(index), path };
  const { target } = channel;
  return target.node === undefined ? undefined : { node: target.node, path: target.path };
}

function readPointer(json: GltfJson, path: string, isAnimated: boolean): Pointer[] {
  const [, owner, index, texture, property = ''] =
    MATERIAL_VALUE.exec(path) ?? NODE_VISIBILITY.exec(path) ?? [];
  const defaults: Readonly<Record<string, readonly number[]>> = texture ? TRANSFORM_DEFAULTS : DEFAULTS;
  if (!Object.hasOwn(defaults, property) || (property === 'visible') !== (owner === 'nodes')) return [];
  const kind = owner as Pointer['owner'];
  if (!json[kind]?.[Number(index)]) return [];
  const written = path
    .split('/')
    .slice(3)
    .reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), json[kind][Number(index)]);
  const rest = defaults[property]!.map((fallback, part) => Number([written].flat()[part] ?? fallback));
  return [
    { path, owner: kind, index: Number(index), property, texture: texture || undefined, rest, isAnimated },
  ];
}

/** What a file's clips set by pointers and the nodes that it hides, and the paths of those that cannot be played. */
export function pointersOf(json: GltfJson): { pointers: Pointer[]; unplayed: string[] } {
  const channels = (json.animations ?? []).flatMap((clip) => clip.channels);
  const animated = new Set(
    channels.flatMap((channel) => (nodeTargetOf(channel) ? [] : (pathOf(channel) ?? []))),
  );
  const hiding = (json.nodes ?? []).flatMap(({ extensions }, index) =>
    extensions?.KHR_node_visibility ? `/nodes/${index}/extensions/KHR_node_visibility/visible` : [],
  );
  const pointers = [...new Set([...animated, ...hiding])].flatMap((path) =>
    readPointer(json, path, animated.has(path)),
  );
  for (const { path } of pointers) animated.delete(path);
  return { pointers, unplayed: [...animated] };
}
