// Writes the gallery's models: `node packages/model/scripts/build-gallery-models.js`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { buildCamera } from './gallery/camera.js';
import { buildHat, buildRobot } from './gallery/robot.js';

const folder = new URL('../../../apps/examples/public/models/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, build] of Object.entries({ camera: buildCamera, robot: buildRobot, hat: buildHat })) {
  writeFileSync(new URL(`${name}.glb`, folder), await build());
}
