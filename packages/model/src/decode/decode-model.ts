import type { Problem } from '@scenewright/core';
import { Texture, type AnimationClip, type Material, type Mesh, type Object3D } from 'three';
import type { GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { structureOf, type ModelStructure, type SurfaceInfo } from '../file/model-structure.ts';
import { readGltf, type Gltf } from '../file/read-gltf.ts';
import { SideFiles } from '../file/side-files.ts';
import { checkClip, checkMesh } from './check-decoded.ts';
import { parseGltf, type ParseOptions } from './parse-gltf.ts';

/** A loaded file. Every instance shares its geometry, textures and clips, and none changes them. */
export interface ModelFile {
  readonly structure: ModelStructure;
  /** In its rest pose. Instances are copies of it. */
  readonly scene: Object3D;
  readonly clips: readonly AnimationClip[];
  /** For each surface of the structure, its materials by variant. */
  readonly variants: readonly ReadonlyMap<string, Material>[];
  readonly problems: readonly Problem[];
  dispose(): void;
}

/** Points and lines have a geometry and a material too, and are treated alike. */
export type SurfaceMesh = Mesh<Mesh['geometry'], Material>;

/** The objects of a file's scene, or of a copy: nodes by their index in the file, meshes in the structure's order. */
export function objectsOf(
  scene: Object3D,
  structure: ModelStructure,
): { nodes: Object3D[]; meshes: SurfaceMesh[] } {
  const nodes: Object3D[] = [];
  const meshes: SurfaceMesh[][] = [];
  scene.traverse((object) => {
    const index = parseInt(object.name);
    if (object.userData.isNode) nodes[index] = object;
    if ('geometry' in object) (meshes[index] ??= []).push(object as SurfaceMesh);
  });
  return { nodes, meshes: structure.nodes.flatMap(({ index }) => meshes[index] ?? []) };
}

async function loadVariants(
  parser: GLTFParser,
  structure: ModelStructure,
  { primitive }: SurfaceInfo,
  mesh: SurfaceMesh,
) {
  const materials = new Map<string, Material>();
  for (const { material, variants } of primitive.extensions?.KHR_materials_variants?.mappings ?? []) {
    // The loader adapts a material to the attributes of the mesh that uses it.
    const variantMesh = mesh.clone(false);
    variantMesh.material = (await parser.getDependency('material', material)) as Material;
    parser.assignFinalMaterial(variantMesh);
    for (const variant of variants) materials.set(structure.variants[variant]!, variantMesh.material);
  }
  return materials;
}

const texturesOf = (material: Material): Texture[] =>
  Object.values(material).filter((value): value is Texture => value instanceof Texture);

/** Errors complete the sentence "could not be loaded: ...". */
export async function decodeModel(url: string, bytes: ArrayBuffer, signal?: AbortSignal): Promise<ModelFile> {
  const gltf = readGltf(bytes);
  return decodeGltf(gltf, structureOf(gltf.json), new SideFiles(url, gltf, signal), { signal });
}

export async function decodeGltf(
  gltf: Gltf,
  structure: ModelStructure,
  files: SideFiles,
  options: ParseOptions,
): Promise<ModelFile> {
  return parseGltf(gltf, structure, files, options, async ({ scene, animations, parser }, problems) => {
    // Refused, so that a build's copy gives way to its original in a browser that has no AVIF.
    if (gltf.binary && gltf.json.extensionsRequired?.includes('EXT_texture_avif') && problems.length > 0)
      throw new Error('it requires AVIF textures, and this browser could not decode them');
    const { meshes } = objectsOf(scene, structure);
    structure.surfaces.forEach((surface, index) => checkMesh(meshes[index], surface));
    for (const clip of animations) checkClip(clip, structure);
    const variants = await Promise.all(
      structure.surfaces.map((surface, index) => loadVariants(parser, structure, surface, meshes[index]!)),
    );
    const materials = new Set(
      meshes.flatMap(({ material }, index) => [material, ...variants[index]!.values()]),
    );
    for (const material of materials) material.userData.index = parser.associations.get(material)?.materials;
    const textures = new Set([...materials].flatMap(texturesOf));
    // Labels and logos are often seen at a slant.
    for (const texture of textures) texture.anisotropy = 4;
    return {
      structure,
      scene,
      clips: animations,
      variants,
      problems,
      dispose() {
        for (const resource of [...meshes.map(({ geometry }) => geometry), ...materials, ...textures])
          resource.dispose();
        for (const { image } of textures)
          if (!options.skipsImages && image instanceof ImageBitmap) image.close();
      },
    };
  });
}
