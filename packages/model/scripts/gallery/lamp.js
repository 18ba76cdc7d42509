import { ModelWriter } from './model-writer.js';
import { disc, knurl, merge, ring, smooth } from './shapes.js';

/** The profile of half a ball, closed underneath, with a rounded rim. */
function domeProfile(radius, from, to, rim) {
  const arc = (count, point) =>
    Array.from({ length: count + 1 }, (_, step) => point((step / count) * (Math.PI / 2)));
  const under = arc(4, (angle) => [radius - rim + rim * Math.sin(angle), from + rim - rim * Math.cos(angle)]);
  const over = arc(14, (angle) => [
    radius * Math.cos(angle),
    from + rim + (to - from - rim) * Math.sin(angle),
  ]);
  return [[0, from], [radius - rim - 0.1, from], ...under, ...over.slice(1)];
}

/** Its outer and inner faces. */
const hollowDome = (radius, height, rim, wall) => [
  smooth(domeProfile(radius, 0, height, rim), 64),
  smooth(domeProfile(radius - wall, wall, height - wall, rim - wall).toReversed(), 48),
];

/** A table lamp whose parts are closed solids, so that a cut through it is capped. Drawn in centimetres, saved in metres. */
export function buildLamp() {
  const writer = new ModelWriter();
  const material = writer.material.bind(writer);
  const shell = material('Shell', { color: '#c8623a', metal: 0.5, rough: 0.42 });
  const brass = material('Brass', { color: '#ecc987', metal: 1, rough: 0.26 });
  const rubber = material('Rubber', { color: '#26221f', rough: 0.85 });
  const crystal = material('Crystal', { color: '#fff3e2', rough: 0.06 });
  const opal = material(
    'Opal',
    { color: '#f4f0ea', rough: 0.9, glow: '#4c4844' },
    { Lit: { color: '#f0d8b0', glow: '#ffd79a' } },
  );
  const led = material('Led', { color: '#fff3c8', glow: '#ffe9a8' });
  const cell = material('Cell', { color: '#2f6f68', metal: 0.3, rough: 0.35 });
  const steel = material('Steel', { color: '#e4e6ea', metal: 1, rough: 0.3 });
  const copper = material('Copper', { color: '#e08d5a', metal: 1, rough: 0.3 });

  const root = writer.document.createNode('Lamp').setScale([0.01, 0.01, 0.01]);
  writer.scene.addChild(root);
  const part = (name, y, ...layers) =>
    root.addChild(
      writer.document.createNode(name).setTranslation([0, y, 0]).setMesh(writer.mesh(name, layers)),
    );
  const three = (shape) => merge([-2.15, 0, 2.15].map((x) => shape().translate(x, 0, -1.15)));
  const stack = (count, pitch, shape) =>
    Array.from({ length: count }, (_, index) => shape().translate(0, index * pitch, 0));

  part('Foot', 0, [rubber, disc(3.9, 0, 0.35, 0.1, 56)]);
  part('Stem', 0.35, [shell, ring(3.7, 4.2, 0, 10.4, 0.19)]);
  part('Coil', 0.6, [copper, ...[1.4, 2.1, 2.8].map((radius) => ring(radius, radius + 0.5, 0, 0.4, 0.01))]);
  part(
    'Cells',
    1.5,
    [cell, three(() => disc(1.02, 0, 5.8, 0.15, 24))],
    [steel, three(() => disc(0.5, 5.8, 6.1, 0.05, 16))],
  );
  part('HeatSink', 8.1, [steel, ...stack(4, 0.65, () => disc(3.3, 0, 0.25, 0.02, 32))]);
  part('Dial', 10.85, [brass, disc(4.15, 0, 1.3, 0.1, 56), knurl(4.13, 0.2, 1.1, 96)]);
  part('Emitter', 13.15, [led, disc(1.5, 0, 0.5, 0.15, 24).translate(0, 0, -1.6)]);
  part('Diffuser', 12.85, [opal, ...hollowDome(6.4, 5.9, 0.9, 0.25)]);
  part('Shade', 12.2, [crystal, ...hollowDome(9, 8.4, 1.3, 0.6)]);
  return writer.toGlb();
}
