import { readFileSync } from 'node:fs';
import { AnimationMixer, PropertyBinding, Texture, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

/** Where three's own loader and mixer put a model's bones, to hold ours against. */
export async function boneOracle(path: string) {
  const loader = new GLTFLoader().register(() => ({ name: 'blank', loadTexture: async () => new Texture() }));
  const { scene, animations } = await loader.parseAsync(new Uint8Array(readFileSync(path)).buffer, '');
  const clipOf = (name: string) => animations.find((clip) => clip.name === name)!;
  return {
    durationOf: (clip: string) => clipOf(clip).duration,
    boneAt(bone: string, seconds: number, weights: Record<string, number>): Vector3 {
      const mixer = new AnimationMixer(scene);
      for (const [clip, weight] of Object.entries(weights))
        mixer.clipAction(clipOf(clip)).setEffectiveWeight(weight).play();
      mixer.setTime(seconds);
      const position = scene
        .getObjectByName(PropertyBinding.sanitizeNodeName(bone))!
        .getWorldPosition(new Vector3());
      mixer.stopAllAction();
      return position;
    },
  };
}
