import { DataUtils, type DataTexture } from 'three';
import { expect, it } from 'vitest';
import { decodePanorama } from './decode-panorama.ts';
import { packLight, readPackedPanorama, unpackLight, writePackedPanorama } from './packed-panorama.ts';

it('reduces a 4K HDR for lighting, and keeps the energy of a sun of one pixel', async () => {
  // Every value is 128, which stands for about 0.5.
  const pixels = Buffer.alloc(4096 * 2048 * 4, 128);
  pixels[(601 * 4096 + 2001) * 4 + 3] = 128 + 14;
  const file = Buffer.concat([
    Buffer.from('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2048 +X 4096\n'),
    pixels,
  ]);
  const { whole, lighting } = await decodePanorama('/sky.hdr', new Uint8Array(file).buffer);
  expect([whole.width, lighting.width, lighting.height, lighting.flipY]).toEqual([
    4096,
    1024,
    512,
    whole.flipY,
  ]);
  const redAt = (x: number, y: number) =>
    DataUtils.fromHalfFloat((lighting as DataTexture).image.data![(y * 1024 + x) * 4]!);
  expect(redAt(0, 0)).toBeCloseTo(0.5, 2);
  expect(redAt(500, 150) / redAt(0, 0) / ((2 ** 14 + 15) / 16)).toBeCloseTo(1, 2);
});

it('packs light into eight bits within 2%, and the sun within 0.5%', () => {
  const pixels = Float32Array.from({ length: 100 * 50 * 4 }, (_, at) =>
    at % 4 === 3 ? 1 : 0.2 + at / 10_000,
  );
  pixels.set([60_000, 50_000, 40_000], 1234 * 4);
  const { codes, ...packing } = packLight({ width: 100, height: 50, pixels }, true);
  const file = new Uint8Array(Buffer.concat(writePackedPanorama(packing, new Uint8Array(codes))));
  const read = readPackedPanorama(file);
  const errors = unpackLight(read, read.image).pixels.map((value, at) => Math.abs(value / pixels[at]! - 1));
  expect(Math.max(...errors)).toBeLessThan(0.02);
  expect(Math.max(...errors.subarray(1234 * 4, 1235 * 4))).toBeLessThan(0.005);
});
