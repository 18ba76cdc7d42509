import { Document, NodeIO } from '@gltf-transform/core';
import { KHRMaterialsVariants } from '@gltf-transform/extensions';
import { Color } from 'three';
import { merge } from './shapes.js';

const TYPES = { 1: 'SCALAR', 3: 'VEC3', 4: 'VEC4', 16: 'MAT4' };
const ATTRIBUTES = { position: 'POSITION', normal: 'NORMAL', skinIndex: 'JOINTS_0', skinWeight: 'WEIGHTS_0' };

/** Builds a glTF document out of three's geometries. */
export class ModelWriter {
  document = new Document();
  scene = this.document.createScene();
  #buffer = this.document.createBuffer();
  #variants = new Map();
  /** For each material, what stands in for it in each variant. */
  #swaps = new Map();

  accessor(array, size) {
    return this.document.createAccessor().setType(TYPES[size]).setArray(array).setBuffer(this.#buffer);
  }

  /** `variants` gives other settings by variant name. */
  material(name, { color, metal = 0, rough = 0.5, glow = 'black', alpha = 1 }, variants = {}) {
    const material = this.document
      .createMaterial(name)
      .setBaseColorFactor([...new Color(color), alpha])
      .setAlphaMode(alpha < 1 ? 'BLEND' : 'OPAQUE')
      .setEmissiveFactor([...new Color(glow)])
      .setMetallicFactor(metal)
      .setRoughnessFactor(rough);
    const swaps = Object.entries(variants).map(([variant, settings]) => [
      variant,
      this.material(`${name} (${variant})`, { color, metal, rough, glow, ...settings }),
    ]);
    this.#swaps.set(material, swaps);
    return material;
  }

  /** `layers` are lists of a material and the geometries that wear it. */
  mesh(name, layers) {
    const mesh = this.document.createMesh(name);
    for (const [material, ...geometries] of layers)
      mesh.addPrimitive(this.primitive(material, merge(geometries)));
    return mesh;
  }

  primitive(material, geometry) {
    const primitive = this.document.createPrimitive().setMaterial(material);
    primitive.setIndices(this.accessor(new Uint16Array(geometry.index.array), 1));
    for (const [name, { array, itemSize }] of Object.entries(geometry.attributes)) {
      primitive.setAttribute(ATTRIBUTES[name], this.accessor(array, itemSize));
    }
    if (this.#swaps.get(material).length === 0) return primitive;
    const extension = this.document.createExtension(KHRMaterialsVariants);
    const list = extension.createMappingList();
    for (const [name, other] of this.#swaps.get(material)) {
      if (!this.#variants.has(name)) this.#variants.set(name, extension.createVariant(name));
      list.addMapping(extension.createMapping().addVariant(this.#variants.get(name)).setMaterial(other));
    }
    return primitive.setExtension(KHRMaterialsVariants.EXTENSION_NAME, list);
  }

  toGlb() {
    this.document.getRoot().setDefaultScene(this.scene);
    return new NodeIO().registerExtensions([KHRMaterialsVariants]).writeBinary(this.document);
  }
}
