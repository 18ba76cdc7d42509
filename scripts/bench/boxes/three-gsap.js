// One GSAP tween for each scene, which is its fastest form, or one for each box where each has its own timing.
import { gsap } from 'gsap/gsap-core';
import { createBoxes } from './instanced.js';
import { posesOf, timingsOf } from './poses.js';

const timeline = gsap.timeline({ paused: true, defaults: { duration: 1, ease: 'sine.inOut', lazy: false } });
let draw;

export function show(share) {
  timeline.progress(share, true);
  draw();
}

function tweenTogether(boxes, later) {
  const keys = Object.keys(boxes[0]);
  for (const poses of later)
    timeline.to(boxes, Object.fromEntries(keys.map((key) => [key, (index) => poses[index][key]])));
}

/** Each move is a timeline of its own, so that a frame visits only that move's tweens. */
function tweenEach(boxes, later) {
  const [, ...timings] = timingsOf(boxes.length);
  later.forEach((poses, scene) => {
    const move = gsap.timeline().set({}, {}, 1);
    timings[scene].forEach(({ start, end, ease }, index) =>
      move.to(boxes[index], { ...poses[index], duration: end - start, ease, lazy: false }, start),
    );
    timeline.add(move, scene);
  });
}

export function start({ count, isTimed }) {
  const [boxes, ...later] = posesOf(count);
  (isTimed ? tweenEach : tweenTogether)(boxes, later);
  timeline.progress(1, true).progress(0, true);
  // The timeline is only ever sought, so GSAP's own loop would be a callback a frame for nothing.
  gsap.ticker.sleep();
  draw = createBoxes(boxes);
  draw();
}
