import assert from 'node:assert/strict';
import { OURS } from '../harness/frames.js';
import { KEYS, makeRows, SCENES } from './rows.js';

export const [PER_ELEMENT, PER_SCENE] = ['GSAP, tween per element', 'GSAP, tween per scene'];
export const THEATRE = 'Theatre.js';

/** At 10,000 elements Theatre.js takes over a second for each sample, and most of a gigabyte. */
const MAX_FOR_THEATRE = 3000;

export const sizes = [1000, 10_000, 100_000];
export const describe = (count) =>
  `${count.toLocaleString('en')} elements × ${KEYS.length} numbers × ${SCENES} scenes`;

export const oursAt = (count) => ({ name: OURS, module: 'numbers/ours.js', options: { count } });

export function peersAt(run, count) {
  const peers = [
    { name: PER_ELEMENT, module: 'numbers/gsap.js', options: { count, tweenPer: 'element' } },
    { name: PER_SCENE, module: 'numbers/gsap.js', options: { count, tweenPer: 'scene' } },
  ];
  const theatre = { name: THEATRE, module: 'numbers/theatre.js', options: { count }, slow: true };
  if (count <= MAX_FOR_THEATRE) return [...peers, theatre];
  run.sheet.notes.push(
    `${THEATRE} is not run at this size: from 10,000 elements it takes over a second a sample.`,
  );
  return peers;
}

/**
 * Throws unless a page gives the numbers that the rows imply. GSAP rounds its time and its values to about a
 * millionth, and Theatre's ease is only close to the others'.
 */
export async function assertRightValues({ name, options: { count }, call }) {
  const indices = [0, count >> 1, count - 1];
  const scenes = makeRows(count).scenes.map((rows) => indices.map((index) => rows[index]));
  for (const progress of [0.87, 0.03, 0.42]) {
    const [from, to] = scenes.slice(Math.floor(progress * SCENES));
    const mix = (1 - Math.cos(Math.PI * ((progress * SCENES) % 1))) / 2;
    const expected = from.flatMap((row, at) => KEYS.map((key) => row[key] + (to[at][key] - row[key]) * mix));
    const found = await call('valuesAt', progress, indices);
    const error = Math.max(...expected.map((value, at) => Math.abs(value - found[at])));
    assert(error < (name === THEATRE ? 1e-3 : 1e-5), `${name} is wrong by ${error} at ${progress}.`);
  }
}
