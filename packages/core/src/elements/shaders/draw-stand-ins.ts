import type { Camera, Material, Mesh, Object3D, WebGLRenderTarget } from 'three';
import type { Stage } from '../../collect/view-contract.ts';

/** Draws the scene into `target` in other materials. What is given none is left out. */
export function drawStandIns(
  { renderer, scene }: Stage,
  camera: Camera,
  target: WebGLRenderTarget,
  standInFor: (object: Object3D) => Material | undefined,
): void {
  const undo: (() => void)[] = [];
  scene.traverseVisible((object) => {
    if (!('material' in object)) return;
    const { material, layers } = object as Mesh;
    const { mask } = layers;
    const standIn = standInFor(object);
    undo.push(() => (Object.assign(object, { material }).layers.mask = mask));
    if (standIn) object.material = standIn;
    else layers.disableAll();
  });
  // The lights' shadows must wait for the real materials.
  const { needsUpdate } = renderer.shadowMap;
  renderer.shadowMap.needsUpdate = false;
  try {
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
  } finally {
    renderer.setRenderTarget(null);
    renderer.shadowMap.needsUpdate = needsUpdate;
    for (const step of undo) step();
  }
}
