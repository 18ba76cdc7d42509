import { patchShader } from '@scenewright/core/view';
import {
  MeshDepthMaterial,
  MeshDistanceMaterial,
  SkinnedMesh,
  type Material,
  type Object3D,
  type WebGLRenderer,
} from 'three';
import type { SurfaceMesh } from '../decode/decode-model.ts';
import { Coat, isGlass, type CoatKind } from './coat.ts';
import { createLook, isPlain, type Look } from './look.ts';
import type { RigSkeleton } from './rig-skeleton.ts';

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

/** One mesh of a rig, and the materials and doubles that show it recoloured, fading or changing variant. */
export class Surface {
  readonly mesh: SurfaceMesh;
  /** Set it, then call `show`. */
  readonly look: Look = createLook();
  readonly #own: Material;
  readonly #variants: ReadonlyMap<string, Material>;
  readonly #twins: Object3D;
  readonly #coats = new Map<Material, Partial<Record<CoatKind, Coat>>>();
  readonly #solidity = { value: 1 };
  #depthTwin: SurfaceMesh | undefined;
  #variantTwin: SurfaceMesh | undefined;

  constructor(mesh: SurfaceMesh, variants: ReadonlyMap<string, Material>, twins: Object3D) {
    this.mesh = mesh;
    this.#own = mesh.material;
    this.#variants = variants;
    this.#twins = twins;
    mesh.receiveShadow = true;
    const { geometry } = mesh;
    if (!(mesh instanceof SkinnedMesh)) return;
    mesh.onBeforeRender = mesh.onBeforeShadow = (renderer: WebGLRenderer) =>
      (mesh.skeleton as RigSkeleton).upload(renderer);
    // Its bounds would be those of one pose. The sphere is then only used for sorting.
    mesh.frustumCulled = false;
    if (!geometry.boundingSphere) geometry.computeBoundingSphere();
    mesh.boundingSphere = geometry.boundingSphere!;
  }

  /** Whether it hides what is behind it. */
  get blocksView(): boolean {
    return this.look.opacity >= 0.5 && !isGlass(this.#own);
  }

  /** Shows its look in one variant, `mix` of the way to another. */
  show(from: string | undefined, to: string | undefined, mix: number): void {
    const { mesh, look } = this;
    const { opacity } = look;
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
      !fading && isPlain(look) ? source : this.#coat(source, fading ? 'fading' : 'solid').wear(look, opacity);

    if (this.#depthTwin) this.#depthTwin.visible = false;
    if (fading && opacity > 0 && !glass) {
      const twin = (this.#depthTwin ??= this.#createDepthTwin());
      twin.material = this.#coat(source, 'depth').wear(look, opacity);
      twin.renderOrder = mesh.renderOrder + DEPTH_FIRST;
      twin.visible = true;
      this.#solidity.value = opacity;
    }
    if (this.#variantTwin) this.#variantTwin.visible = false;
    if (crossing) {
      const twin = (this.#variantTwin ??= this.#createTwin());
      twin.material = this.#coat(after, 'fading').wear(look, mix);
      twin.visible = true;
    }
  }

  /** Adds a hidden double in each material that it may come to wear, unless `done` has it, for priming to compile. */
  prime(done: Set<string>): void {
    const { type, geometry } = this.mesh;
    const kind = [type, 'instanceMatrix' in this.mesh, geometry.morphAttributes.position?.length].join();
    for (const source of [this.#own, ...this.#variants.values()]) {
      if (done.has(source.uuid + kind)) continue;
      done.add(source.uuid + kind);
      this.#depthTwin ??= this.#createDepthTwin();

      for (const material of [
        source,
        this.#coat(source, 'solid').material,
        this.#coat(source, 'fading').material,
      ]) {
        Object.assign(this.#createTwin(), { material, castShadow: material === source });
      }
    }
  }

  dispose(): void {
    for (const coats of this.#coats.values())
      for (const { material } of Object.values(coats)) material.dispose();
    this.#depthTwin?.customDepthMaterial?.dispose();
    this.#depthTwin?.customDistanceMaterial?.dispose();
  }

  #materialOf(variant: string | undefined): Material {
    return (variant === undefined ? undefined : this.#variants.get(variant)) ?? this.#own;
  }

  #coat(source: Material, kind: CoatKind): Coat {
    let coats = this.#coats.get(source);
    if (!coats) this.#coats.set(source, (coats = {}));
    return (coats[kind] ??= new Coat(source, kind));
  }

  /** A hidden mesh that moves, bends and morphs with this one. */
  #createTwin(): SurfaceMesh {
    const twin = this.mesh.clone(false);
    const shared = [
      'matrixWorld',
      'morphTargetInfluences',
      'bindMatrixInverse',
      'instanceMatrix',
      'instanceColor',
      'onBeforeRender',
      'onBeforeShadow',
    ];
    for (const name of shared) if (name in twin) Reflect.set(twin, name, Reflect.get(this.mesh, name));
    twin.layers.mask = 1;
    this.#twins.add(twin);
    return Object.assign(twin, { visible: false, castShadow: false, renderOrder: 0 });
  }

  #createDepthTwin(): SurfaceMesh {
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
    return Object.assign(this.#createTwin(), {
      castShadow: true,
      customDepthMaterial,
      customDistanceMaterial,
    });
  }
}
