import {
  DoubleSide,
  HalfFloatType,
  Mesh,
  MeshDepthMaterial,
  MeshStandardMaterial,
  NoBlending,
  OrthographicCamera,
  WebGLRenderTarget,
  type Box3,
  type Material,
  type Object3D,
  type Texture,
} from 'three';
import type { Stage } from '../../collect/view-contract.ts';
import { isTransmissive } from '../glass/glass-view.ts';

export const UNDERSIDE_SIZE = 512;

/** How much of its shadow glass keeps. */
const GLASS_STRENGTH = 0.45;

const depthMaterial = (opacity: number) =>
  new MeshDepthMaterial({ side: DoubleSide, blending: NoBlending, opacity });

/** The scene as seen from the ground: red is how low a thing is, from 0 to 1, and alpha how much light it stops. */
export class Underside {
  readonly #target = new WebGLRenderTarget(UNDERSIDE_SIZE, UNDERSIDE_SIZE, { type: HalfFloatType });
  readonly #camera = new OrthographicCamera().rotateX(Math.PI / 2);
  readonly #solid = depthMaterial(1);
  readonly #glass = depthMaterial(GLASS_STRENGTH);

  /** `room` starts at the ground. In the picture, x runs rightwards and z upwards. */
  render({ renderer, scene }: Stage, { min, max }: Box3): Texture {
    const camera = this.#camera;
    Object.assign(camera, { left: min.x, right: max.x, bottom: min.z, top: max.z, near: min.y, far: max.y });
    camera.updateProjectionMatrix();
    const undo: (() => void)[] = [];
    scene.traverseVisible((object) => {
      if (!('material' in object)) return;
      const { material, layers } = object as Mesh;
      const { mask } = layers;
      const standIn = this.#standInFor(object);
      undo.push(() => (Object.assign(object, { material }).layers.mask = mask));
      if (standIn) object.material = standIn;
      else layers.disableAll();
    });
    // The lights' shadows must wait for the real materials.
    const { needsUpdate } = renderer.shadowMap;
    renderer.shadowMap.needsUpdate = false;
    try {
      renderer.setRenderTarget(this.#target);
      renderer.render(scene, camera);
    } finally {
      renderer.setRenderTarget(null);
      renderer.shadowMap.needsUpdate = needsUpdate;
      for (const step of undo) step();
    }
    return this.#target.texture;
  }

  dispose(): void {
    for (const part of [this.#target, this.#solid, this.#glass]) part.dispose();
  }

  /** Whatever casts shadows counts, and so does any ordinary lit mesh that is solid or glass. */
  #standInFor(object: Object3D): Material | undefined {
    if (!(object instanceof Mesh)) return undefined;
    const { material, geometry, castShadow, customDepthMaterial } = object as Mesh;
    if (castShadow && customDepthMaterial) return Object.assign(customDepthMaterial, { side: DoubleSide });
    if (castShadow) return this.#solid;
    if (!(material instanceof MeshStandardMaterial) || 'instanceCount' in geometry) return undefined;
    if (!isTransmissive(material)) return material.transparent ? undefined : this.#solid;
    return material.opacity > 0.5 ? this.#glass : undefined;
  }
}
