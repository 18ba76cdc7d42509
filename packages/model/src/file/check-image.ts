import type { GltfJson } from './gltf-json.ts';

const KTX2 = /^\xabKTX 20/;
const PNG = /^\x89PNG/;
const OTHER_FORMATS = /^(\xff\xd8\xff|GIF8|BM|RIFF.{4}WEBP|.{4}ftyp)/s;
/** The bytes before a KTX2 file's list of levels, and those of one entry in it. */
const KTX2_HEADER = 80 + 24;

const textOf = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const isKtx2 = (bytes: Uint8Array): boolean => KTX2.test(textOf(bytes.subarray(0, 16)));

function isWholeKtx2(bytes: Uint8Array): boolean {
  if (bytes.length < KTX2_HEADER) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  // The first level is the largest, and is stored last.
  return view.getBigUint64(80, true) + view.getBigUint64(88, true) <= bytes.length;
}

/** Throws the cause if the bytes of a file's image show that no browser will decode it. */
export function checkImage(
  { textures = [], extensionsUsed }: GltfJson,
  index: number,
  bytes: Uint8Array,
): void {
  const opening = textOf(bytes.subarray(0, 16));
  const isDeclaredKtx2 =
    extensionsUsed?.includes('KHR_texture_basisu') === true &&
    textures.some(({ extensions }) => extensions?.KHR_texture_basisu?.source === index);
  if (isKtx2(bytes) !== isDeclaredKtx2)
    throw new Error(
      isDeclaredKtx2
        ? 'it is not the KTX2 image that the model says it is'
        : 'it is a KTX2 image, but the model does not name it by KHR_texture_basisu',
    );
  if (!isDeclaredKtx2 && !PNG.test(opening) && !OTHER_FORMATS.test(opening))
    throw new Error('it is not an image that this browser can decode');
  const isWhole = isDeclaredKtx2 ? isWholeKtx2(bytes) : !PNG.test(opening) || hasPngEnd(bytes);
  if (!isWhole) throw new Error('it is cut short');
}

function hasPngEnd(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  for (let at = 8; at + 8 <= bytes.length; at += 12 + view.getUint32(at))
    if (textOf(bytes.subarray(at + 4, at + 8)) === 'IEND') return true;
  return false;
}
