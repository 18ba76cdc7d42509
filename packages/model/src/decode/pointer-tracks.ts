import type { GltfJson } from '../file/gltf-json.ts';
import { nodeTargetOf, pathOf, type Pointer } from '../file/pointers.ts';

/**
 * A file's clips with no pointers. three's loader makes tracks only for nodes, so each pointer gets a node of its
 * own, after the file's and in no scene. A track of translations may have values of any size.
 */
export function withoutPointers(
  { animations, nodes = [] }: GltfJson,
  pointers: readonly Pointer[],
): object[] | undefined {
  const standIns = new Map<string | undefined, number>(
    pointers.map(({ path }, order) => [path, nodes.length + order]),
  );
  return animations?.map((clip) => ({
    ...clip,
    channels: clip.channels.map((channel) => ({
      ...channel,
      target: nodeTargetOf(channel) ?? { node: standIns.get(pathOf(channel)), path: 'translation' },
    })),
  }));
}
