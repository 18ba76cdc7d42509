import { gsap } from 'gsap/gsap-core';
import { pageOf } from './page.js';
import { KEYS, SCENES } from './rows.js';

const FORMS = {
  /** The usual way, and the only one in which elements can come, go and be timed on their own. */
  element: (timeline, targets, rows, at) =>
    rows.forEach((row, index) => timeline.to(targets[index], row, at)),
  /** The fastest way for this story: one tween moves every element, so the ease is worked out once. */
  scene: (timeline, targets, rows, at) =>
    timeline.to(targets, Object.fromEntries(KEYS.map((key) => [key, (index) => rows[index][key]])), at),
};

function buildTimeline({ scenes: [targets, ...later], tweenPer }) {
  const timeline = gsap.timeline({
    paused: true,
    defaults: { duration: 1, ease: 'sine.inOut', lazy: false },
  });
  later.forEach((rows, at) => FORMS[tweenPer](timeline, targets, rows, at));
  // GSAP reads a tween's start when it first plays it. This is its own advice for doing that ahead.
  timeline.progress(1, true).progress(0, true);
  // The timeline is only ever sought, so GSAP's own loop would run for nothing.
  gsap.ticker.sleep();
  return {
    seek: (progress) => void timeline.time(progress * SCENES, true),
    read: (index) => KEYS.map((key) => targets[index][key]),
    dispose() {
      timeline.kill();
      gsap.ticker.sleep();
    },
  };
}

export const { start, prepare, build, seekAlong, valuesAt } = pageOf(
  ({ scenes }, { tweenPer }) => ({ scenes, tweenPer }),
  buildTimeline,
);
