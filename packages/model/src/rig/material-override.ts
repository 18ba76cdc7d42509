import { Color, MeshBasicMaterial, MeshPhysicalMaterial, MeshStandardMaterial, type Material } from 'three';
import type { SurfaceMesh } from '../decode/decode-model.ts';
import { AnimatedValues, FAINTEST, type AnimatedValue } from './animated-values.ts';
import { copyMaterial, type Features } from './copy-material.ts';
import { overridden, type MaterialValues } from './material-values.ts';
import { patchMaterial } from './override-shader.ts';

/** `solid` is as opaque as the file's material; `fading` can be seen through; `depth` only hides what is behind it. */
export type OverrideKind = 'solid' | 'fading' | 'depth';

/** What all the overrides of one mesh of one rig have in common. */
export interface OverrideContext {
  readonly mesh: SurfaceMesh;
  /** From the mesh's units to the file's. */
  readonly restScale: number;
  readonly pose: Float64Array;
  features: Features;
}

export const transmissionOf = (material: Material): number =>
  material instanceof MeshPhysicalMaterial ? material.transmission : 0;

const WHITE = new Color('white');
const sheen = new Color();
const COATS = ['clearcoat', 'iridescence'] as const;
/** What is set on every frame, and so has to start again from the file's value. */
const NUMBERS = [
  'opacity',
  'alphaTest',
  'metalness',
  'roughness',
  'transmission',
  'ior',
  'thickness',
  'attenuationDistance',
  ...COATS,
];

/** An instance's own copy of a file's material, to which it applies its clips, its props and its opacity. */
export class MaterialOverride {
  readonly material: Material;
  readonly #source: Material;
  readonly #context: OverrideContext;
  readonly #transmits: boolean;
  readonly #shader: ReturnType<typeof patchMaterial>;
  readonly #animated: AnimatedValues;
  readonly #rest: Readonly<Record<string, unknown>>;
  #attenuationDistance = Infinity;

  constructor(
    source: Material,
    kind: OverrideKind,
    transmits: boolean,
    animated: readonly AnimatedValue[],
    context: OverrideContext,
  ) {
    const { mesh, features, restScale } = context;
    const material = (this.material = copyMaterial(source, features, mesh.geometry));
    this.#source = source;
    this.#context = context;
    this.#transmits = transmits;
    this.#animated = new AnimatedValues(material, animated);
    this.#rest = Object.fromEntries(
      NUMBERS.filter((name) => name in material).map((name) => [name, Reflect.get(material, name)]),
    );
    if (kind !== 'solid') material.transparent = true;
    const fadesAsSolid = kind !== 'solid' && !source.transparent && !transmits;
    // Both kinds share a shader, so that they agree on depth to the last bit.
    if (fadesAsSolid)
      Object.assign(material, {
        depthWrite: kind === 'depth',
        colorWrite: kind !== 'depth',
        forceSinglePass: true,
      });
    this.#shader = patchMaterial(material, features, mesh.geometry, fadesAsSolid);
    // three takes this distance in world units and a file gives it in its own. The scale is known once the model is placed.
    if (material instanceof MeshPhysicalMaterial)
      material.onBeforeRender = () =>
        (material.attenuationDistance =
          (this.#attenuationDistance * mesh.matrixWorld.getMaxScaleOnAxis()) / restScale);
  }

  apply(values: MaterialValues, opacity: number): Material {
    const material = this.material as MeshBasicMaterial | MeshStandardMaterial;
    const source = this.#source as typeof material;
    this.#restore();
    this.#animated.write(this.#context.pose);
    material.opacity = (source.transparent ? material.opacity : 1) * opacity;
    material.alphaTest *= opacity;
    material.color.multiplyScalar(values.color.keep).add(values.color.add);
    material.wireframe = values.wireframe.add >= 0.5;
    const { recolor, recolorKeep } = this.#shader.uniforms;
    recolor.value.copy(values.recolor.add);
    recolorKeep.value = values.recolor.keep;
    if (material instanceof MeshStandardMaterial) this.#applyShading(material, values);
    if (material instanceof MeshPhysicalMaterial) this.#applyLayers(material, values);
    return material;
  }

  dispose(): void {
    this.material.dispose();
    this.#animated.dispose();
  }

  #restore(): void {
    const { material } = this;
    const source = this.#source;
    for (const name in this.#rest) {
      // Passing through zero would make three look for its shader again.
      const isLayer =
        name === 'transmission'
          ? this.#transmits
          : (COATS as readonly string[]).includes(name) && this.#context.features.has(name);
      Reflect.set(material, name, this.#rest[name] === 0 && isLayer ? FAINTEST : this.#rest[name]);
    }
    (material as MeshBasicMaterial).color.copy((source as MeshBasicMaterial).color);
    if (material instanceof MeshPhysicalMaterial)
      material.sheenColor.copy(
        source instanceof MeshPhysicalMaterial ? source.sheenColor : sheen.setScalar(0),
      );
  }

  #applyShading(material: MeshStandardMaterial, values: MaterialValues): void {
    const { uniforms, needs } = this.#shader;
    const { metalness, roughness, bumps } = values;
    if (needs.finish) {
      uniforms.finish.value.set(metalness.keep, metalness.add, roughness.keep, roughness.add);
    } else {
      material.metalness = overridden(material.metalness, metalness);
      material.roughness = overridden(material.roughness, roughness);
    }
    uniforms.unlit.value = overridden(Number(this.#source instanceof MeshBasicMaterial), values.unlit);
    // A line has no facet, and no surface for bumps to lie in.
    const hasFaces = Number(!material.wireframe);
    const hasImage = hasFaces * Number(this.#context.mesh.geometry.hasAttribute('uv'));
    uniforms.faceted.value = values.flatShading.add * hasFaces;
    uniforms.bumpsFrom.value = bumps[0].texture;
    uniforms.bumpsTo.value = bumps[1].texture;
    uniforms.bumpWeights.value
      .set(bumps[0].texture ? bumps[0].weight : 0, bumps[1].texture ? bumps[1].weight : 0)
      .multiplyScalar(hasImage);
  }

  #applyLayers(material: MeshPhysicalMaterial, values: MaterialValues): void {
    const { features, restScale } = this.#context;
    this.#attenuationDistance = material.attenuationDistance;
    material.transmission = this.#transmits
      ? Math.max(overridden(material.transmission, values.transmission), FAINTEST)
      : 0;
    material.ior = Math.max(overridden(material.ior, values.ior), 1);
    material.thickness = overridden(material.thickness * restScale, values.thickness) / restScale;
    for (const name of COATS)
      if (features.has(name)) material[name] = Math.max(overridden(material[name], values[name]), FAINTEST);
    if (!features.has('sheen')) return;
    // As on a shape: a paler form of its colour, as far as that is known without its texture.
    sheen.copy(material.color).multiplyScalar(material.map ? 0.3 * values.recolor.keep : values.recolor.keep);
    sheen.add(values.recolor.add).lerp(WHITE, 0.4).multiplyScalar(values.sheen.add);
    material.sheen = 1;
    material.sheenColor.multiplyScalar(values.sheen.keep).add(sheen);
  }
}
