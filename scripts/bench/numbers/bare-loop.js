// The least that could be done: no ids, presence or windows.
import { pageOf } from './page.js';
import { KEYS, SCENES } from './rows.js';

function mix(values, start, delta, weight) {
  for (let at = 0; at < values.length; at++) values[at] = start[at] + delta[at] * weight;
}

function buildArrays({ scenes }) {
  const starts = scenes.map((rows) => Float64Array.from(rows.flatMap((row) => KEYS.map((key) => row[key]))));
  const deltas = starts.map((start, scene) =>
    start.map((value, at) => (starts[scene + 1] ?? start)[at] - value),
  );
  const values = new Float64Array(starts[0].length);
  return {
    seek(progress) {
      const scene = Math.min(Math.floor(progress * SCENES), SCENES - 1);
      mix(values, starts[scene], deltas[scene], (1 - Math.cos(Math.PI * (progress * SCENES - scene))) / 2);
    },
    read: (index) => [...values.subarray(index * KEYS.length, (index + 1) * KEYS.length)],
  };
}

export const { start, prepare, build, seekAlong, valuesAt } = pageOf((rows) => rows, buildArrays);
