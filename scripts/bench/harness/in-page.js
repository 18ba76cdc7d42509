// The part of the harness that runs in every page.

/** Small, because a software GPU pays by the pixel and the main thread does not. */
export const VIEW = { width: 320, height: 180 };
export const BACKGROUND = '#0b0d14';

const DRAW_CALLS = ['drawArrays', 'drawArraysInstanced', 'drawElements', 'drawElementsInstanced'];

/**
 * From now on a draw call has one vertex, which makes no triangle. The main thread's work is the same, but a software
 * GPU no longer takes both cores, and the caches of the thread being measured, for most of each frame.
 */
export function spareTheGpu() {
  const gl = WebGL2RenderingContext.prototype;
  const { drawArrays, drawArraysInstanced, drawElements, drawElementsInstanced } = gl;
  Object.assign(gl, {
    drawArrays(mode, first) {
      drawArrays.call(this, mode, first, 1);
    },
    drawArraysInstanced(mode, first, _, instances) {
      drawArraysInstanced.call(this, mode, first, 1, instances);
    },
    drawElements(mode, _, type, offset) {
      drawElements.call(this, mode, 1, type, offset);
    },
    drawElementsInstanced(mode, _, type, offset, instances) {
      drawElementsInstanced.call(this, mode, 1, type, offset, instances);
    },
  });
}

/**
 * Calls `show` with a share from 0 to 1 and the time, on each of `frames` animation frames. One more follows, for a
 * page that draws a frame after it is asked.
 */
export function sweep(show, frames) {
  return new Promise((resolve) => {
    let frame = 0;
    requestAnimationFrame(function step(time) {
      if (frame === frames) return resolve();
      show((frame++ + 0.5) / frames, time);
      requestAnimationFrame(step);
    });
  });
}

/** The draw calls that `play` makes, and the number of animation frames that have any. */
export async function countDraws(play) {
  const gl = WebGL2RenderingContext.prototype;
  const originals = Object.fromEntries(DRAW_CALLS.map((name) => [name, gl[name]]));
  const frames = new Set();
  let calls = 0;
  for (const [name, draw] of Object.entries(originals)) {
    gl[name] = function (...args) {
      calls++;
      frames.add(document.timeline.currentTime);
      draw.apply(this, args);
    };
  }
  await play();
  Object.assign(gl, originals);
  return { calls, frames: frames.size };
}

const contextOfPage = () => document.querySelector('canvas').getContext('webgl2');

/** Blocks until the GPU process has caught up, so that one page's backlog does not fall in another's turn. */
export function waitForGpu() {
  const gl = contextOfPage();
  if (gl.getError() !== gl.NO_ERROR) throw new Error('WebGL has reported an error.');
}

/** What decides the browser's own work for a frame of the page's canvas. */
export function describeCanvas() {
  const gl = contextOfPage();
  const { antialias, alpha, depth, stencil, preserveDrawingBuffer } = gl.getContextAttributes();
  return {
    pixels: [gl.canvas.width, gl.canvas.height],
    antialias,
    alpha,
    depth,
    stencil,
    preserveDrawingBuffer,
  };
}
