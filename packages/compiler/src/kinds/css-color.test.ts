import { converter, formatHex, interpolate } from 'culori/fn';
import { expect, it } from 'vitest';
import { cssToOklab } from './css-color.ts';

/** Pure red in each of CSS's spaces. */
const REDS = `red|#f00|rgb(255, 0, 0)|rgb(100% 0 0)|hsl(0, 100%, 50%)|hsl(1turn 100% 50%)|hwb(0 0% 0%)
lab(54.29 80.8 69.89)|lch(54.29 106.84 40.86)|oklab(0.628 0.2249 0.1258)|oklch(0.628 0.2577 29.23)
color(srgb 1 0 0)|color(srgb-linear 1 0 0)|color(display-p3 0.9175 0.2003 0.1386)|color(a98-rgb 0.8586 0 0)
color(prophoto-rgb 0.7022 0.2757 0.1035)|color(rec2020 0.792 0.231 0.0738)|color(xyz 0.4124 0.2126 0.0193)
color(xyz-d50 0.4361 0.2225 0.0139)`.split(/[|\n]/);

it.each(REDS)('reads %s', (css) => {
  expect(cssToOklab(css)).toMatchObject({
    l: expect.closeTo(0.628),
    a: expect.closeTo(0.225),
    b: expect.closeTo(0.126),
  });
});

it('keeps alpha', () => {
  expect(
    ['#ff000080', 'oklch(0.5 0.1 20 / 0.5)', 'color(display-p3 1 0 0 / 50%)'].map((css) =>
      cssToOklab(css).alpha.toFixed(1),
    ),
  ).toEqual(['0.5', '0.5', '0.5']);
});

it('leaves culori working for a page that uses it too', () => {
  cssToOklab('red');
  expect(converter('hsl')('lime')).toMatchObject({ h: 120, s: 1, l: 0.5 });
  expect(formatHex(interpolate(['#000', '#0000fe'])(0.5))).toBe('#00007f');
});
