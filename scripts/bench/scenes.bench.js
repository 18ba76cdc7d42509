import { MAX_SCRIPT_KB } from './harness/frames.js';
import { compareLengths } from './scenes/compare-lengths.js';

export const sizes = [1000];
export const title = (count) =>
  `scrolling through the middle of ${count.toLocaleString('en')} scenes, each with six shapes and a text box`;

export default (run, size) => compareLengths(run, 'scenes/story.jsx', size, MAX_SCRIPT_KB.core);
