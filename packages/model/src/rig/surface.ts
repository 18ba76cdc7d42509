import { patchShader } from '@scenewright/core/view';
import { MeshDepthMaterial, MeshDistanceMaterial, SkinnedMesh, type Material, type Object3D } from 'three';
import type { SurfaceMesh } from '../decode/decode-model.ts';
import type { AnimatedValue } from './animated-values.ts';
import type { Features } from './copy-material.ts';
import {
  MaterialOverride,
  transmissionOf,
  type OverrideContext,
  type OverrideKind,
} from './material-override.ts';
import { createMaterialValues, overridden, type MaterialValues } from './material-values.ts';
import { hasGlossinessMap } from './override-shader.ts';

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

/** What is worked out once for each material that a surface may show. */
interface Source {
  readonly material: Material;
  readonly animated: readonly AnimatedValue[];
  /** The most that its file or its clips give it. */
  readonly transmission: number;
  /** Whether it can be drawn as the file has it, shared with other instances. */
  readonly isShared: boolean;
  /** Without transmission, then with it. */
  overrides: [Overrides, Overrides];
}

type Overrides = Partial<Record<OverrideKind, MaterialOverride>>;

function sourceOf(material: Material, all: readonly AnimatedValue[]): Source {
  const animated = all.filter(({ pointer }) => pointer.index === material.userData.index);
  const isTinted = Number.isFinite(Reflect.get(material, 'attenuationDistance'));
  return {
    material,
    animated,
    transmission: animated.some(({ pointer }) => pointer.property === 'transmissionFactor')
      ? 1
      : transmissionOf(material),
    isShared: animated.length === 0 && !isTinted && !hasGlossinessMap(material),
    overrides: [{}, {}],
  };
}

/** One mesh of a rig, and the materials and mesh copies that show it recoloured, fading or changing variant. */
export class Surface {
  readonly mesh: SurfaceMesh;
  /** Set it, then call `show`. */
  readonly materialValues: MaterialValues = createMaterialValues();
  readonly #own: Source;
  readonly #variants: ReadonlyMap<string, Source>;
  readonly #context: OverrideContext;
  readonly #copies: Object3D;
  readonly #solidity = { value: 1 };
  readonly #primers: SurfaceMesh[] = [];
  /** What `cover` has laid over it, by the other version's own. */
  readonly #covers = new Map<Source, Source>();
  #shownVariant: string | undefined;
  #depthCopy: SurfaceMesh | undefined;
  #variantCopy: SurfaceMesh | undefined;

  constructor(
    context: OverrideContext,
    variants: ReadonlyMap<string, Material>,
    animated: readonly AnimatedValue[],
    copies: Object3D,
  ) {
    const { mesh } = context;
    this.#context = context;
    this.mesh = mesh;
    this.#own = sourceOf(mesh.material, animated);
    this.#variants = new Map([...variants].map(([name, material]) => [name, sourceOf(material, animated)]));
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
    return this.materialValues.opacity >= 0.5 && !this.#isGlass(this.#own);
  }

  /** Says which material props it may be given. Returns whether that has changed, which takes new shaders. */
  useFeatures(features: Features): boolean {
    const before = this.#context.features;
    if (features.size === before.size && [...features].every((name) => before.has(name))) return false;
    this.#context.features = features;
    this.#disposeOverrides();
    return true;
  }

  /** Shows its material values in one variant, `mix` of the way to another. */
  show(from: string | undefined, to: string | undefined, mix: number): void {
    const { mesh, materialValues } = this;
    const { opacity } = materialValues;
    const [before, after] = [this.#materialOf(from), this.#materialOf(to)];
    const crossing =
      before !== after &&
      mix > 0 &&
      mix < 1 &&
      opacity === 1 &&
      !this.#isGlass(before) &&
      !this.#isGlass(after);
    const source = crossing || mix < 0.5 ? before : after;
    this.#shownVariant = source === before ? from : to;
    const glass = this.#isGlass(source);
    const fading = opacity < 1;

    // Not `visible`, which would also hide the nodes under it.
    mesh.layers.mask = opacity > 0 ? 1 : 0;
    mesh.castShadow = !fading && !source.material.transparent && this.#transmissionOf(source) < 0.5;
    mesh.renderOrder = glass ? GLASS_LAST : fading ? fadeOrder(opacity) : 0;
    mesh.material =
      !fading && materialValues.isPlain && source.isShared
        ? source.material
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

  /** After `show`, lays over it the look that it has in another version of its file. What is see-through has no cover. */
  cover(other: Surface, opacity: number): void {
    const theirs = other.#materialOf(this.#shownVariant);
    if (this.#variantCopy?.visible || this.materialValues.opacity < 1 || this.#isGlass(theirs)) return;
    const source = this.#covers.get(theirs) ?? sourceOf(theirs.material, theirs.animated);
    this.#covers.set(theirs, source);
    const copy = (this.#variantCopy ??= this.#createCopy());
    copy.material = this.#overrideOf(source, 'fading').apply(this.materialValues, opacity);
    copy.visible = true;
  }

  /** Adds a hidden copy for each material that it may use and `done` lacks, so that its shader is compiled ahead. */
  prime(done: Set<string>): void {
    const { type, geometry } = this.mesh;
    const kind = [type, 'instanceMatrix' in this.mesh, geometry.morphAttributes.position?.length].join();
    for (const source of [this.#own, ...this.#variants.values()]) {
      const key = source.material.uuid + kind;
      if (done.has(key)) continue;
      done.add(key);
      this.#depthCopy ??= this.#createDepthCopy();
      const ways = this.#context.features.has('transmission') ? [false, true] : [source.transmission > 0];
      const overrides = ways.flatMap((transmits) =>
        (['solid', 'fading'] as const).map((fade) =>
          this.#overrideOf(source, fade, transmits).apply(this.materialValues, 1),
        ),
      );
      for (const material of source.isShared ? [source.material, ...overrides] : overrides)
        this.#primers.push(
          Object.assign(this.#createCopy(), { material, castShadow: !material.transparent }),
        );
    }
  }

  dispose(): void {
    this.#disposeOverrides();
    this.#depthCopy?.customDepthMaterial?.dispose();
    this.#depthCopy?.customDistanceMaterial?.dispose();
  }

  #materialOf(variant: string | undefined): Source {
    return (variant === undefined ? undefined : this.#variants.get(variant)) ?? this.#own;
  }

  #transmissionOf({ transmission }: Source): number {
    return overridden(transmission, this.materialValues.transmission);
  }

  /** Whether it is meant to be seen through, so that what is inside it should show. */
  #isGlass(source: Source): boolean {
    return source.material.transparent || this.#transmissionOf(source) > 0;
  }

  #overrideOf(
    source: Source,
    kind: OverrideKind,
    transmits = this.#transmissionOf(source) > 0,
  ): MaterialOverride {
    const overrides = source.overrides[transmits ? 1 : 0];
    return (overrides[kind] ??= new MaterialOverride(
      source.material,
      kind,
      transmits,
      source.animated,
      this.#context,
    ));
  }

  #disposeOverrides(): void {
    for (const primer of this.#primers.splice(0)) primer.removeFromParent();
    this.mesh.material = this.#own.material;
    for (const source of [this.#own, ...this.#variants.values(), ...this.#covers.values()]) {
      for (const override of source.overrides.flatMap((overrides) => Object.values(overrides)))
        override.dispose();
      source.overrides = [{}, {}];
    }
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
