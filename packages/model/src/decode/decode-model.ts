import type { Problem } from '@scenewright/core';
import { Texture, type AnimationClip, type Material, type Mesh, type Object3D } from 'three';
import type { GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { outlineOf, type Outline, type OutlineSurface } from '../file/outline.ts';
import { readGltf } from '../file/read-gltf.ts';
import { checkClip, checkMesh } from './check-decoded.ts';
import { parseGltf } from './parse-gltf.ts';

/** A loaded file. Every instance shares its geometry, textures and clips, and none changes them. */
export interface ModelFile {
  readonly outline: Outline;
  /** In its rest pose. Instances are copies of it. */
  readonly scene: Object3D;
  readonly clips: readonly AnimationClip[];
  /** For each surface of the outline, its materials by variant. */
  readonly variants: readonly ReadonlyMap<string, Material>[];
  readonly problems: readonly Problem[];
  dispose(): void;
}

/** Points and lines have a geometry and a material too, and are treated alike. */
export type SurfaceMesh = Mesh<Mesh['geometry'], Material>;

/** The objects of a file's scene, or of a copy: nodes by their index in the file, meshes in the outline's order. */
export function objectsOf(scene: Object3D, outline: Outline): { nodes: Object3D[]; meshes: SurfaceMesh[] } {
  const nodes: Object3D[] = [];
  const meshes: SurfaceMesh[][] = [];
  scene.traverse((object) => {
    const index = parseInt(object.name);
    if (object.userData.isNode) nodes[index] = object;
    if ('geometry' in object) (meshes[index] ??= []).push(object as SurfaceMesh);
  });
  return { nodes, meshes: outline.nodes.flatMap(({ index }) => meshes[index] ?? []) };
}

async function loadVariants(
  parser: GLTFParser,
  outline: Outline,
  { primitive }: OutlineSurface,
  mesh: SurfaceMesh,
) {
  const materials = new Map<string, Material>();
  for (const { material, variants } of primitive.extensions?.KHR_materials_variants?.mappings ?? []) {
    // The loader adapts a material to the attributes of the mesh that wears it.
    const wearer = mesh.clone(false);
    wearer.material = (await parser.getDependency('material', material)) as Material;
    parser.assignFinalMaterial(wearer);
    for (const variant of variants) materials.set(outline.variants[variant]!, wearer.material);
  }
  return materials;
}

const texturesOf = (material: Material): Texture[] =>
  Object.values(material).filter((value): value is Texture => value instanceof Texture);

/** Errors complete the sentence "could not be loaded: ...". */
export async function decodeModel(url: string, bytes: ArrayBuffer, signal?: AbortSignal): Promise<ModelFile> {
  const gltf = readGltf(bytes);
  const outline = outlineOf(gltf.json);
  return parseGltf(url, gltf, outline, signal, async ({ scene, animations, parser }, problems) => {
    const { meshes } = objectsOf(scene, outline);
    outline.surfaces.forEach((surface, index) => checkMesh(meshes[index], surface));
    animations.forEach(checkClip);
    const variants = await Promise.all(
      outline.surfaces.map((surface, index) => loadVariants(parser, outline, surface, meshes[index]!)),
    );
    const materials = new Set(
      meshes.flatMap(({ material }, index) => [material, ...variants[index]!.values()]),
    );
    const textures = new Set([...materials].flatMap(texturesOf));
    // Labels and logos are often seen at a slant.
    for (const texture of textures) texture.anisotropy = 4;
    return {
      outline,
      scene,
      clips: animations,
      variants,
      problems,
      dispose() {
        for (const held of [...meshes.map(({ geometry }) => geometry), ...materials, ...textures])
          held.dispose();
        for (const { image } of textures) if (image instanceof ImageBitmap) image.close();
      },
    };
  });
}
