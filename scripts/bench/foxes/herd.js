export const CAMERA = { fov: 40, position: [0, 0, 620] };
export const FILE = '/Fox.glb';

/** Ten foxes in two rows, side on, each with its own clip and pace. */
export const foxes = Array.from({ length: 10 }, (_, index) => ({
  position: [((index % 5) - 2) * 150, index < 5 ? 20 : -100, 0],
  rotation: [0, Math.PI / 2, 0],
  clipName: ['Run', 'Walk', 'Survey'][index % 3],
  speed: 0.8 + index / 20,
}));
