// One story of plain numbers, in which every number changes in every scene.
import { seededRandom } from '../harness/seeded-random.js';

export const SCENES = 10;
export const KEYS = ['x', 'y', 'z', 'rx', 'ry', 'rz', 'opacity'];

/** The elements' ids and, for each scene, a row of seven numbers for each element. */
export function makeRows(count) {
  const random = seededRandom();
  const ids = Array.from({ length: count }, (_, index) => `item-${index}`);
  const row = () => ({
    x: random(),
    y: random(),
    z: random(),
    rx: random(),
    ry: random(),
    rz: random(),
    opacity: random(),
  });
  return { ids, scenes: Array.from({ length: SCENES }, () => ids.map(row)) };
}
