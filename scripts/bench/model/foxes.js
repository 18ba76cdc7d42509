export const VIEW = { width: 320, height: 180, fov: 40, position: [0, 0, 620] };
export const FILE = '/Fox.glb';

/** Ten foxes in two rows, side on, each with its own clip and pace. */
export const foxes = Array.from({ length: 10 }, (_, index) => ({
  position: [((index % 5) - 2) * 150, index < 5 ? 20 : -100, 0],
  rotation: [0, Math.PI / 2, 0],
  clipName: ['Run', 'Walk', 'Survey'][index % 3],
  speed: 0.8 + index / 20,
}));

export async function waitFrames(count, onFrame) {
  for (let frame = 0; frame < count; frame++) {
    const time = await new Promise(requestAnimationFrame);
    onFrame?.(time);
  }
}

let draws = 0;
for (const name of ['drawArrays', 'drawElements']) {
  const draw = WebGL2RenderingContext.prototype[name];
  WebGL2RenderingContext.prototype[name] = function (...args) {
    draws++;
    draw.apply(this, args);
  };
}

/** The draw calls that `work` makes. */
export async function countDraws(work) {
  const before = draws;
  await work();
  return draws - before;
}
