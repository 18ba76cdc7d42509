import {
  DoubleSide,
  LinearMipmapLinearFilter,
  Mesh,
  MeshDepthMaterial,
  MeshStandardMaterial,
  Plane,
  PlaneGeometry,
  Vector3,
  WebGLRenderTarget,
  type Sphere,
} from 'three';
import { BLENDED_ORDER, SEEN_THROUGH_GLASS } from '../shaders/seen-through-glass.ts';

const FORWARD = new Vector3(0, 0, 1);

/** One clipping plane, and the cap that lies in it. */
export class Cut {
  /** three keeps what is on the side that this faces. */
  readonly plane = new Plane();
  readonly section = new WebGLRenderTarget(1, 1, {
    depthBuffer: false,
    generateMipmaps: true,
    minFilter: LinearMipmapLinearFilter,
    anisotropy: 8,
  });
  readonly cap = new Mesh(
    new PlaneGeometry(),
    new MeshStandardMaterial({
      ...SEEN_THROUGH_GLASS,
      map: this.section.texture,
      alphaTest: 0.02,
      roughness: 0.7,
      shadowSide: DoubleSide,
      clipShadows: true,
    }),
  );

  constructor() {
    const customDepthMaterial = new MeshDepthMaterial({ map: this.section.texture, alphaTest: 0.02 });
    Object.assign(this.cap, {
      customDepthMaterial,
      castShadow: true,
      receiveShadow: true,
      renderOrder: BLENDED_ORDER.cap,
    });
  }

  /** Cuts nothing. */
  rest(): void {
    this.plane.set(FORWARD, 1e12);
    this.cap.visible = false;
  }

  /** Cuts away what is further than `distance` along `normal`, and covers `content` with the cap. */
  place(normal: Vector3, distance: number, content: Sphere): void {
    const { plane, cap } = this;
    plane.setComponents(-normal.x, -normal.y, -normal.z, distance);
    plane.projectPoint(content.center, cap.position);
    cap.quaternion.setFromUnitVectors(FORWARD, normal);
    cap.scale.setScalar(2 * content.radius);
    cap.visible = cap.material.opacity > 0;
  }

  dispose(): void {
    const { geometry, material, customDepthMaterial } = this.cap.removeFromParent();
    for (const part of [geometry, material, customDepthMaterial!, this.section]) part.dispose();
  }
}
