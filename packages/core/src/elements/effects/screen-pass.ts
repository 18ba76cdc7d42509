import {
  Camera,
  Mesh,
  ShaderMaterial,
  type IUniform,
  type ShaderMaterialParameters,
  type WebGLRenderer,
  type WebGLRenderTarget,
} from 'three';
import { screenTriangle } from '../shaders/screen-triangle.ts';

/** A fragment shader run over a whole target. It has `vUv`, and draws over what is there without clearing it. */
export class ScreenPass<Uniforms extends Record<string, IUniform>> {
  readonly uniforms: Uniforms;
  readonly #mesh: Mesh<ReturnType<typeof screenTriangle>, ShaderMaterial>;
  readonly #camera = new Camera();

  constructor(uniforms: Uniforms, fragmentShader: string, parameters: ShaderMaterialParameters = {}) {
    const material = new ShaderMaterial({
      uniforms,
      vertexShader:
        'varying vec2 vUv; void main() { vUv = position.xy * 0.5 + 0.5; gl_Position = vec4(position, 1.0); }',
      fragmentShader: `varying vec2 vUv;\n${fragmentShader}`,
      depthTest: false,
      depthWrite: false,
      ...parameters,
    });
    this.uniforms = uniforms;
    this.#mesh = Object.assign(new Mesh(screenTriangle(), material), { frustumCulled: false });
  }

  /** `null` is the canvas. */
  run(renderer: WebGLRenderer, target: WebGLRenderTarget | null): void {
    renderer.autoClear = false;
    renderer.setRenderTarget(target);
    renderer.render(this.#mesh, this.#camera);
    renderer.setRenderTarget(null);
    renderer.autoClear = true;
  }

  dispose(): void {
    this.#mesh.geometry.dispose();
    this.#mesh.material.dispose();
  }
}
