import {
  CustomBlending,
  DoubleSide,
  Mesh,
  MeshDepthMaterial,
  NoBlending,
  OneFactor,
  OrthographicCamera,
  WebGLRenderTarget,
  type Material,
  type Object3D,
} from 'three';
import type { Stage } from '../../collect/view-contract.ts';
import { ScreenPass } from '../effects/screen-pass.ts';
import { isTransmissive } from '../glass/glass-view.ts';
import { drawStandIns } from '../shaders/draw-stand-ins.ts';
import { patchShader } from '../shaders/patch-shader.ts';

/** Adds one for each face: back and front faces behind the plane, then front and back faces before it. */
const COUNT = /* glsl */ `
  bool removed = vSide > 0.0;
  gl_FragColor = vec4(!removed && !gl_FrontFacing, !removed && gl_FrontFacing, removed && gl_FrontFacing, removed && !gl_FrontFacing) / 255.0;
  return;`;

/**
 * A point is inside as many solids as a ray from it leaves more than it enters. Both ways must agree, so that a
 * loose sheet gets no cap. Nine texels smooth the edge, and the dither of what is fading.
 */
const FILL = /* glsl */ `
uniform sampler2D counts;
void main() {
  vec2 sum = vec2(0.0);
  for (int tap = 0; tap < 9; tap++) {
    vec4 faces = round(texelFetch(counts, ivec2(gl_FragCoord.xy) + ivec2(tap % 3, tap / 3) - 1, 0) * 255.0);
    float solids = min(faces.r - faces.g, faces.b - faces.a);
    if (solids > 0.0) sum += vec2(solids < 1.5 ? 1.0 : mod(solids, 2.0) < 0.5 ? 0.3 : 0.65, 1.0);
  }
  // A little over full, so that the cap meets the surface with no seam.
  gl_FragColor = vec4(vec3(sum.y > 0.0 ? sum.x / sum.y : 1.0), min(sum.y / 4.0, 1.0));
}`;

/** A model's glass casts no shadow, and is solid all the same. */
const isSolid = ({ castShadow, material }: Mesh): boolean =>
  castShadow || [material].flat().some((each) => isTransmissive(each) && !each.transparent);

/** `shadow` is the material in which a mesh casts its shadow, which knows where its vertices are. */
function countingMaterial(shadow?: Material): Material {
  const material = new MeshDepthMaterial({
    side: DoubleSide,
    depthTest: false,
    blending: CustomBlending,
    blendSrc: OneFactor,
    blendDst: OneFactor,
  });
  material.customProgramCacheKey = () => `count ${shadow?.customProgramCacheKey() ?? ''}`;
  material.onBeforeCompile = (shader, renderer) => {
    shadow?.onBeforeCompile(shader, renderer);
    shader.vertexShader = patchShader(shader.vertexShader, 'varying float vSide;', {
      clipping_planes_vertex: 'vSide = mvPosition.z; gl_Position.z = 0.0;',
    });
    shader.fragmentShader = patchShader(shader.fragmentShader, 'varying float vSide;', {
      logdepthbuf_fragment: COUNT,
    });
  };
  return material;
}

/** Draws where a plane passes through solids. The picture lies in the plane, so mirrors and shadows can use it too. */
export class CrossSection {
  /** Its depth only decides which meshes are skipped. */
  readonly #camera = new OrthographicCamera(-1, 1, 1, -1, -1e9, 1e9);
  readonly #counts = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  readonly #fill = new ScreenPass({ counts: { value: this.#counts.texture } }, FILL, {
    blending: NoBlending,
  });
  readonly #materials = new Map<Material | undefined, Material>();

  /** `square` is a unit square in its own xy plane. In `into`, alpha is what is solid, and grey tells solids apart. */
  render(stage: Stage, square: Object3D, isCut: (mesh: Mesh) => boolean, into: WebGLRenderTarget): void {
    const camera = this.#camera;
    camera.position.copy(square.position);
    camera.quaternion.copy(square.quaternion);
    camera.zoom = 2 / square.scale.x;
    camera.updateProjectionMatrix();
    this.#counts.setSize(into.width, into.height);
    drawStandIns(stage, camera, this.#counts, (object) => {
      const mesh = object as Mesh;
      return object instanceof Mesh && isSolid(mesh) && isCut(mesh)
        ? this.#materialFor(mesh.customDepthMaterial)
        : undefined;
    });
    this.#fill.run(stage.renderer, into);
  }

  dispose(): void {
    for (const part of [this.#counts, this.#fill, ...this.#materials.values()]) part.dispose();
  }

  #materialFor(shadow: Material | undefined): Material {
    const known = this.#materials.get(shadow);
    if (known) return known;
    const material = countingMaterial(shadow);
    this.#materials.set(shadow, material);
    shadow?.addEventListener('dispose', () => {
      this.#materials.delete(shadow);
      material.dispose();
    });
    return material;
  }
}
