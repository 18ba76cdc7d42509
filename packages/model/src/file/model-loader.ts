import type { AssetLoader } from '@scenewright/core';
import type { ModelFile } from '../decode/decode-model.ts';

/** Loads a .glb or .gltf. three's loader comes with the first model, and each decoder with the first that needs it. */
export const modelLoader: AssetLoader<ModelFile> = {
  async load(url, bytes) {
    const [data, { decodeModel }] = await Promise.all([bytes(), import('../decode/decode-model.ts')]);
    return decodeModel(url, data);
  },
  dispose: (file) => file.dispose(),
};
