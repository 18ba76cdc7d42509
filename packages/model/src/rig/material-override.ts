import { patchShader } from '@scenewright/core/view';
import { MeshStandardMaterial, Vector4, type Color, type Material } from 'three';
import type { MaterialValues } from './material-values.ts';

/** `solid` is as opaque as the file's material; `fading` can be seen through; `depth` only hides what is behind it. */
export type OverrideKind = 'solid' | 'fading' | 'depth';

/** Whether it is meant to be seen through, so that what is inside it should show. */
export const isGlass = (material: Material): boolean =>
  material.transparent || ('transmission' in material && (material.transmission as number) > 0);

const colorOf = (material: Material): Color => (material as MeshStandardMaterial).color;

/** An instance's own copy of a file's material, to which it applies its colour, finish and opacity. */
export class MaterialOverride {
  readonly material: Material;
  readonly #source: Material;
  /** Keep and add for metalness, then for roughness. Only a shader can replace what a texture says. */
  readonly #finish: { value: Vector4 } | undefined;

  constructor(source: Material, kind: OverrideKind) {
    this.#source = source;
    const material = (this.material = source.clone());
    const patches: Record<string, string> = {};
    if (source instanceof MeshStandardMaterial && (source.metalnessMap ?? source.roughnessMap)) {
      this.#finish = { value: new Vector4() };
      patches.metalnessmap_fragment =
        'metalnessFactor = metalnessFactor * finish.x + finish.y; roughnessFactor = roughnessFactor * finish.z + finish.w;';
    }
    if (kind !== 'solid') material.transparent = true;
    if (kind !== 'solid' && !isGlass(source)) {
      // Both kinds share a shader, so that they agree on depth to the last bit.
      Object.assign(material, {
        depthWrite: kind === 'depth',
        colorWrite: kind !== 'depth',
        forceSinglePass: true,
      });
      // An opaque material's texture may hold an alpha that was never meant to be seen.
      patches.alphatest_fragment = 'diffuseColor.a = opacity;';
    }
    const key = Object.keys(patches).join();
    if (key === '') return;
    material.customProgramCacheKey = () => key;
    material.onBeforeCompile = (shader) => {
      if (this.#finish) shader.uniforms.finish = this.#finish;
      shader.fragmentShader = patchShader(shader.fragmentShader, 'uniform vec4 finish;', patches);
    };
  }

  apply({ color, metalness, roughness }: MaterialValues, opacity: number): Material {
    const { material } = this;
    const source = this.#source;
    material.opacity = (source.transparent ? source.opacity : 1) * opacity;
    material.alphaTest = source.alphaTest * opacity;
    colorOf(material).copy(colorOf(source)).multiplyScalar(color.keep).add(color.add);
    if (this.#finish) {
      this.#finish.value.set(metalness.keep, metalness.add, roughness.keep, roughness.add);
    } else if (material instanceof MeshStandardMaterial && source instanceof MeshStandardMaterial) {
      material.metalness = source.metalness * metalness.keep + metalness.add;
      material.roughness = source.roughness * roughness.keep + roughness.add;
    }
    return material;
  }
}
