import {
  Camera,
  HalfFloatType,
  LinearMipmapLinearFilter,
  Matrix4,
  Plane,
  Vector3,
  Vector4,
  WebGLRenderTarget,
  type Texture,
} from 'three';
import type { Stage } from '../../collect/view-contract.ts';

/** Mirroring left and right as well keeps triangles facing the same way. The floor reads the picture back flipped. */
const FLIP_X = new Matrix4().makeScale(-1, 1, 1);
const UP = new Vector3(0, 1, 0);
const WIDEST = 1280;

/** The scene as seen in a level mirror. */
export class Mirror {
  readonly #target = new WebGLRenderTarget(1, 1, {
    type: HalfFloatType,
    samples: 4,
    generateMipmaps: true,
    minFilter: LinearMipmapLinearFilter,
  });
  readonly #camera = Object.assign(new Camera(), { matrixAutoUpdate: false });
  readonly #plane = new Plane();

  get texture(): Texture {
    return this.#target.texture;
  }

  render({ renderer, scene, camera, viewport }: Stage, height: number): void {
    const scale = Math.min(WIDEST / viewport.width, 1);
    this.#target.setSize(Math.ceil(viewport.width * scale), Math.ceil(viewport.height * scale));
    const mirrored = this.#camera;
    mirrored.matrix
      .makeScale(1, -1, 1)
      .setPosition(0, 2 * height, 0)
      .multiply(camera.matrixWorld)
      .multiply(FLIP_X);
    mirrored.updateMatrixWorld(true);
    mirrored.projectionMatrix.copy(camera.projectionMatrix);
    this.#clipBelow(height, camera.projectionMatrixInverse);

    renderer.setRenderTarget(this.#target);
    renderer.render(scene, mirrored);
    renderer.setRenderTarget(null);
  }

  dispose(): void {
    this.#target.dispose();
  }

  /** Tilts the near plane to lie in the mirror, which hides what is under the floor without another shader. */
  #clipBelow(height: number, unproject: Matrix4): void {
    const { normal, constant } = this.#plane.set(UP, -height).applyMatrix4(this.#camera.matrixWorldInverse);
    const clip = new Vector4(normal.x, normal.y, normal.z, constant);
    const farCorner = new Vector4(Math.sign(clip.x), Math.sign(clip.y), 1, 1).applyMatrix4(unproject);
    clip.multiplyScalar(2 / clip.dot(farCorner));
    const { elements } = this.#camera.projectionMatrix;
    for (let column = 0; column < 4; column++) {
      elements[column * 4 + 2] = clip.getComponent(column) - elements[column * 4 + 3]!;
    }
  }
}
