import type { AssetLoader } from '@scenewright/core';
import type { ModelFile } from '../decode/decode-model.ts';
import { MAX_BYTES } from './size-limit.ts';

/** Loads a .glb or .gltf. three's loader comes with the first model, and each decoder with the first that needs it. */
export const modelLoader: AssetLoader<ModelFile> = {
  mostBytes: MAX_BYTES,
  async load(url, bytes, signal) {
    const [data, { decodeModel }] = await Promise.all([bytes(), import('../decode/decode-model.ts')]);
    return decodeModel(url, data, signal);
  },
  imports: () => ['../decode/decode-model.ts'],
  compression: { format: 'model', imports: ['three/addons/libs/meshopt_decoder.module.js'] },
  dispose: (file) => file.dispose(),
};
