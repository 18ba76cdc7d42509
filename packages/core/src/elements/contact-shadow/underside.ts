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
import { drawStandIns } from '../shaders/draw-stand-ins.ts';

export const UNDERSIDE_SIZE = 512;

/** How much of its shadow glass keeps. */
const GLASS_STRENGTH = 0.45;

const depthMaterial = (opacity: number) =>
  new MeshDepthMaterial({ side: DoubleSide, blending: NoBlending, opacity });

/** A material that fades by its element's presence is `transparent` even while it is all there. */
const showsThrough = ({ transparent, opacity, map, alphaMap, vertexColors }: MeshStandardMaterial): boolean =>
  transparent && (opacity < 1 || vertexColors || (map ?? alphaMap) !== null);

/** The scene as seen from the ground: red is how low a thing is, from 0 to 1, and alpha how much light it stops. */
export class Underside {
  readonly #target = new WebGLRenderTarget(UNDERSIDE_SIZE, UNDERSIDE_SIZE, { type: HalfFloatType });
  readonly #camera = new OrthographicCamera().rotateX(Math.PI / 2);
  readonly #solid = depthMaterial(1);
  readonly #glass = depthMaterial(GLASS_STRENGTH);

  /** `room` starts at the ground. In the picture, x runs rightwards and z upwards. */
  render(stage: Stage, { min, max }: Box3): Texture {
    const camera = this.#camera;
    Object.assign(camera, { left: min.x, right: max.x, bottom: min.z, top: max.z, near: min.y, far: max.y });
    camera.updateProjectionMatrix();
    drawStandIns(stage, camera, this.#target, (object) => {
      const standIn = this.#standInFor(object);
      // What a `ClipPlane` has cut away leaves no shadow.
      if (standIn) standIn.clippingPlanes = [(object as Mesh).material].flat()[0]!.clippingPlanes;
      return standIn;
    });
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
    if (!isTransmissive(material)) return showsThrough(material) ? undefined : this.#solid;
    return material.opacity > 0.5 ? this.#glass : undefined;
  }
}
