import { seededRandom } from '../measure.js';

export const SCENES = 4;
export const VIEW = { width: 320, height: 180, fov: 40, distance: 30 };
export const BOX = { size: 0.3, color: '#ff6347' };

const random = seededRandom();
const within = (reach) => (2 * random() - 1) * reach;

/** For each scene, where each of 1,000 boxes is and how it is turned. */
export const poses = Array.from({ length: SCENES }, () =>
  Array.from({ length: 1000 }, () => ({
    position: [within(14), within(8), within(4)],
    rotation: [within(3), within(3), within(3)],
  })),
);

/** Calls `show` with a new progress on each of `frames` animation frames, and leaves one more for the last to be drawn. */
export async function sweep(show, frames) {
  const moving = (SCENES - 1) / SCENES;
  for (let frame = 0; frame <= frames; frame++) {
    await new Promise(requestAnimationFrame);
    if (frame < frames) show(((frame + 0.5) / frames) * moving);
  }
}

/**
 * From now on each draw call shades one instance. The main thread's work is the same, and a software GPU no longer
 * takes a second over each frame and empties the caches of the thread being measured.
 */
export function spareTheGpu() {
  const gl = WebGL2RenderingContext.prototype;
  const draw = gl.drawElementsInstanced;
  gl.drawElementsInstanced = function (mode, count, type, offset) {
    draw.call(this, mode, count, type, offset, 1);
  };
}
