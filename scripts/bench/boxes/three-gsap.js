// One GSAP tween for each scene, which is its fastest form.
import { gsap } from 'gsap/gsap-core';
import { createBoxes } from './instanced.js';
import { posesOf } from './poses.js';

const timeline = gsap.timeline({ paused: true, defaults: { duration: 1, ease: 'sine.inOut', lazy: false } });
let draw;

export function show(share) {
  timeline.progress(share, true);
  draw();
}

export function start({ count }) {
  const [boxes, ...later] = posesOf(count);
  const keys = Object.keys(boxes[0]);
  for (const poses of later)
    timeline.to(boxes, Object.fromEntries(keys.map((key) => [key, (index) => poses[index][key]])));
  timeline.progress(1, true).progress(0, true);
  // The timeline is only ever sought, so GSAP's own loop would be a callback a frame for nothing.
  gsap.ticker.sleep();
  draw = createBoxes(boxes);
  draw();
}
