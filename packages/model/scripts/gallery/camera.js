import { ModelWriter } from './model-writer.js';
import { around, block, disc, knurl, ring, slab, turned } from './shapes.js';

/** From standing on y to facing +z. */
const forward = (geometry) => geometry.rotateX(Math.PI / 2);

function lensElement(radius, bulge) {
  const face = Array.from({ length: 7 }, (_, step) => [
    (radius * step) / 6,
    bulge * (1 - (step / 6) ** 2) + 0.04,
  ]);
  return forward(turned([...face.map(([r, y]) => [r, -y * 0.5]), ...face.toReversed()], 0.1, 40));
}

const ticks = (count, radius, y, arc) =>
  around(count, (index) => block(0.045, index % 2 ? 0.12 : 0.24, 0.03).translate(0, y, -radius), arc);

/** A rangefinder camera in separate parts, with three finishes. It is drawn in centimetres and saved in metres. */
export function buildCamera() {
  const writer = new ModelWriter();
  const material = writer.material.bind(writer);
  const plate = material(
    'Plate',
    { color: '#dfe1e6', metal: 1, rough: 0.36 },
    { Graphite: { color: '#4a4d55', rough: 0.4 }, Brass: { color: '#e6c487', rough: 0.33 } },
  );
  const leather = material(
    'Leather',
    { color: '#84492a', rough: 0.55 },
    { Graphite: { color: '#1b1c20' }, Brass: { color: '#1f4438' } },
  );
  const black = material('Anodised', { color: '#33353c', metal: 0.7, rough: 0.38 });
  const blades = material('Blades', { color: '#767b88', metal: 1, rough: 0.34 });
  const flock = material('Flock', { color: '#0b0b0d', rough: 0.9 });
  const steel = material('Steel', { color: '#eceef2', metal: 1, rough: 0.18 });
  const gold = material('Gold', { color: '#f0be62', metal: 1, rough: 0.28 });
  const paint = material('Paint', { color: '#f4f1ea' });
  const accent = material('Accent', { color: '#ff5a26', rough: 0.3 });
  const pane = material('Pane', { color: '#0a1326', metal: 0.4, rough: 0.08 });
  const glass = material('Glass', { color: '#4f7fe0', metal: 0.9, rough: 0.1, alpha: 0.42 });
  const silicon = material('Silicon', { color: '#35c9b4', metal: 0.8, rough: 0.3, glow: '#073a4a' });
  const board = material('Board', { color: '#0f4a3c', rough: 0.4 });

  const root = writer.document.createNode('Camera').setScale([0.01, 0.01, 0.01]);
  writer.scene.addChild(root);
  const part = (name, position, ...layers) =>
    root.addChild(
      writer.document.createNode(name).setTranslation(position).setMesh(writer.mesh(name, layers)),
    );
  const onAxis = (name, z, ...layers) => part(name, [0.5, -0.45, z], ...layers);
  const lug = (x) => forward(ring(0.13, 0.3, -0.1, 0.1, 0.06)).translate(x, 1.5, 0);
  const pad = (width, height, radius, depth) => forward(slab(width, height, radius, 0, depth, 0.03));

  part(
    'Body',
    [0, -0.5, 0],
    [leather, slab(12.4, 3.4, 1.45, -2.55, 2.55, 0.08)],
    [flock, forward(disc(2.1, 1.6, 1.73, 0.02, 48)).translate(0.5, 0.05, 0)],
    [plate, lug(-6.35), lug(6.35), forward(disc(0.34, 1.6, 1.95, 0.08)).translate(-2.9, -0.4, 0)],
  );
  part(
    'TopPlate',
    [0, 2.85, 0],
    [plate, slab(12.5, 3.5, 1.5, -0.8, 0.8, 0.2)],
    [black, pad(2.1, 1.12, 0.2, 1.8).translate(3.6, 0, 0), pad(0.9, 0.62, 0.14, 1.8).translate(-3.4, 0, 0)],
    [pane, pad(1.86, 0.9, 0.12, 1.83).translate(3.6, 0, 0), pad(0.7, 0.42, 0.08, 1.83).translate(-3.4, 0, 0)],
    [accent, forward(disc(0.2, 1.7, 1.8, 0.04)).translate(1.7, 0, 0)],
    [
      steel,
      block(1.9, 0.08, 1.8, 0.03).translate(0.5, 0.84, -0.2),
      ...[-0.35, 1.35].map((x) => block(0.3, 0.24, 1.8, 0.05).translate(x, 0.95, -0.2)),
    ],
  );
  part('BasePlate', [0, -3.35, 0], [plate, slab(12.5, 3.5, 1.5, -0.3, 0.3, 0.16)]);
  const dial = (radius) => [
    [plate, disc(radius, -0.3, 0.3, 0.07, 48), knurl(radius - 0.01, -0.18, 0.2, 44)],
    [black, around(10, () => block(0.07, 0.02, 0.24).translate(0, 0.305, radius * 0.7))],
  ];
  part('SpeedDial', [-2.3, 3.97, -0.1], ...dial(0.98));
  part('IsoDial', [4.5, 3.97, -0.1], ...dial(0.82));
  part('Shutter', [-4.5, 4, 0.2], [plate, disc(0.62, -0.35, 0, 0.08)], [accent, disc(0.4, 0, 0.3, 0.12)]);
  part(
    'Battery',
    [-3.5, -1.7, 0],
    [black, block(2, 2.4, 2.2, 0.25)],
    [accent, slab(2.04, 2.24, 0.27, 0.3, 0.7, 0.02)],
  );
  const chips = [
    [-2.4, 0.9, 1.1],
    [0.2, 0.1, 2],
    [2.7, -0.9, 1],
    [2.7, 0.9, 1],
    [-2.4, -0.8, 1.1],
  ];
  part(
    'Processor',
    [0.8, -0.5, -1.3],
    [board, block(8, 4.2, 0.12, 0.05)],
    [black, ...chips.map(([x, y, side]) => block(side, side, 0.3).translate(x, y, 0))],
    [gold, ...chips.map(([x, y, side]) => block(side + 0.2, side + 0.2, 0.15).translate(x, y, 0))],
  );
  part(
    'Screen',
    [0.6, -0.5, -1.78],
    [black, block(7.2, 4.4, 0.24, 0.1)],
    [pane, block(6.7, 3.9, 0.04).translate(0, 0, -0.12)],
  );

  onAxis(
    'Sensor',
    1.25,
    [black, block(3.9, 3, 0.2, 0.08)],
    [gold, block(3.3, 2.4, 0.24)],
    [silicon, block(3, 2.1, 0.3)],
  );
  onAxis('Mount', 1.92, [steel, forward(ring(1.9, 2.5, -0.22, 0.22))]);
  onAxis('RearElement', 2.3, [black, forward(ring(1.3, 1.5, -0.14, 0.14))], [glass, lensElement(1.32, 0.25)]);
  onAxis(
    'ApertureRing',
    2.75,
    [plate, forward(ring(1.75, 2.32, -0.6, 0.6)), forward(knurl(2.31, -0.45, -0.05, 96))],
    [black, forward(ticks(11, 2.32, 0.3, 2))],
  );
  const blade = () => block(1.35, 0.015, 0.85).rotateZ(0.11).translate(0.2, 0, 0.97);
  onAxis(
    'Iris',
    3.5,
    [gold, forward(ring(1.3, 1.7, -0.09, 0.09, 0.03))],
    [blades, forward(around(9, blade))],
  );
  onAxis(
    'FocusRing',
    4.25,
    [black, forward(ring(1.75, 2.38, -0.88, 0.88, 0.08)), forward(knurl(2.37, -0.3, 0.72, 84))],
    [paint, forward(ticks(15, 2.38, -0.6, 2.4))],
  );
  onAxis('Asphere', 5.05, [black, forward(ring(1.5, 1.7, -0.14, 0.14))], [glass, lensElement(1.52, 0.35)]);
  const steps = [
    [2.0, 0.6],
    [1.92, 0.6],
    [1.92, 0.35],
    [1.8, 0.35],
    [1.8, -0.6],
  ];
  onAxis(
    'Barrel',
    5.8,
    [plate, forward(ring(2, 2.24, -0.55, 0.68, 0.07))],
    [accent, forward(ring(2, 2.27, -0.67, -0.55, 0.02))],
    [flock, forward(turned(steps, 0.02))],
  );
  onAxis(
    'FrontElement',
    6.3,
    [black, forward(ring(1.55, 1.91, -0.12, 0.06))],
    [glass, lensElement(1.57, 0.42)],
  );
  return writer.toGlb();
}
