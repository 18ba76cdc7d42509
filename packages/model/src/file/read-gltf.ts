import { isRecord } from '@scenewright/core';
import { decodeJson } from './decode-json.ts';
import { lackingExtensions } from './extensions.ts';
import type { GltfJson } from './gltf-json.ts';

/** A glTF document, and the binary chunk of a .glb. */
export interface Gltf {
  readonly json: GltfJson;
  readonly binary: ArrayBuffer | undefined;
  /** The length of its file. */
  readonly bytes: number;
}

const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;

function splitGlb(bytes: ArrayBuffer): { json: unknown; binary: ArrayBuffer | undefined } {
  const view = new DataView(bytes);
  const word = (at: number) => view.getUint32(at, true);
  if (bytes.byteLength < 20) throw new Error(`it is cut short, after ${bytes.byteLength} bytes`);
  if (word(4) !== 2) throw new Error(`it is glTF version ${word(4)}, and only version 2 is supported`);
  const length = word(8);
  if (length > bytes.byteLength)
    throw new Error(`it is cut short: ${bytes.byteLength} of its ${length} bytes are there`);
  const chunks = new Map<number, ArrayBuffer>();
  // The format puts its own two chunks first.
  for (let at = 12, count = 0; at + 8 <= length && count < 2; at += 8 + word(at), count++) {
    if (at + 8 + word(at) > length) throw new Error('it is damaged: a chunk runs past its end');
    chunks.set(word(at + 4), bytes.slice(at + 8, at + 8 + word(at)));
  }
  const json = chunks.get(JSON_CHUNK);
  if (!json) throw new Error('it is damaged: it has no JSON chunk');
  return { json: decodeJson(json), binary: chunks.get(BINARY_CHUNK) };
}

/** Opens a .glb or .gltf, told apart by their bytes. Errors complete "could not be loaded: ...". */
export function readGltf(bytes: ArrayBuffer): Gltf {
  const opening = new TextDecoder().decode(bytes.slice(0, 256));
  const isGlb = opening.startsWith('glTF');
  if (!isGlb && !/^[\s\0\ufffd]*\{/.test(opening)) throw new Error('it is not a glTF file (.glb or .gltf)');
  const { json, binary } = isGlb ? splitGlb(bytes) : { json: decodeJson(bytes), binary: undefined };
  if (!isRecord(json) || !isRecord(json.asset))
    throw new Error('it is JSON, but not glTF: it has no "asset"');
  const { asset } = json as GltfJson;
  const version = String(asset?.version);
  if (!/^2\b/.test(version))
    throw new Error(`it is glTF version ${version}, and only version 2 is supported`);
  const lacking = lackingExtensions(json);
  if (lacking.length > 0) {
    throw new Error(
      `it requires ${lacking.join(' and ')}, which is not supported; export it without that extension`,
    );
  }
  return { json, binary, bytes: bytes.byteLength };
}
