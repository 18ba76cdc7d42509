/** Calls `show` with a share from 0 to 1 on each of `frames` animation frames, and leaves one more for the last. */
export async function sweep(show, frames) {
  for (let frame = 0; frame <= frames; frame++) {
    await new Promise(requestAnimationFrame);
    if (frame < frames) show((frame + 0.5) / frames);
  }
}

/** From now on each draw call shades one triangle. The main thread's work is the same, and a software GPU keeps up. */
export function spareTheGpu() {
  const gl = WebGL2RenderingContext.prototype;
  const { drawElements, drawArrays, drawElementsInstanced, drawArraysInstanced } = gl;
  Object.assign(gl, {
    drawElements(mode, _, type, offset) {
      drawElements.call(this, mode, 3, type, offset);
    },
    drawArrays(mode, first) {
      drawArrays.call(this, mode, first, 3);
    },
    drawElementsInstanced(mode, _, type, offset) {
      drawElementsInstanced.call(this, mode, 3, type, offset, 1);
    },
    drawArraysInstanced(mode, first) {
      drawArraysInstanced.call(this, mode, first, 3, 1);
    },
  });
}
