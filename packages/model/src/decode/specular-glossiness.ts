import type { GltfMaterial } from '../file/gltf-json.ts';

/**
 * A specular-glossiness material in the terms that three's loader knows. With an index of refraction this high, a
 * surface reflects exactly its specular colour. The glossiness in a texture's alpha is left to `MaterialOverride`.
 */
export function withoutSpecularGlossiness(material: GltfMaterial): object {
  const given = material.extensions?.KHR_materials_pbrSpecularGlossiness;
  if (!given) return material;
  return {
    ...material,
    pbrMetallicRoughness: {
      baseColorFactor: given.diffuseFactor,
      baseColorTexture: given.diffuseTexture,
      metallicFactor: 0,
      roughnessFactor: 1 - (given.glossinessFactor ?? 1),
    },
    extras: { hasGlossinessMap: given.specularGlossinessTexture !== undefined },
    extensions: {
      ...material.extensions,
      KHR_materials_ior: { ior: 1000 },
      KHR_materials_specular: {
        specularColorFactor: given.specularFactor,
        specularColorTexture: given.specularGlossinessTexture,
      },
    },
  };
}
