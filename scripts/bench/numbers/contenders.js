import assert from 'node:assert/strict';
import { OURS } from '../harness/frames.js';
import { KEYS, makeRows, SCENES } from './rows.js';

export const [PER_ELEMENT, PER_SCENE] = ['GSAP, tween per element', 'GSAP, tween per scene'];
export const THEATRE = 'Theatre.js';

/** Beyond this Theatre.js needs more than a page's heap. */
const MOST_FOR_THEATRE = 10_000;

export const sizes = [1000, 10_000, 100_000];
export const describe = (count) =>
  `${count.toLocaleString('en')} elements × ${KEYS.length} numbers × ${SCENES} scenes`;

export const oursAt = (count) => ({ name: OURS, module: 'numbers/ours.js', options: { count } });

export function peersAt(run, count) {
  const peers = [
    { name: PER_ELEMENT, module: 'numbers/gsap.js', options: { count, tweenPer: 'element' } },
    { name: PER_SCENE, module: 'numbers/gsap.js', options: { count, tweenPer: 'scene' } },
  ];
  if (count <= MOST_FOR_THEATRE)
    return [...peers, { name: THEATRE, module: 'numbers/theatre.js', options: { count } }];
  run.sheet.notes.push(`${THEATRE} is not run at this size: it would need more than a page's 4 GB of heap.`);
  return peers;
}

/**
 * Throws unless a page gives the numbers that the rows imply. GSAP rounds its time and its values to about a
 * millionth, and Theatre's ease is only close to the others'.
 */
export async function assertRightValues({ name, options: { count }, call }) {
  const { scenes } = makeRows(count);
  const places = [0.03, 0.87, 0.42, 0.95, 0.1].flatMap((at) =>
    [0, count >> 1, count - 1].map((index) => [at, index]),
  );
  const found = await call('valuesAt', places);
  places.forEach(([progress, index], place) => {
    const [from, to = from] = scenes.slice(Math.floor(progress * SCENES)).map((rows) => rows[index]);
    const mix = (1 - Math.cos(Math.PI * ((progress * SCENES) % 1))) / 2;
    KEYS.forEach((key, at) => {
      const error = Math.abs(found[place][at] - (from[key] + (to[key] - from[key]) * mix));
      assert(
        error < (name === THEATRE ? 1e-3 : 1e-5),
        `${name} has ${key} wrong by ${error} at ${progress}.`,
      );
    });
  });
}
