// Writes src/text/inter-metrics.ts from the files in fonts/. Run it after replacing them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findChrome } from '../../../scripts/find-chrome.js';

const RANGES = [
  [0x20, 0x7e],
  [0xa0, 0xac],
  [0xae, 0x17f],
  [0x1a0, 0x1a1],
  [0x1af, 0x1b0],
  [0x218, 0x21b],
  [0x386, 0x3ce],
  [0x400, 0x45f],
  [0x1ea0, 0x1ef9],
  [0x2013, 0x2014],
  [0x2018, 0x201e],
  [0x2022, 0x2022],
  [0x2026, 0x2026],
  [0x20ac, 0x20ac],
  [0x2212, 0x2212],
];

const folder = new URL('../fonts/', import.meta.url);
const fonts = readdirSync(folder)
  .filter((name) => name.endsWith('.woff2'))
  .map((name) => readFileSync(new URL(name, folder), 'base64'));

async function measure([files, ranges]) {
  const faces = files.map(
    (file, at) => new FontFace(`f${at}`, `url(data:;base64,${file})`, { weight: '100 900' }),
  );
  for (const face of faces) document.fonts.add(await face.load());
  const context = document.createElement('canvas').getContext('2d');
  const advanceOf = (code) => Math.round(context.measureText(String.fromCharCode(code)).width / 10);
  return Object.fromEntries(
    [400, 600].map((weight) => {
      context.font = `${weight} 1000px ${faces.map(({ family }) => family).join()}`;
      const runs = ranges.map(([first, last]) => [
        first,
        ...Array.from({ length: last - first + 1 }, (_, at) => advanceOf(first + at)),
      ]);
      return [weight, runs];
    }),
  );
}

const browser = await chromium.launch({ executablePath: await findChrome() });
const advances = await (await browser.newPage()).evaluate(measure, [fonts, RANGES]);
await browser.close();
writeFileSync(
  new URL('../src/text/inter-metrics.ts', import.meta.url),
  `// Written by scripts/measure-font.js.

/** For each weight, runs of characters: the first one's code, then each one's advance in hundredths of an em. */
export const ADVANCES = ${JSON.stringify(advances)};
`,
);
