import { BufferAttribute, CapsuleGeometry, MathUtils, Matrix4, SphereGeometry, TorusGeometry } from 'three';
import { ModelWriter } from './model-writer.js';
import { addClips } from './robot-clips.js';
import { block, merge, slab, turned } from './shapes.js';

const SIDES = [
  ['L', 1],
  ['R', -1],
];

/** Each bone's parent, and where it is in the model, in metres. */
const BONES = {
  Hips: [undefined, 0, 0.46, 0],
  Spine: ['Hips', 0, 0.54, 0],
  Head: ['Spine', 0, 0.98, 0],
  Antenna: ['Head', 0, 1.48, 0],
  ...Object.fromEntries(
    SIDES.flatMap(([side, out]) => [
      [`UpperArm.${side}`, ['Spine', out * 0.27, 0.85, 0]],
      [`Forearm.${side}`, [`UpperArm.${side}`, out * 0.27, 0.67, 0]],
      [`Hand.${side}`, [`Forearm.${side}`, out * 0.27, 0.5, 0]],
      [`Thigh.${side}`, ['Hips', out * 0.12, 0.44, 0]],
      [`Shin.${side}`, [`Thigh.${side}`, out * 0.12, 0.27, 0]],
      [`Foot.${side}`, [`Shin.${side}`, out * 0.12, 0.11, 0]],
    ]),
  ),
};
const NAMES = Object.keys(BONES);

/** Places a shape by a bone and binds it to that. With `lower`, what lies below that bone's joint bends with it. */
function on(bone, geometry, [x, y, z] = [0, 0, 0], lower = bone) {
  const { position } = geometry.translate(x, y, z).translate(...BONES[bone].slice(1)).attributes;
  const joints = new Uint8Array(position.count * 4);
  const weights = new Float32Array(position.count * 4);
  for (let vertex = 0; vertex < position.count; vertex++) {
    const upper =
      lower === bone ? 1 : MathUtils.smoothstep(position.getY(vertex) - BONES[lower][2], -0.07, 0.07);
    joints.set([upper > 0 ? NAMES.indexOf(bone) : 0, upper < 1 ? NAMES.indexOf(lower) : 0], vertex * 4);
    weights.set([upper, 1 - upper], vertex * 4);
  }
  return geometry
    .setAttribute('skinIndex', new BufferAttribute(joints, 4))
    .setAttribute('skinWeight', new BufferAttribute(weights, 4));
}

const ball = (radius, x = 1, y = 1, z = 1) =>
  new SphereGeometry(radius, radius > 0.1 ? 40 : 20, radius > 0.1 ? 24 : 14).scale(x, y, z);
const limb = (radius, length) => new CapsuleGeometry(radius, length, 4, 16, 14).translate(0, -length / 2, 0);
const hoop = (radius, tube) => new TorusGeometry(radius, tube, 8, 32);
const paired = (shape) => SIDES.map(([side, out]) => shape(side, out));

const EYE = { x: 0.115, y: 0.255, z: 0.262 };

/** Two eyes, which a morph target reshapes about their own middles. */
function faceOf(writer, material) {
  const eyes = merge(paired((_, out) => on('Head', ball(0.04, 1, 1.6, 0.25), [out * EYE.x, EYE.y, EYE.z])));
  const primitive = writer.primitive(material, eyes);
  const shapes = {
    Happy: (x, y) => [x * 1.55, y * 0.3 + 0.022 - x * x * 27],
    Blink: (x, y) => [x * 1.35, y * 0.14],
  };
  const { position } = eyes.attributes;
  for (const [name, reshape] of Object.entries(shapes)) {
    const moves = Array.from({ length: position.count }, (_, vertex) => {
      const x = position.getX(vertex) - Math.sign(position.getX(vertex)) * EYE.x;
      const y = position.getY(vertex) - BONES.Head[2] - EYE.y;
      const [toX, toY] = reshape(x, y);
      return [toX - x, toY - y, 0];
    });
    const target = writer.document.createPrimitiveTarget(name);
    primitive.addTarget(target.setAttribute('POSITION', writer.accessor(new Float32Array(moves.flat()), 3)));
  }
  return writer.document.createMesh('Eyes').addPrimitive(primitive);
}

function bodyOf(writer, light) {
  const shell = [
    writer.material('Shell', { color: '#f3f1ec', rough: 0.32 }),
    on('Head', block(0.68, 0.5, 0.5, 0.2, 7), [0, 0.25, 0]),
    on('Spine', ball(0.26, 1, 1.02, 0.86), [0, 0.16, 0]),
    ...paired((side) => on(`Hand.${side}`, ball(0.07, 0.85, 1.1, 1), [0, -0.05, 0])),
    ...paired((side, out) => on(`Hand.${side}`, ball(0.03, 1, 1.3, 1), [-out * 0.03, -0.03, 0.06])),
    ...paired((side) => on(`Foot.${side}`, block(0.17, 0.13, 0.26, 0.063, 4), [0, -0.04, 0.035])),
  ];
  const trim = [
    writer.material('Trim', { color: '#ff6a3d', rough: 0.38 }),
    ...paired((_, out) => on('Head', ball(0.105, 0.5), [out * 0.335, 0.25, 0])),
    ...paired((side) => on(`UpperArm.${side}`, ball(0.072))),
    ...paired((side) => on(`Hand.${side}`, hoop(0.042, 0.02).rotateX(Math.PI / 2), [0, 0.02, 0])),
    ...paired((side) => on(`Foot.${side}`, slab(0.172, 0.262, 0.07, -0.11, -0.065, 0.018), [0, 0, 0.035])),
    on('Antenna', ball(0.045), [0, 0.15, 0]),
  ];
  const rubber = [
    writer.material('Rubber', { color: '#2b2f3a', rough: 0.55 }),
    on('Head', limb(0.085, 0.06), [0, 0.03, 0]),
    on('Hips', ball(0.18, 1.05, 0.6, 0.85), [0, 0.01, 0]),
    on('Antenna', limb(0.011, 0.14), [0, 0.13, 0]),
    on('Spine', hoop(0.062, 0.014), [0, 0.2, 0.214]),
    ...paired((side) => on(`UpperArm.${side}`, limb(0.04, 0.34), undefined, `Forearm.${side}`)),
    ...paired((side) => on(`Thigh.${side}`, limb(0.052, 0.33), undefined, `Shin.${side}`)),
  ];
  const visor = [
    writer.material('Visor', { color: '#0b0f1a', rough: 0.16 }),
    on('Head', block(0.54, 0.34, 0.34, 0.15, 6).scale(1, 1, 0.5), [0, 0.25, 0.178]),
  ];
  return writer.mesh('Body', [
    shell,
    trim,
    rubber,
    visor,
    [light, on('Spine', ball(0.052, 1, 1, 0.35), [0, 0.2, 0.215])],
  ]);
}

/** A small robot: one skin, three clips, and eyes with two morph targets. */
export function buildRobot() {
  const writer = new ModelWriter();
  const { document, scene } = writer;
  const skin = document.createSkin();
  const bones = {};
  for (const [name, [parent, ...place]] of Object.entries(BONES)) {
    bones[name] = document
      .createNode(name)
      .setTranslation(place.map((value, axis) => value - (BONES[parent]?.[axis + 1] ?? 0)));
    (bones[parent] ?? scene).addChild(bones[name]);
    skin.addJoint(bones[name]);
  }
  const unbind = Object.values(BONES).flatMap(
    ([, x, y, z]) => new Matrix4().makeTranslation(-x, -y, -z).elements,
  );
  skin.setInverseBindMatrices(writer.accessor(new Float32Array(unbind), 16));
  const light = writer.material('Light', { color: '#000000', glow: '#5ff0ff' });
  for (const mesh of [bodyOf(writer, light), faceOf(writer, light)]) {
    scene.addChild(document.createNode(mesh.getName()).setMesh(mesh).setSkin(skin));
  }
  addClips(writer, bones);
  return writer.toGlb();
}

/** A top hat to hang on the robot. Its origin is under its brim. */
export function buildHat() {
  const writer = new ModelWriter();
  const felt = turned(
    [
      [0, 0],
      [0.25, 0],
      [0.25, 0.025],
      [0.15, 0.025],
      [0.17, 0.28],
      [0, 0.28],
    ],
    0.02,
    40,
  );
  const band = turned(
    [
      [0.14, 0.025],
      [0.158, 0.025],
      [0.164, 0.095],
      [0.14, 0.095],
    ],
    0.004,
    40,
  );
  const parts = {
    Felt: [{ color: '#23263a', rough: 0.7 }, felt],
    Band: [{ color: '#ff6a3d', rough: 0.4 }, band],
  };
  for (const [name, [settings, geometry]] of Object.entries(parts)) {
    const mesh = writer.mesh(name, [[writer.material(name, settings), geometry]]);
    writer.scene.addChild(writer.document.createNode(name).setMesh(mesh));
  }
  return writer.toGlb();
}
