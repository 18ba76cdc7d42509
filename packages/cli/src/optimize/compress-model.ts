import { gzipSync } from 'node:zlib';
import type { Compressor, Quality } from './compressor.ts';
import { compressMeshes } from './model/compress-mesh.ts';
import { compressTextures } from './model/compress-textures.ts';
import { createGlbWriter } from './model/glb-writer.ts';
import { mapAttributes } from './model/gltf-document.ts';
import { openModel, type OpenModel } from './model/open-model.ts';

/**
 * Only the data is rewritten. Nodes, materials and clips keep their places in the document, so names, animation
 * pointers and extensions of which nothing is known here all survive.
 */
async function writeModel(model: OpenModel, quality: Quality): Promise<Uint8Array> {
  const json = structuredClone(model.json);
  const writer = createGlbWriter();
  await compressMeshes(model, writer, json.meshes ?? [], quality);

  const copies = new Map<number, number>();
  function copy(index: number): number {
    if (!copies.has(index)) copies.set(index, writer.addExact(model.readAccessor(index)));
    return copies.get(index)!;
  }
  for (const sampler of json.animations?.flatMap(({ samplers }) => samplers) ?? [])
    Object.assign(sampler, { input: copy(sampler.input), output: copy(sampler.output) });
  for (const skin of json.skins ?? [])
    if (skin.inverseBindMatrices !== undefined) skin.inverseBindMatrices = copy(skin.inverseBindMatrices);
  for (const { extensions } of json.nodes ?? []) {
    const instancing = extensions?.EXT_mesh_gpu_instancing;
    if (instancing) instancing.attributes = mapAttributes(instancing.attributes, copy);
  }

  await compressTextures(model, writer, json, quality);
  return gzipSync(writer.finish(json));
}

const compressModel: Compressor = async (source) => {
  const model = await openModel(source);
  return { extensionOf: () => 'glb.gz', hasLight: true, compress: (quality) => writeModel(model, quality) };
};

export default compressModel;
