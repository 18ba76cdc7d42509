import fc from 'fast-check';
import { expect, it } from 'vitest';
import { measureText, truncateText, wrapText } from '../index.ts';

const font = { size: 10 };

it('counts an ideograph as an em, an emoji sequence once, and a combining mark not at all', () => {
  expect(measureText('数据库', font)).toBe(30);
  expect(measureText('👩‍👩‍👧', font)).toBe(measureText('🎉', font));
  expect(measureText('e\u0301', font)).toBe(measureText('é', font));
});

it('wraps at spaces, hyphens, line ends and between ideographs, but not before their punctuation', () => {
  expect(wrapText('order  service\nv2', font, 40)).toEqual(['order', 'service', 'v2']);
  expect(wrapText('api-gateway', font, 45)).toEqual(['api-', 'gateway']);
  expect(wrapText('数据库。缓存', font, 30)).toEqual(['数据', '库。缓', '存']);
});

it('never wraps or truncates to more than the width, and wrapping loses nothing', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'aWi -/_数。م', '👩‍👩‍👧', 'कि'), maxLength: 60 });
  fc.assert(
    fc.property(texts, fc.integer({ min: 25, max: 200 }), (text, width) => {
      const lines = wrapText(text, font, width);
      for (const line of [...lines, truncateText(text, font, width)])
        expect(measureText(line, font)).toBeLessThanOrEqual(width + 1e-6);
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    }),
    { seed: 1 },
  );
});
