import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';

const validator = createRequire(import.meta.url)('gltf-validator') as {
  validateBytes(bytes: Uint8Array): Promise<{ issues: { numErrors: number; numWarnings: number } }>;
};

it.each(['camera', 'robot', 'hat', 'lamp'])('the gallery’s %s passes the glTF validator', async (name) => {
  const bytes = readFileSync(new URL(`../../../apps/examples/public/models/${name}.glb`, import.meta.url));
  expect((await validator.validateBytes(new Uint8Array(bytes))).issues).toMatchObject({
    numErrors: 0,
    numWarnings: 0,
  });
});
