import {
  DataUtils,
  PMREMGenerator,
  ShaderMaterial,
  Mesh,
  PerspectiveCamera,
  HalfFloatType,
  WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import { screenTriangle } from '../shaders/screen-triangle.ts';
import { decodePanorama } from './decode-panorama.ts';
import { prefilter } from './prefilter.ts';

const [WIDTH, HEIGHT] = [256, 128];

/** The green of each of a cube's six mipmaps, all the way round. */
function readLevels(renderer: WebGLRenderer, cube): number[][] {
  const uniforms = { cube: { value: cube.texture }, level: { value: 0 } };
  const material = new ShaderMaterial({
    uniforms,
    vertexShader:
      'varying vec2 at; void main() { at = position.xy; gl_Position = vec4(position.xy, 0.0, 1.0); }',
    fragmentShader: `uniform samplerCube cube; uniform float level; varying vec2 at;
      void main() {
        vec2 round = vec2(cos(at.x * 3.14159), sin(at.x * 3.14159)) * sqrt(1.0 - at.y * at.y);
        gl_FragColor = textureLod(cube, vec3(round.x, at.y, round.y), level);
      }`,
  });
  const sheet = Object.assign(new Mesh(screenTriangle(), material), { frustumCulled: false });
  const target = new WebGLRenderTarget(WIDTH, HEIGHT, { type: HalfFloatType });
  const halves = new Uint16Array(WIDTH * HEIGHT * 4);
  renderer.setRenderTarget(target);
  return [0, 1, 2, 3, 4, 5].map((level) => {
    uniforms.level.value = level;
    renderer.render(sheet, new PerspectiveCamera());
    renderer.readRenderTargetPixels(target, 0, 0, WIDTH, HEIGHT, halves);
    return Array.from({ length: WIDTH * HEIGHT }, (_, at) => DataUtils.fromHalfFloat(halves[at * 4 + 1]));
  });
}

/** For each mipmap: our light as a share of three's, and how far the pixels are from three's, as shares of them. */
async function compare(url: string) {
  const renderer = new WebGLRenderer();
  const { lighting } = await decodePanorama(url, await (await fetch(url)).arrayBuffer());
  const ours = readLevels(renderer, prefilter(renderer, lighting, 256));
  const threes = readLevels(renderer, new PMREMGenerator(renderer).fromEquirectangular(lighting));
  const sum = (values: number[]) => values.reduce((total, value) => total + value);
  return ours.map((own, level) => {
    const errors = own.map((value, at) => Math.abs(value / threes[level][at] - 1));
    return {
      light: sum(own) / sum(threes[level]),
      meanError: sum(errors) / errors.length,
    };
  });
}

export function Comparison() {
  Object.assign(window, { compare });
  return null;
}
