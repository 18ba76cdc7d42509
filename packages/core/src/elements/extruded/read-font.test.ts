import { readFileSync } from 'node:fs';
import { Vector3 } from 'three';
import { expect, it } from 'vitest';
import type { Extrusion } from './extrusion.ts';
import { notoSans } from './files.fixture.ts';
import { readFont } from './read-font.ts';

const read = (file: Buffer) => readFont(new Uint8Array(file).buffer, 'The font');
const INTER = readFileSync(new URL('../../../fonts/inter-latin.woff2', import.meta.url));
const inter = await read(INTER);

/** The volume of its mesh, at a depth of 1 and with no bevel. */
function volumeOf({ parts, halfWidth, halfHeight }: Extrusion, mirrored = false): number {
  const { anchors, indices } = parts[0]!.mesh(mirrored);
  let sum = 0;
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) =>
      new Vector3().fromArray(anchors, indices[first + corner]! * 3),
    );
    sum += a!.dot(b!.cross(c!)) / 6;
  }
  return (sum * halfWidth * halfHeight) / 2;
}

it('makes closed solids that face outwards', () => {
  const bar = inter.extrude({ text: 'I' });
  expect(bar.halfHeight * 2).toBeCloseTo(1490 / 2048, 3);
  expect(volumeOf(bar)).toBeCloseTo(4 * bar.halfWidth * bar.halfHeight, 4);
  expect(volumeOf(bar, true)).toBeCloseTo(volumeOf(bar), 6);
  // Two bars in one place are one bar.
  expect(volumeOf(inter.extrude({ text: 'I\nI', lineHeight: 0 }))).toBeCloseTo(volumeOf(bar), 4);
});

it('sets weight, kerning, spacing and lines', () => {
  const width = (text: string, style = {}) => inter.extrude({ text, ...style }).halfWidth * 2;
  expect(width('I', { weight: 900 })).toBeGreaterThan(width('I', { weight: 100 }) * 4);
  expect(width('AV')).toBeLessThan(width('A') + width('V') - 0.02);
  expect(width('HHH', { letterSpacing: 0.5 })).toBeCloseTo(width('HHH') + 1, 3);
  expect(inter.extrude({ text: 'H\r\nH', lineHeight: 2 }).halfHeight * 2).toBeCloseTo(2 + 1490 / 2048, 3);
  expect(inter.extrude({ text: ' ' })).toMatchObject({ parts: [], halfWidth: 0, problems: [] });
});

it('reads WOFF and WOFF2 alike, and joins the letters of other scripts', async () => {
  const [first, second] = [
    await read(notoSans('devanagari', 'woff')),
    await read(notoSans('devanagari', 'woff2')),
  ];
  const conjunct = first.extrude({ text: 'क्ष' });
  expect(volumeOf(second.extrude({ text: 'क्ष' }))).toBeCloseTo(volumeOf(conjunct), 3);
  expect(conjunct.halfWidth).toBeLessThan(first.extrude({ text: 'कष' }).halfWidth * 0.7);
  expect(first.problemsWith({ text: 'क', weight: 400 })).toMatchObject([{ code: 'missing-weight' }]);
});

it('names the characters that a font lacks, and a line that runs both ways', () => {
  expect(inter.problemsWith({ text: 'Cafe\u0301\u200b\t語語' }).map(({ message }) => message)).toEqual([
    'The font has no outline for "語" (U+8A9E), so the text has a gap.',
  ]);
  expect(inter.extrude({ text: 'L語' }).halfWidth).toBeCloseTo(inter.extrude({ text: 'L' }).halfWidth, 4);
  const codes = (text: string) => inter.problemsWith({ text }).map(({ code }) => code);
  expect(codes('שלום 25')).toContain('mixed-directions');
  expect(codes('שלום\n25')).not.toContain('mixed-directions');
});

it('refuses what is not a whole font', async () => {
  for (const file of [Buffer.from('<!doctype html>'), Buffer.alloc(0), INTER.subarray(0, 20_000)])
    await expect(read(file)).rejects.toThrow('it is not a whole .ttf, .otf, .woff or .woff2 font');
  await expect(read(Buffer.from('ttcf\0\x01\0\0'))).rejects.toThrow('it is a collection of fonts');
});
