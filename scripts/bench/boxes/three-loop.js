// No animation library: the poses are mixed by a loop written for this story.
import { createBoxes } from './instanced.js';
import { posesOf, SCENES } from './poses.js';

let poses, boxes, draw;

export function show(share) {
  const time = share * (SCENES - 1);
  const from = poses[Math.floor(time)];
  const to = poses[Math.floor(time) + 1];
  const mix = (1 - Math.cos(Math.PI * (time % 1))) / 2;
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index];
    const a = from[index];
    const b = to[index];
    box.x = a.x + (b.x - a.x) * mix;
    box.y = a.y + (b.y - a.y) * mix;
    box.z = a.z + (b.z - a.z) * mix;
    box.rx = a.rx + (b.rx - a.rx) * mix;
    box.ry = a.ry + (b.ry - a.ry) * mix;
    box.rz = a.rz + (b.rz - a.rz) * mix;
  }
  draw();
}

export function start({ count }) {
  poses = posesOf(count);
  boxes = poses[0].map((pose) => ({ ...pose }));
  draw = createBoxes(boxes);
  draw();
}
