import { KHRMaterialsTransmission, KHRMaterialsVolume } from '@gltf-transform/extensions';
import { useFixtures } from '@scenewright/testing';
import { stripesPng } from '@scenewright/testing/models';
import { expect, it } from 'vitest';
import { io, toyDocument } from './toy.fixture.ts';

io.registerExtensions([KHRMaterialsTransmission, KHRMaterialsVolume]);

/** Its body is dark brown on the left and light brown on the right. */
function stripedToy() {
  const document = toyDocument({ rounded: true });
  const image = stripesPng([80, 40, 20], [120, 70, 40]);
  const [body] = document.getRoot().listMaterials();
  body!
    .setBaseColorFactor([1, 1, 1, 1])
    .setBaseColorTexture(document.createTexture().setImage(image).setMimeType('image/png'));
  return io.writeBinary(document);
}

/** Its body is blue glass, as thick as it is wide, with nothing inside. */
function glassToy(unit: number) {
  const document = toyDocument({ unit });
  const root = document.getRoot();
  for (const node of root.listNodes()) if (node.getName() !== 'Body') node.setMesh(null);
  const volume = document.createExtension(KHRMaterialsVolume).createVolume();
  volume.setThicknessFactor(1).setAttenuationDistance(unit).setAttenuationColor([0.2, 0.5, 0.8]);
  const transmission = document
    .createExtension(KHRMaterialsTransmission)
    .createTransmission()
    .setTransmissionFactor(1);
  const body = root.listMaterials()[0]!.setBaseColorFactor([1, 1, 1, 1]).setRoughnessFactor(0);
  body.setExtension(volume.extensionName, volume).setExtension(transmission.extensionName, transmission);
  return io.writeBinary(document);
}

const fixtures = useFixtures(new URL('./parts.fixture.tsx', import.meta.url), {
  files: {
    '/striped.glb': await stripedToy(),
    '/small.glb': await glassToy(0.01),
    '/large.glb': await glassToy(100),
  },
});

const apart = (a: number[], b: number[]) => Math.max(...a.map((channel, at) => Math.abs(channel - b[at]!)));

it('recolours and clicks parts, tints glass alike in any units, and grounds a model in a region', async () => {
  const page = await fixtures.open('Parts', { viewport: { width: 320, height: 160 } });
  const { shaderLinks } = await page.counters();
  const dyed = await page.picture();
  const [dark, light] = [dyed.at(0.47, 0.5), dyed.at(0.53, 0.5)];
  expect(light[2] - dark[2]).toBeGreaterThan(40);
  expect(
    apart(
      dark.map((channel, at) => (channel + light[at]!) / 2),
      [0x40, 0x80, 0xc0],
    ),
  ).toBeLessThan(12);

  await page.evaluate('document.title = ""');
  for (const x of [160 + 1.2 * 40, 160]) await page.mouse.click(x, 80);
  expect(await page.title()).toBe('handtoy');

  await page.seek(1 / 3);
  const glass = await page.picture();
  const [small, large] = [glass.at(0.25, 0.5), glass.at(0.75, 0.5)];
  expect(apart(small, large)).toBeLessThanOrEqual(4);
  expect(small[0]).toBeGreaterThan(100);
  expect(small[2] - small[0]).toBeGreaterThan(80);

  await page.seek(1);
  const grounded = await page.picture();
  const shadow = grounded.find(([red, green, blue]) => red > 240 && blue > 240 && green < 240);
  expect(shadow.x).toBeCloseTo(0.7, 1);
  expect(shadow.y).toBeGreaterThan(grounded.find(([, , blue]) => blue < 100).y);
  expect((await page.counters()).shaderLinks).toBe(shaderLinks);
  expect([page.problems, await page.diagnostics()]).toEqual([[], []]);
});
