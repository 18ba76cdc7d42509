import { seededRandom } from '../harness/seeded-random.js';

export const COLOR = '#ff6347';

/** Points from 0 to 1 that lie along a wave in `before`, and along another in `after`. Two mark the corners. */
export function makeRows(count) {
  const random = seededRandom(3);
  return Array.from({ length: count }, (_, id) => {
    if (id < 2) return { id, x: id, before: id, after: id };
    const x = random();
    const wave = (turns) => 0.5 + 0.35 * Math.sin(2 * Math.PI * turns * x) + 0.2 * (random() - 0.5);
    return { id, x, before: wave(1), after: wave(2) };
  });
}
