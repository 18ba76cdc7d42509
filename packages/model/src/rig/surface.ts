import { patchShader } from '@scenewright/core/view';
import { MeshDepthMaterial, MeshDistanceMaterial, SkinnedMesh, type Material, type Object3D } from 'three';
import type { SurfaceMesh } from '../decode/decode-model.ts';
import { MaterialOverride, isGlass, type OverrideKind } from './material-override.ts';
import { createMaterialValues, isPlain, type MaterialValues } from './material-values.ts';

/** A fading shadow thins out by dropping texels, which the shadow filter smooths over. */
const THIN_SHADOW = {
  alphatest_fragment:
    'if (solidity <= fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))))) discard;',
};

/**
 * The draw order of what fades. The stronger comes first, so that a faint layer cannot hide it; surfaces that are
 * equally strong have all their depth drawn before any of their colour, so that only the nearest face shows.
 */
const fadeOrder = (opacity: number): number => 0.002 - opacity * 0.001;
const DEPTH_FIRST = -1e-10;
const GLASS_LAST = 0.003;

/** One mesh of a rig, and the materials and mesh copies that show it recoloured, fading or changing variant. */
export class Surface {
  readonly mesh: SurfaceMesh;
  /** Set it, then call `show`. */
  readonly materialValues: MaterialValues = createMaterialValues();
  readonly #own: Material;
  readonly #variants: ReadonlyMap<string, Material>;
  readonly #copies: Object3D;
  readonly #overrides = new Map<Material, Partial<Record<OverrideKind, MaterialOverride>>>();
  readonly #solidity = { value: 1 };
  #depthCopy: SurfaceMesh | undefined;
  #variantCopy: SurfaceMesh | undefined;

  constructor(mesh: SurfaceMesh, variants: ReadonlyMap<string, Material>, copies: Object3D) {
    this.mesh = mesh;
    this.#own = mesh.material;
    this.#variants = variants;
    this.#copies = copies;
    mesh.receiveShadow = true;
    const { geometry } = mesh;
    if (!(mesh instanceof SkinnedMesh)) return;
    // Its bounds would be those of one pose. The sphere is then only used for sorting.
    mesh.frustumCulled = false;
    if (!geometry.boundingSphere) geometry.computeBoundingSphere();
    mesh.boundingSphere = geometry.boundingSphere!;
  }

  /** Whether it hides what is behind it. */
  get blocksView(): boolean {
    return this.materialValues.opacity >= 0.5 && !isGlass(this.#own);
  }

  /** Shows its material values in one variant, `mix` of the way to another. */
  show(from: string | undefined, to: string | undefined, mix: number): void {
    const { mesh, materialValues } = this;
    const { opacity } = materialValues;
    const [before, after] = [this.#materialOf(from), this.#materialOf(to)];
    const crossing =
      before !== after && mix > 0 && mix < 1 && opacity === 1 && !isGlass(before) && !isGlass(after);
    const source = crossing || mix < 0.5 ? before : after;
    const glass = isGlass(source);
    const fading = opacity < 1;

    // Not `visible`, which would also hide the nodes under it.
    mesh.layers.mask = opacity > 0 ? 1 : 0;
    mesh.castShadow = !fading && !glass;
    mesh.renderOrder = glass ? GLASS_LAST : fading ? fadeOrder(opacity) : 0;
    mesh.material =
      !fading && isPlain(materialValues)
        ? source
        : this.#overrideOf(source, fading ? 'fading' : 'solid').apply(materialValues, opacity);

    if (this.#depthCopy) this.#depthCopy.visible = false;
    if (fading && opacity > 0 && !glass) {
      const copy = (this.#depthCopy ??= this.#createDepthCopy());
      copy.material = this.#overrideOf(source, 'depth').apply(materialValues, opacity);
      copy.renderOrder = mesh.renderOrder + DEPTH_FIRST;
      copy.visible = true;
      this.#solidity.value = opacity;
    }
    if (this.#variantCopy) this.#variantCopy.visible = false;
    if (crossing) {
      const copy = (this.#variantCopy ??= this.#createCopy());
      copy.material = this.#overrideOf(after, 'fading').apply(materialValues, mix);
      copy.visible = true;
    }
  }

  /** Adds a hidden copy for each material that it may use and `done` lacks, so that its shader is compiled ahead. */
  prime(done: Set<string>): void {
    const { type, geometry } = this.mesh;
    const kind = [type, 'instanceMatrix' in this.mesh, geometry.morphAttributes.position?.length].join();
    for (const source of [this.#own, ...this.#variants.values()]) {
      if (done.has(source.uuid + kind)) continue;
      done.add(source.uuid + kind);
      this.#depthCopy ??= this.#createDepthCopy();

      for (const material of [
        source,
        this.#overrideOf(source, 'solid').material,
        this.#overrideOf(source, 'fading').material,
      ]) {
        Object.assign(this.#createCopy(), { material, castShadow: material === source });
      }
    }
  }

  dispose(): void {
    for (const overrides of this.#overrides.values())
      for (const { material } of Object.values(overrides)) material.dispose();
    this.#depthCopy?.customDepthMaterial?.dispose();
    this.#depthCopy?.customDistanceMaterial?.dispose();
  }

  #materialOf(variant: string | undefined): Material {
    return (variant === undefined ? undefined : this.#variants.get(variant)) ?? this.#own;
  }

  #overrideOf(source: Material, kind: OverrideKind): MaterialOverride {
    let overrides = this.#overrides.get(source);
    if (!overrides) this.#overrides.set(source, (overrides = {}));
    return (overrides[kind] ??= new MaterialOverride(source, kind));
  }

  /** A hidden mesh that moves, bends and morphs with this one. */
  #createCopy(): SurfaceMesh {
    const copy = this.mesh.clone(false);
    const shared = [
      'matrixWorld',
      'morphTargetInfluences',
      'bindMatrixInverse',
      'instanceMatrix',
      'instanceColor',
    ];
    for (const name of shared) if (name in copy) Reflect.set(copy, name, Reflect.get(this.mesh, name));
    copy.layers.mask = 1;
    this.#copies.add(copy);
    return Object.assign(copy, { visible: false, castShadow: false, renderOrder: 0 });
  }

  #createDepthCopy(): SurfaceMesh {
    const [customDepthMaterial, customDistanceMaterial] = [
      new MeshDepthMaterial(),
      new MeshDistanceMaterial(),
    ];
    for (const material of [customDepthMaterial, customDistanceMaterial]) {
      material.onBeforeCompile = (shader) => {
        shader.uniforms.solidity = this.#solidity;
        shader.fragmentShader = patchShader(shader.fragmentShader, 'uniform float solidity;', THIN_SHADOW);
      };
    }
    return Object.assign(this.#createCopy(), {
      castShadow: true,
      customDepthMaterial,
      customDistanceMaterial,
    });
  }
}
