import { expect, it } from 'vitest';
import { isRed, rerender, useStages } from '../pictures.fixture.ts';
import { svg } from './files.fixture.ts';

/** It fills the view, a unit of the file to a unit of the world. */
const LOGO = svg(`
  <style>.ground, #nothing { fill: red }</style>
  <defs>
    <linearGradient id="sky"><stop stop-color="blue"/></linearGradient>
    <clipPath id="half"><rect width="2" height="4"/></clipPath>
    <symbol id="dot" viewBox="0 0 100 100"><circle cx="50" cy="50" r="50" fill="lime"/></symbol>
  </defs>
  <path class="ground" fill-rule="evenodd" d="M0 0h20v10H0zM1 1h2v2H1z"/>
  <rect x="4" y="1" width="2" height="2" fill="url(#sky)"/>
  <use href="#dot" x="7" y="1" width="2" height="2"/>
  <rect x="10" y="1" width="2" height="2" style="display: none; fill: blue"/>
  <rect x="13.5" y="1.5" width="4" height="4" fill="none" stroke="blue"/>
  <rect x="7" y="5" width="2" height="2" fill="rgb(0 0 255 / 20%)"/>
  <style>#ranked { fill: blue } .ranked { fill: lime } .forced { fill: blue !important }</style>
  <rect id="ranked" class="ranked" x="10" y="4" width="1" height="1"/>
  <rect class="forced" style="fill: lime" x="10" y="6" width="1" height="1"/>
  <rect x="90%" y="70%" width="5%" height="20%" style="fill: var(--brand, blue)"/>
  <switch><rect x="12" y="7" width="1" height="2" fill="blue"/><rect x="12" y="7" width="1" height="2" fill="lime"/></switch>
  <rect x="15" y="7.5" width="1" height="1" fill="blue" stroke="lime" paint-order="stroke"/>
  <g transform="translate(1 5)" clip-path="url(#half)"><rect width="4" height="4" fill="lime"/></g>`);

const doubling = Array.from(
  { length: 30 },
  (_, n) => `<g id="g${n + 1}"><use href="#g${n}"/><use href="#g${n}"/></g>`,
);

const open = useStages(new URL('./extruded.fixture.tsx', import.meta.url), {
  '/logo.svg': LOGO,
  '/words.svg': svg('<rect width="1" height="1"/><text>Name</text>'),
  '/empty.svg': svg('<image href="photo.png"/>'),
  '/loop.svg': svg('<g id="a"><use href="#a"/></g>'),
  '/many.svg': svg(`<rect id="g0" width="1" height="1"/>${doubling.join('')}`),
  '/page.svg': '<svg><path></svg>',
});

const nameOf = (color: number[]) =>
  ['red', 'green', 'blue'].filter((_, channel) => color[channel]! > 150).join() || 'none';

it('draws what an SVG file paints, and says what it cannot', async () => {
  const page = await open('Logos');
  const picture = await page.picture();
  const at = (x: number, y: number) => nameOf(picture.at(x / 20, y / 10));
  expect({
    styled: at(10, 8),
    hole: at(2, 2),
    gradient: at(5, 2),
    symbol: [at(8, 2), at(7.1, 1.1)],
    hidden: at(11, 2),
    faint: at(8, 6),
    cascade: [at(10.5, 4.5), at(10.5, 6.5)],
    percentAndVariable: at(18.5, 8),
    switched: at(12.5, 8),
    strokeBelow: at(15.5, 8),
    stroke: [at(13.2, 1.2), at(15.5, 3.5)],
    clipped: [at(2, 7), at(4, 7)],
  }).toEqual({
    styled: 'red',
    hole: 'none',
    gradient: 'blue',
    symbol: ['green', 'red'],
    hidden: 'red',
    faint: 'red',
    cascade: ['blue', 'blue'],
    percentAndVariable: 'blue',
    switched: 'blue',
    strokeBelow: 'blue',
    stroke: ['blue', 'red'],
    clipped: ['green', 'red'],
  });
  expect(nameOf((await rerender(page, { color: 'lime' })).at(5 / 20, 2 / 10))).toBe('green');
  expect(page.problems).toEqual([]);

  await rerender(page, { sources: ['/words.svg', '/empty.svg', '/loop.svg', '/many.svg', '/page.svg'] });
  const messages = async () =>
    (await page.diagnostics()).map(({ message }) => message.replace(/^.*?: /, '')).sort();
  await expect
    .poll(messages)
    .toEqual([
      'Its file has <text>, which a Shape leaves out.',
      'src="/empty.svg" could not be loaded: it has no filled or stroked shape, only <image>.',
      'src="/loop.svg" could not be loaded: part of it refers to itself.',
      'src="/many.svg" could not be loaded: it has more than 5000 elements.',
      'src="/page.svg" could not be loaded: it is not a well-formed SVG file.',
    ]);
});

it('draws text in the default font, mirrors it, takes clicks on its ink, and names a missing glyph', async () => {
  const page = await open('Words');
  const letter = (await page.picture()).find(isRed);
  // Inter's capitals are 1490 of its 2048 units high.
  expect(letter.bottom - letter.top).toBeCloseTo(1490 / 2048, 1);
  expect(letter.x).toBeLessThan(0.48);
  expect((await rerender(page, { scale: [-1, 1, 1] })).find(isRed).x).toBeCloseTo(1 - letter.x, 2);
  await page.mouse.click(170, 60);
  expect(await page.evaluate('window.clicked')).toBeUndefined();
  await page.mouse.click(230, 60);
  expect(await page.evaluate('window.clicked')).toBe('word');
  expect((await rerender(page, { text: 'L語' })).find(isRed).top).toBeCloseTo(letter.top, 2);
  expect(await page.diagnostics()).toMatchObject([{ code: 'missing-glyph', elementId: 'word' }]);
});
