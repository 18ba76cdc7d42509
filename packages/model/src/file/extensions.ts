import type { Problem } from '@scenewright/core';
import type { GltfJson } from './gltf-json.ts';
import { pointersOf } from './pointers.ts';

const MATERIALS = [
  ...[
    'anisotropy',
    'clearcoat',
    'diffuse_roughness',
    'dispersion',
    'emissive_strength',
    'ior',
    'iridescence',
  ],
  ...['pbrSpecularGlossiness', 'sheen', 'specular', 'transmission', 'unlit', 'variants', 'volume'],
];

const SUPPORTED = new Set([
  ...MATERIALS.map((name) => `KHR_materials_${name}`),
  ...[
    'KHR_draco_mesh_compression',
    'KHR_meshopt_compression',
    'EXT_meshopt_compression',
    'KHR_mesh_quantization',
  ],
  ...['KHR_texture_basisu', 'KHR_texture_transform', 'EXT_texture_webp', 'EXT_texture_avif'],
  ...['EXT_mesh_gpu_instancing', 'EXT_materials_bump', 'KHR_animation_pointer', 'KHR_node_visibility'],
  // These only describe the file.
  ...['KHR_xmp', 'KHR_xmp_json_ld'],
]);

/** A story has lights of its own, so a file shows without these even if it requires them. */
const LIGHTS = 'KHR_lights_punctual';

/** The extensions that a file cannot be shown without, and that are not supported. */
export const lackingExtensions = ({ extensionsRequired = [] }: GltfJson): string[] =>
  [extensionsRequired].flat().filter((name) => !SUPPORTED.has(name) && name !== LIGHTS);

/** A warning for each thing in a file that its picture leaves out. */
export function ignoredExtensions(json: GltfJson, url: string): Problem[] {
  const ignored = (what: string, fix: string): Problem => ({
    code: 'ignored-extension',
    severity: 'warning',
    message: `"${url}" ${what}, which is ignored.`,
    fix,
  });
  const names = new Set([json.extensionsUsed ?? []].flat().filter((name) => !SUPPORTED.has(name)));
  return [
    ...[...names].map((name) =>
      ignored(
        `uses ${name}`,
        name === LIGHTS
          ? 'Light it with Lighting or Environment, and export it without its lights.'
          : 'Check that it looks right, and export it without that extension.',
      ),
    ),
    ...pointersOf(json)
      .unplayed.slice(0, 1)
      .map((path) =>
        ignored(
          `animates ${path}`,
          'Clips can move nodes, hide them, and change materials. Animate the rest in the story.',
        ),
      ),
  ];
}
