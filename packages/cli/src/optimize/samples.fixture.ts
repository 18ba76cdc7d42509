import { sharedData } from '@scenewright/testing';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import type { ContentCache } from './cache.ts';

export const noCache: ContentCache = { get: (_, make) => make() };

const folder = sharedData('models');

/** Every public sample model but the helmet, whose page has tests of its own. */
export const sharedModels = (folder ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [])
  .filter((name) => /\.gl(b|tf)$/.test(name) && !name.includes('Helmet'))
  .map((name) => join(folder!, name));

/** A PNG like a photograph: red rises to the right and green downwards, under a little grain. */
export function photo(width: number, height: number): Promise<Buffer> {
  let seed = 1;
  const grain = () => (seed = (seed * 48271) % 2147483647) % 7;
  const data = Buffer.alloc(width * height * 3);
  for (let at = 0; at < width * height; at++)
    data.set(
      [((at % width) / width) * 240 + grain(), (at / width / height) * 240 + grain(), 100 + grain()],
      at * 3,
    );
  return sharp(data, { raw: { width, height, channels: 3 } })
    .png({ compressionLevel: 1 })
    .toBuffer();
}

/** A Radiance file whose light is 0.5 from above and 0.125 from below, with one pixel of sun at 32,768. */
export function sunnyHdr(width: number): Buffer {
  const height = width / 2;
  const pixels = Buffer.alloc(width * height * 4, 128);
  for (let at = (width * height) / 2; at < width * height; at++) pixels[at * 4 + 3] = 126;
  pixels[(Math.floor(height * 0.3) * width + Math.floor(width * 0.7)) * 4 + 3] = 144;
  return Buffer.concat([
    Buffer.from(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`),
    pixels,
  ]);
}
