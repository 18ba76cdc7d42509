import { NodeIO, type Document } from '@gltf-transform/core';
import {
  ALL_EXTENSIONS,
  EXTMeshoptCompression,
  EXTTextureWebP,
  KHRDracoMeshCompression,
  KHRTextureBasisu,
} from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { encodeToKTX2 } from 'ktx2-encoder';
import { MeshoptEncoder } from 'meshoptimizer';
import { join } from 'node:path';
import { PNG } from 'pngjs';

/** The path of a model of the gallery. The robot is skinned, has the clips Idle, Wave and Walk, and orange trim. */
export const galleryModel = (name: 'camera' | 'hat' | 'robot'): string =>
  join(import.meta.dirname, `../../../apps/examples/public/models/${name}.glb`);

const io = new NodeIO().registerExtensions(ALL_EXTENSIONS);

/** A model's file, with its geometry compressed. */
export async function compressedModel(path: string, codec: 'draco' | 'meshopt'): Promise<Uint8Array> {
  await MeshoptEncoder.ready;
  io.registerDependencies({
    'draco3d.encoder': await draco.createEncoderModule(),
    'meshopt.encoder': MeshoptEncoder,
  });
  const document = await io.read(path);
  // With the vertices in their order and finely quantised, the picture can be compared with the plain file's.
  const method = KHRDracoMeshCompression.EncoderMethod.SEQUENTIAL;
  const quantizationBits = { POSITION: 20, NORMAL: 16, GENERIC: 16 };
  const extension =
    codec === 'draco'
      ? document.createExtension(KHRDracoMeshCompression).setEncoderOptions({ method, quantizationBits })
      : document.createExtension(EXTMeshoptCompression);
  extension.setRequired(true);
  return io.writeBinary(document);
}

/** 8 × 8 pixels of #00ff00, lossless. Node has no WebP encoder. */
const GREEN_WEBP = 'UklGRhwAAABXRUJQVlA4TA8AAAAvB8ABAAfQ/4j+ByKi/wEA';

async function greenImage(document: Document, format: 'png' | 'webp' | 'ktx2'): Promise<Uint8Array> {
  const pixels = Object.assign(new PNG({ width: 8, height: 8 }), {
    data: Buffer.alloc(8 * 8 * 4, '00ff00ff', 'hex'),
  });
  const png = PNG.sync.write(pixels);
  if (format === 'png') return png;
  document.createExtension(format === 'webp' ? EXTTextureWebP : KHRTextureBasisu).setRequired(true);
  if (format === 'webp') return Buffer.from(GREEN_WEBP, 'base64');
  return encodeToKTX2(png, { isUASTC: true, imageDecoder: async () => pixels });
}

/** A model's file, in one white material with a green texture: it is green only if the texture was decoded. */
export async function greenTexturedModel(path: string, format: 'png' | 'webp' | 'ktx2'): Promise<Uint8Array> {
  const document = await io.read(path);
  const texture = document
    .createTexture()
    .setMimeType(`image/${format}`)
    .setImage(await greenImage(document, format));
  const material = document.createMaterial().setMetallicFactor(0).setBaseColorTexture(texture);
  const root = document.getRoot();
  for (const primitive of root.listMeshes().flatMap((mesh) => mesh.listPrimitives())) {
    const coordinates = new Float32Array(primitive.getAttribute('POSITION')!.getCount() * 2).fill(0.5);
    const accessor = document
      .createAccessor()
      .setType('VEC2')
      .setArray(coordinates)
      .setBuffer(root.listBuffers()[0]!);
    primitive.setMaterial(material).setAttribute('TEXCOORD_0', accessor);
  }
  return io.writeBinary(document);
}

/** An image 8 pixels high, of upright stripes that are each 8 wide. */
export function stripesPng(...colors: readonly (readonly [number, number, number])[]): Uint8Array {
  const png = new PNG({ width: colors.length * 8, height: 8 });
  for (let pixel = 0; pixel < png.width * png.height; pixel++)
    png.data.set([...colors[(pixel % png.width) >> 3]!, 255], pixel * 4);
  return PNG.sync.write(png);
}
