import { DepthTexture, Matrix4, WebGLRenderTarget } from 'three';
import type { Stage } from '../../collect/view-contract.ts';

/** `viewPosition(at)`: what is seen at a point of the picture, in the camera's axes. `isSky(at)`: nothing is. */
export const SCENE_DEPTH = /* glsl */ `
uniform highp sampler2D depth;
uniform mat4 unproject;
bool isSky(vec2 at) { return textureLod(depth, at, 0.0).r == 1.0; }
vec3 viewPosition(vec2 at) {
  vec2 texels = vec2(textureSize(depth, 0));
  at = (floor(at * texels) + 0.5) / texels;
  vec4 position = unproject * vec4(vec3(at, textureLod(depth, at, 0.0).r) * 2.0 - 1.0, 1.0);
  return position.xyz / position.w;
}`;

/** More pixels than this would add cost and no visible detail. */
const MAX_PIXELS = 1600 * 1000;

/** The depth of the scene, from a second drawing of it: the canvas's own cannot be read. */
export class SceneDepth {
  readonly target = new WebGLRenderTarget(1, 1, { depthTexture: new DepthTexture(1, 1) });
  /** For shaders that have `SCENE_DEPTH`. */
  readonly uniforms = { depth: { value: this.target.depthTexture }, unproject: { value: new Matrix4() } };

  render({ renderer, scene, camera }: Stage): void {
    const { width, height } = renderer.domElement;
    const scale = Math.min(Math.sqrt(MAX_PIXELS / (width * height)), 1);
    this.target.setSize(Math.ceil(width * scale), Math.ceil(height * scale));
    this.uniforms.unproject.value.copy(camera.projectionMatrixInverse);
    const { color } = renderer.state.buffers;
    renderer.setRenderTarget(this.target);
    // With no colour to write, a GPU skips the shading.
    color.setMask(false);
    color.setLocked(true);
    try {
      renderer.render(scene, camera);
    } finally {
      color.setLocked(false);
      color.setMask(true);
      renderer.setRenderTarget(null);
    }
  }

  dispose(): void {
    this.target.dispose();
  }
}
