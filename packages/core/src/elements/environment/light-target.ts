import {
  CubeCamera,
  HalfFloatType,
  LinearMipmapLinearFilter,
  WebGLCubeRenderTarget,
  type Object3D,
  type WebGLRenderer,
} from 'three';

/** For a box around the cube's camera. */
export const CUBE_VERTEX_SHADER = /* glsl */ `
varying vec3 vDirection;
void main() {
  vDirection = position;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

/** A cube for prefiltered light. It is laid out as three's own are, with mipmaps down to faces of 8 pixels. */
export function createLightTarget(size: number): WebGLCubeRenderTarget {
  const target = new WebGLCubeRenderTarget(size, {
    type: HalfFloatType,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: false,
    depthBuffer: false,
  });
  const mipmaps = Array.from({ length: Math.log2(size / 8) + 1 }, (_, level) => ({
    width: size >> level,
    height: size >> level,
  }));
  Object.assign(target.texture, { mipmaps, isPMREMTexture: true });
  return target;
}

/** Draws `room` into each mipmap of a light target, once `prepare` has heard which roughness that one holds. */
export function drawLevels(
  renderer: WebGLRenderer,
  target: WebGLCubeRenderTarget,
  room: Object3D,
  prepare: (roughness: number, level: number) => void,
): void {
  const camera = new CubeCamera(0.1, 10, target);
  const last = target.texture.mipmaps.length - 1;
  for (let level = 0; level <= last; level++) {
    prepare(1 - Math.sqrt(1 - level / last), level);
    camera.activeMipmapLevel = level;
    target.viewport.set(0, 0, target.width >> level, target.width >> level);
    camera.update(renderer, room);
  }
}
