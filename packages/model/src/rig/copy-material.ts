import { LAYER_SETTINGS } from '@scenewright/core/view-tooling';
import {
  MeshBasicMaterial,
  MeshPhysicalMaterial,
  MeshStandardMaterial,
  type BufferGeometry,
  type Material,
} from 'three';

/** The names of the material props that a story gives to any part of a file. Only those are compiled in. */
export type Features = ReadonlySet<string>;

export const LAYERS = ['transmission', 'ior', 'thickness', 'clearcoat', 'sheen', 'iridescence'];
export const SHADINGS = ['unlit', 'flatShading', 'normalMap'];

export const hasAny = (features: Features, names: readonly string[]): boolean =>
  names.some((name) => features.has(name));

/** A copy of a file's material, of a class that can show `features`. */
export function copyMaterial(source: Material, features: Features, { attributes }: BufferGeometry): Material {
  if (source instanceof MeshBasicMaterial && hasAny(features, [...LAYERS, ...SHADINGS])) {
    const { color, map, side, transparent, depthWrite, alphaTest, vertexColors } = source;
    const surface = { color, map, side, transparent, depthWrite, alphaTest, vertexColors };
    return new MeshPhysicalMaterial({ ...LAYER_SETTINGS, ...surface, flatShading: !attributes.normal });
  }
  if (!(source instanceof MeshStandardMaterial) || !hasAny(features, LAYERS)) return source.clone();
  if (!(source instanceof MeshPhysicalMaterial)) {
    const material = new MeshPhysicalMaterial(LAYER_SETTINGS);
    const { defines } = material;
    MeshStandardMaterial.prototype.copy.call(material, source);
    return Object.assign(material, { defines });
  }
  const material = source.clone();
  if (source.clearcoat === 0) material.clearcoatRoughness = LAYER_SETTINGS.clearcoatRoughness;
  if (source.sheen === 0) material.sheenRoughness = LAYER_SETTINGS.sheenRoughness;
  if (source.iridescence === 0) material.iridescenceIOR = LAYER_SETTINGS.iridescenceIOR;
  return material;
}
