// Writes the gallery's models: `node packages/model/scripts/build-gallery-models.js`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { buildCamera } from './gallery/camera.js';
import { buildLamp } from './gallery/lamp.js';
import { buildHat, buildRobot } from './gallery/robot.js';

const folder = new URL('../../../apps/examples/public/models/', import.meta.url);
mkdirSync(folder, { recursive: true });
const builders = { camera: buildCamera, robot: buildRobot, hat: buildHat, lamp: buildLamp };
for (const [name, build] of Object.entries(builders)) {
  writeFileSync(new URL(`${name}.glb`, folder), await build());
}
