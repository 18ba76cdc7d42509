import { Texture, type Material, type MeshPhysicalMaterial } from 'three';
import type { MaterialProperty, Pointer } from '../file/pointers.ts';

/** A pointer into a material, and where its numbers lie in a pose. */
export interface AnimatedValue {
  readonly pointer: Pointer;
  readonly at: number;
}

type Write = (material: MeshPhysicalMaterial, pose: Float64Array, at: number) => void;

/** three drops a layer from the shader at zero, so one that comes and goes never quite reaches it. */
export const FAINTEST = 1e-4;

/** A material has only the properties of its kind: an unlit one has no roughness to set. */
const number =
  (name: keyof MeshPhysicalMaterial, least = -Infinity): Write =>
  (material, pose, at) =>
    name in material && Reflect.set(material, name, Math.max(pose[at]!, least));

const color =
  (name: 'emissive' | 'attenuationColor' | 'sheenColor' | 'specularColor'): Write =>
  (material, pose, at) =>
    name in material && material[name].fromArray(pose, at);

const filmThickness =
  (end: 0 | 1): Write =>
  (material, pose, at) =>
    'iridescenceThicknessRange' in material && (material.iridescenceThicknessRange[end] = pose[at]!);

const WRITERS: Readonly<Record<MaterialProperty, Write>> = {
  baseColorFactor(material, pose, at) {
    material.color.fromArray(pose, at);
    material.opacity = pose[at + 3]!;
  },
  metallicFactor: number('metalness'),
  roughnessFactor: number('roughness'),
  emissiveFactor: color('emissive'),
  emissiveStrength: number('emissiveIntensity'),
  alphaCutoff: number('alphaTest', FAINTEST),
  // The loader turns y over for a mesh with no tangents.
  scale: (material, pose, at) =>
    'normalScale' in material &&
    material.normalScale
      .set(1, material.normalScale.x * material.normalScale.y < 0 ? -1 : 1)
      .multiplyScalar(pose[at] || FAINTEST),
  strength: number('aoMapIntensity'),
  transmissionFactor: number('transmission', FAINTEST),
  ior: number('ior'),
  dispersion: number('dispersion', FAINTEST),
  thicknessFactor: number('thickness'),
  attenuationDistance: number('attenuationDistance'),
  attenuationColor: color('attenuationColor'),
  clearcoatFactor: number('clearcoat', FAINTEST),
  clearcoatRoughnessFactor: number('clearcoatRoughness'),
  sheenColorFactor: color('sheenColor'),
  sheenRoughnessFactor: number('sheenRoughness'),
  iridescenceFactor: number('iridescence', FAINTEST),
  iridescenceIor: number('iridescenceIOR'),
  iridescenceThicknessMinimum: filmThickness(0),
  iridescenceThicknessMaximum: filmThickness(1),
  specularFactor: number('specularIntensity'),
  specularColorFactor: color('specularColor'),
  anisotropyStrength: number('anisotropy', FAINTEST),
  anisotropyRotation: number('anisotropyRotation'),
};

/** three's names for glTF's textures, where they are not the same with `Map` for `Texture`. */
const MAPS: Readonly<Record<string, readonly string[]>> = {
  baseColorTexture: ['map'],
  diffuseTexture: ['map'],
  metallicRoughnessTexture: ['metalnessMap', 'roughnessMap'],
  occlusionTexture: ['aoMap'],
  specularTexture: ['specularIntensityMap'],
  specularGlossinessTexture: ['specularColorMap'],
};

const mapNamesOf = ({ texture }: Pointer): readonly string[] =>
  texture === undefined ? [] : (MAPS[texture] ?? [texture.replace(/Texture$/, 'Map')]);

/** In glTF's order, which is not three's: scale, then turn, then move. */
function transform(texture: Texture, property: string, pose: Float64Array, at: number): void {
  if (property === 'rotation') texture.rotation = pose[at]!;
  else (property === 'offset' ? texture.offset : texture.repeat).fromArray(pose, at);
  const { offset, repeat, rotation } = texture;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  texture.matrix.set(
    repeat.x * cos,
    repeat.y * sin,
    offset.x,
    -repeat.x * sin,
    repeat.y * cos,
    offset.y,
    0,
    0,
    1,
  );
}

/** Sets, on an instance's own copy of a material, the values that its clips play. */
export class AnimatedValues {
  readonly #material: Material;
  readonly #values: readonly AnimatedValue[];
  /** Copies, which share their pixels with the file's textures. */
  readonly #textures = new Map<string, Texture>();

  constructor(material: Material, values: readonly AnimatedValue[]) {
    this.#material = material;
    this.#values = values;
    for (const name of new Set(values.flatMap(({ pointer }) => mapNamesOf(pointer)))) {
      const shared: unknown = Reflect.get(material, name);
      if (!(shared instanceof Texture)) continue;
      const own = Object.assign((shared as Texture).clone(), { matrixAutoUpdate: false });
      own.updateMatrix();
      this.#textures.set(name, own);
      Reflect.set(material, name, own);
    }
  }

  write(pose: Float64Array): void {
    for (const { pointer, at } of this.#values) {
      if (pointer.texture === undefined)
        WRITERS[pointer.property as MaterialProperty](this.#material as MeshPhysicalMaterial, pose, at);
      for (const name of mapNamesOf(pointer)) {
        const texture = this.#textures.get(name);
        if (texture) transform(texture, pointer.property, pose, at);
      }
    }
  }

  dispose(): void {
    for (const texture of this.#textures.values()) texture.dispose();
  }
}
