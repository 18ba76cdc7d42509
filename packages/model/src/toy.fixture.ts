import { Document, NodeIO, type Material, type Node } from '@gltf-transform/core';
import { KHRMaterialsVariants } from '@gltf-transform/extensions';
import { BoxGeometry, Matrix4 } from 'three';

type Triple = [number, number, number];

interface ToyOptions {
  /** Multiplies every length. */
  readonly unit?: number;
  readonly origin?: Triple;
  /** What to call the hand. */
  readonly hand?: string;
  readonly armLength?: number;
  /** Gives its cubes texture coordinates, and normals that point away from their centres. */
  readonly rounded?: boolean;
}

/**
 * A model whose every number is known:
 *
 *     Toy ─ Body (red cube of side 1; morph "Tall" lifts its top by 1; variant "Night" is violet)
 *         ─ Core (green, 0.4, hidden inside the body)
 *         ─ mixamorig:Arm ─ Hand.L (blue, 0.4, at x = 1.2)
 *         ─ Stud, Stud (yellow, 0.2, at x = -1.3 and y = ±0.3)
 *
 * Its clips last 2 s. "Lift" takes the hand up by 1, "Drop" down by 1, and "Grow" takes "Tall" from 0 to 1.
 */
export function toyDocument({
  unit = 1,
  origin = [0, 0, 0],
  hand = 'Hand.L',
  armLength = 1.2,
  rounded = false,
}: ToyOptions = {}): Document {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (
    type: 'SCALAR' | 'VEC2' | 'VEC3',
    array: Float32Array<ArrayBuffer> | Uint16Array<ArrayBuffer>,
  ) => document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const paint = (name: string, [red, green, blue]: Triple) =>
    document
      .createMaterial(name)
      .setBaseColorFactor([red, green, blue, 1])
      .setMetallicFactor(0)
      .setRoughnessFactor(0.8);

  function cube(name: string, side: number, material: Material, at: Triple): Node {
    const { attributes, index } = new BoxGeometry(side, side, side);
    const primitive = document
      .createPrimitive()
      .setAttribute('POSITION', accessor('VEC3', new Float32Array(attributes.position!.array)))
      .setAttribute('NORMAL', accessor('VEC3', new Float32Array(attributes.normal!.array)))
      .setIndices(accessor('SCALAR', new Uint16Array(index!.array)))
      .setMaterial(material);
    if (rounded) {
      const outwards = Float32Array.from(
        attributes.position!.array,
        (value) => Math.sign(value) / Math.sqrt(3),
      );
      primitive.setAttribute('NORMAL', accessor('VEC3', outwards));
      primitive.setAttribute('TEXCOORD_0', accessor('VEC2', new Float32Array(attributes.uv!.array)));
    }
    return document
      .createNode(name)
      .setTranslation(at)
      .setMesh(document.createMesh(`${name} mesh`).addPrimitive(primitive));
  }

  const body = cube('Body', 1, paint('Red', [1, 0, 0]), [0, 0, 0]);
  const shell = body.getMesh()!.listPrimitives()[0]!;
  const rise = (shell.getAttribute('POSITION')!.getArray() as Float32Array).map((value, at) =>
    Number(at % 3 === 1 && value > 0),
  );
  shell.addTarget(document.createPrimitiveTarget('Tall').setAttribute('POSITION', accessor('VEC3', rise)));
  const variants = document.createExtension(KHRMaterialsVariants);
  const night = variants
    .createMapping()
    .addVariant(variants.createVariant('Night'))
    .setMaterial(paint('Violet', [0.5, 0, 1]));
  shell.setExtension(KHRMaterialsVariants.EXTENSION_NAME, variants.createMappingList().addMapping(night));

  const palm = cube(hand, 0.4, paint('Blue', [0, 0, 1]), [armLength, 0, 0]);
  const yellow = paint('Yellow', [1, 1, 0]);
  const toy = document.createNode('Toy').setScale([unit, unit, unit]).setTranslation(origin);
  toy.addChild(body).addChild(cube('Core', 0.4, paint('Green', [0, 1, 0]), [0, 0, 0]));
  toy.addChild(document.createNode('mixamorig:Arm').addChild(palm));
  for (const y of [0.3, -0.3]) toy.addChild(cube('Stud', 0.2, yellow, [-1.3, y, 0]));
  document.createScene().addChild(toy);

  const times = accessor('SCALAR', new Float32Array([0, 2]));
  const clips = [
    ['Lift', palm, 'translation', accessor('VEC3', new Float32Array([armLength, 0, 0, armLength, 1, 0]))],
    ['Drop', palm, 'translation', accessor('VEC3', new Float32Array([armLength, 0, 0, armLength, -1, 0]))],
    ['Grow', body, 'weights', accessor('SCALAR', new Float32Array([0, 1]))],
  ] as const;
  for (const [name, node, path, values] of clips) {
    const sampler = document.createAnimationSampler().setInput(times).setOutput(values);
    const channel = document
      .createAnimationChannel()
      .setSampler(sampler)
      .setTargetNode(node)
      .setTargetPath(path);
    document.createAnimation(name).addSampler(sampler).addChannel(channel);
  }
  return document;
}

/** The toy, with its core skinned to its hand. */
export function skinnedToyDocument(): Document {
  const document = toyDocument();
  const root = document.getRoot();
  const nodeOf = (name: string) => root.listNodes().find((node) => node.getName() === name)!;
  const accessor = (type: 'VEC4' | 'MAT4', array: Float32Array<ArrayBuffer> | Uint8Array<ArrayBuffer>) =>
    document.createAccessor().setType(type).setArray(array).setBuffer(root.listBuffers()[0]!);
  const skin = document.createSkin().addJoint(nodeOf('Hand.L'));
  skin.setInverseBindMatrices(accessor('MAT4', new Float32Array(new Matrix4().elements)));
  const [shell] = nodeOf('Core').setSkin(skin).getMesh()!.listPrimitives();
  const weights = Float32Array.from({ length: 24 * 4 }, (_, at) => Number(at % 4 === 0));
  shell!.setAttribute('JOINTS_0', accessor('VEC4', new Uint8Array(weights.length)));
  shell!.setAttribute('WEIGHTS_0', accessor('VEC4', weights));
  return document;
}

export const io = new NodeIO().registerExtensions([KHRMaterialsVariants]);

export const toy = (options?: ToyOptions): Promise<Uint8Array<ArrayBuffer>> =>
  io.writeBinary(toyDocument(options));

/** The toy as a .gltf's JSON, and the data that it expects in `toy.bin`. */
export async function toyGltf(): Promise<{ json: Record<string, unknown>; bin: Uint8Array<ArrayBuffer> }> {
  const { json, resources } = await io.writeJSON(toyDocument(), { basename: 'toy' });
  return { json: json as unknown as Record<string, unknown>, bin: resources['toy.bin']! };
}
