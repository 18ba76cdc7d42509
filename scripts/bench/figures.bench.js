import { MAX_SCRIPT_KB } from './harness/frames.js';
import { compareLengths } from './scenes/compare-lengths.js';

export const sizes = [300];
export const title = (count) => `as \`scenes\`, where each of ${count} scenes also has a diagram of its own`;

export default (run, size) => compareLengths(run, 'scenes/with-diagrams.jsx', size, MAX_SCRIPT_KB.figure);
