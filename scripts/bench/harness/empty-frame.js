// The least that a page with a canvas pays for a frame: the browser's own work, and the harness's.
import { VIEW } from './in-page.js';

let gl;

export function start() {
  const canvas = Object.assign(document.createElement('canvas'), VIEW);
  document.querySelector('#root').append(canvas);
  gl = canvas.getContext('webgl2');
}

export const show = () => gl.clear(gl.COLOR_BUFFER_BIT);
