import fc from 'fast-check';
import { expect, it } from 'vitest';
import { gradientToSvg } from './gradient-to-svg.ts';
import { escapeXml } from './markup.ts';

const RUNS = { seed: 3, numRuns: 200 };
const viewport = { width: 200, height: 100 };

it('reads back the stops of any gradient', () => {
  const byte = fc.nat(255);
  const stops = fc.array(fc.tuple(fc.tuple(byte, byte, byte), fc.nat(100)), { minLength: 2 });
  const heads = ['linear-gradient(', 'linear-gradient(.3turn, ', 'radial-gradient(circle at 10% top, '];
  const property = fc.property(fc.constantFrom(...heads), stops, (head, written) => {
    const css = `${head}${written.map(([rgb, at]) => `rgb(${rgb.join()}) ${at}%`).join()})`;
    const read = gradientToSvg(css, 'g', viewport)!.matchAll(/offset="(.*?)" stop-color="#(.*?)"/g);
    expect(
      Array.from(read, ([, at, hex]) => [[...Buffer.from(hex!, 'hex')], Math.round(+at! * 100)]),
    ).toEqual(written);
  });
  fc.assert(property, RUNS);
});

it('gives a gradient of numbers and colours, or none, for any nonsense', () => {
  const unit = fc.constantFrom(
    ...'(),. -%"<05',
    'red',
    'red, blue',
    'to ',
    'at ',
    'left',
    'deg',
    'circle',
    'constructor',
  );
  const property = fc.property(fc.constantFrom('linear', 'radial'), fc.string({ unit }), (kind, junk) => {
    for (const list of [junk, `${junk}, red, blue`])
      expect(gradientToSvg(`${kind}-gradient(${list})`, 'g', viewport) ?? '').not.toMatch(
        /NaN|function|to |at /,
      );
  });
  fc.assert(property, RUNS);
});

it('escapes any text so that XML gives it back', () => {
  const characters = { amp: '&', lt: '<', gt: '>', quot: '"' };
  const unit = fc.oneof(
    fc.constantFrom(...'<>&";', '&amp;', ']]>'),
    fc.string({ unit: 'grapheme', maxLength: 1 }),
  );
  const property = fc.property(fc.string({ unit }), (text) => {
    const escaped = escapeXml(text);
    expect(escaped).not.toMatch(/[<>"]|&(?!(amp|lt|gt|quot);)/);
    expect(escaped.replace(/&(\w+);/g, (_, name: keyof typeof characters) => characters[name])).toBe(text);
  });
  fc.assert(property, RUNS);
});
