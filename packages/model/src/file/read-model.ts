import { structureOf } from './model-structure.ts';
import { readGltf } from './read-gltf.ts';

/** A model's glTF document, and the binary chunk of a .glb. It throws the cause for a file that a player would refuse. */
export function readModel(bytes: ArrayBuffer): { json: unknown; binary: ArrayBuffer | undefined } {
  const { json, binary } = readGltf(bytes);
  structureOf(json);
  return { json, binary };
}
