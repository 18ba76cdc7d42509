import { ModelWriter } from './model-writer.js';
import { around, disc, knurl, ring, smooth } from './shapes.js';

/** Half a ball, closed underneath, with a rounded rim. */
function dome(radius, height, rim) {
  const arc = (count, point) => Array.from({ length: count + 1 }, (_, step) => point((step / count) * (Math.PI / 2)));
  const under = arc(4, (angle) => [radius - rim + rim * Math.sin(angle), rim - rim * Math.cos(angle)]);
  const over = arc(14, (angle) => [radius * Math.cos(angle), rim + (height - rim) * Math.sin(angle)]);
  return smooth([[0, 0], [radius - rim - 0.1, 0], ...under, ...over.slice(1)], 72);
}

/** A table lamp whose parts are closed solids, so that a cut through it is capped. Drawn in centimetres, saved in metres. */
export function buildLamp() {
  const writer = new ModelWriter();
  const material = writer.material.bind(writer);
  const shell = material('Shell', { color: '#c8623a', metal: 0.75, rough: 0.38 });
  const brass = material('Brass', { color: '#ecc987', metal: 1, rough: 0.26 });
  const rubber = material('Rubber', { color: '#26221f', rough: 0.85 });
  const crystal = material('Crystal', { color: '#fff6ea', rough: 0.04 });
  const opal = material('Opal', { color: '#f3ece0', rough: 0.6, glow: '#4a3a26' }, { Lit: { color: '#ffd9a0', glow: '#ffc070' } });
  const cell = material('Cell', { color: '#2f6f68', metal: 0.3, rough: 0.35 });
  const steel = material('Steel', { color: '#e4e6ea', metal: 1, rough: 0.3 });
  const copper = material('Copper', { color: '#e08d5a', metal: 1, rough: 0.3 });

  const root = writer.document.createNode('Lamp').setScale([0.01, 0.01, 0.01]);
  writer.scene.addChild(root);
  const part = (name, y, ...layers) =>
    root.addChild(writer.document.createNode(name).setTranslation([0, y, 0]).setMesh(writer.mesh(name, layers)));
  const three = (shape) => around(3, () => shape().translate(0, 0, -1.85));
  const stack = (count, pitch, shape) => Array.from({ length: count }, (_, index) => shape().translate(0, index * pitch, 0));

  part('Foot', 0, [rubber, disc(3.9, 0, 0.35, 0.1, 56)]);
  part('Stem', 0.35, [shell, ring(3.7, 4.2, 0, 10.4, 0.19)]);
  part('Coil', 0.6, [copper, ...[1.4, 2.1, 2.8].map((radius) => ring(radius, radius + 0.5, 0, 0.4, 0.01))]);
  part('Cells', 1.5,
    [cell, three(() => disc(1.05, 0, 5.8, 0.15, 24))],
    [steel, three(() => disc(0.5, 5.8, 6.1, 0.05, 16))]);
  part('HeatSink', 8.1, [steel, ...stack(4, 0.65, () => disc(3.3, 0, 0.25, 0.02, 32))]);
  part('Dial', 10.85, [brass, disc(4.15, 0, 1.3, 0.1, 56), knurl(4.13, 0.2, 1.1, 96)]);
  part('Diffuser', 12.7, [opal, dome(5.4, 5, 0.7)]);
  part('Shade', 12.2, [crystal, dome(9, 8.4, 1.1)]);
  return writer.toGlb();
}
