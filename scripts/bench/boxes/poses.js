import { seededRandom } from '../harness/seeded-random.js';

export const SCENES = 4;
export const CAMERA = { position: [0, 0, 30], fov: 40 };
export const SURFACE = { color: '#ff6347', roughness: 0.45 };

/** The more there are, the smaller, so that the picture never fills up. */
export const sizeOf = (count) => 12 / Math.sqrt(count);

/** For each scene, where each box is and how it is turned. The cloud drifts, so that no two moments look alike. */
export function posesOf(count) {
  const random = seededRandom();
  const within = (reach) => (2 * random() - 1) * reach;
  const pose = (scene) => ({
    x: within(10) + 3 * scene - 2,
    y: within(5) + 4 - 2 * scene,
    z: within(4),
    rx: within(3),
    ry: within(3),
    rz: within(3),
  });
  return Array.from({ length: SCENES }, (_, scene) => Array.from({ length: count }, () => pose(scene)));
}

const EASES = ['sine.inOut', 'power2.out', 'power1.inOut', 'back.out'];

/** For each scene, when each box moves into it. No two windows are alike. */
export function timingsOf(count) {
  const random = seededRandom();
  const timing = (_, box) => ({
    start: 0.4 * random(),
    end: 1 - 0.4 * random(),
    ease: EASES[box % EASES.length],
  });
  return Array.from({ length: SCENES }, () => Array.from({ length: count }, timing));
}
