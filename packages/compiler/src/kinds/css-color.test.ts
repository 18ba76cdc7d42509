import { converter, formatHex, interpolate } from 'culori/fn';
import { expect, it } from 'vitest';
import { commonColorToOklab } from './common-color.ts';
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

it('reads the common colours as the full reader does, and nothing that it refuses', () => {
  const common = ` Tomato |transparent|#AbC|#abcd|#123456|#12345678|rgb(1,2,3)|RGBA(10%, 20%, 30%, .5)|rgb(300, -4, 0)
hsl(1turn, 120%, 40%)|hsla(20, 50%, 50%, 150%)|bad|123456|#12345|constructor|rgb(1, 2)|rgb(1%, 2, 3)|`;
  for (const css of common.split(/[|\n]/)) expect(commonColorToOklab(css), css).toEqual(cssToOklab(css));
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

/** With the OKLab and alpha that Chromium computes. */
it.each([
  ['color-mix(in srgb, red, blue)', 0.42, 0.164, -0.101, 1],
  ['color-mix(in oklab, red 25%, white)', 0.907, 0.056, 0.031, 1],
  ['color-mix(in oklch, red, 70% blue)', 0.505, 0.155, -0.253, 1],
  ['color-mix(in hsl longer hue, red, orange)', 0.713, -0.081, -0.145, 1],
  ['color-mix(in lch decreasing hue, teal, white)', 0.771, -0.045, -0.012, 1],
  ['color-mix(in hwb increasing hue, blue, lime)', 0.628, 0.225, 0.126, 1],
  ['color-mix(in srgb, red 20%, blue 20%)', 0.42, 0.164, -0.101, 0.4],
  ['color-mix(in srgb-linear, tomato 80%, navy 80%)', 0.564, 0.152, 0.015, 1],
  ['color-mix(in oklab, teal 40%, transparent)', 0.543, -0.09, -0.024, 0.4],
  ['color-mix(in oklch, white, blue)', 0.726, -0.016, -0.156, 1],
  ['color-mix(in xyz, color-mix(in lab, red, gold), rgb(0 0 255 / 0.5))', 0.685, 0.134, -0.009, 0.75],
  ['rgb(from tomato b g r)', 0.575, -0.002, -0.232, 1],
  ['rgb(from #123456 calc(r * 2 + 10) 0 b / 50%)', 0.251, 0.067, -0.116, 0.5],
  ['hsl(from teal calc(h + 120) s calc(l - 5))', 0.359, 0.141, -0.087, 1],
  ['hwb(from gold h 20% b)', 0.904, -0.024, 0.174, 1],
  ['oklch(from rgb(10 90 200 / 0.8) calc(l * 1.2) min(c, 0.1) h)', 0.593, -0.019, -0.098, 0.8],
  ['lab(from red l calc(-1 * a) clamp(0, b, 30) / calc(alpha / 2))', 0.581, -0.215, 0.076, 0.5],
  ['color(from tomato display-p3 g r calc((b + 1) / 2))', 0.844, -0.178, 0.062, 1],
])('reads %s', (css, ...expected) => {
  const { l, a, b, alpha = 1 } = cssToOklab(css);
  expect([l, a, b, alpha]).toEqual(expected.map((value) => expect.closeTo(value, 2)));
});

it.each(
  [
    ...[
      'bad',
      '123456',
      'color-mix(in srgb, bad, red)',
      'color-mix(in rgb2, red, blue)',
      'color-mix(in srgb, red)',
    ],
    ...[
      'color-mix(in srgb, red 120%, blue)',
      'rgb(from red r g)',
      'rgb(from red h g b)',
      'rgb(from red calc(r +) g b)',
    ],
    ...['rgb(from var(--brand) r g b)', `${'rgb(from '.repeat(5000)}red${' r g b)'.repeat(5000)}`],
  ].map((css) => [css.slice(0, 40), css]),
)('refuses %s', (_, css) => {
  expect(cssToOklab(css)).toBeUndefined();
});
