import { checkValue } from '@scenewright/compiler';
import { INVALID } from '@scenewright/core';
import { expect, it } from 'vitest';
import {
  contrastOf,
  darkGlassTheme,
  enterpriseTheme,
  hexOf,
  inkOn,
  lightMinimalTheme,
  mixPaints,
  neonCyberTheme,
  paintOf,
  themeProp,
} from './index.ts';

it.each(Object.entries({ darkGlassTheme, lightMinimalTheme, enterpriseTheme, neonCyberTheme }))(
  'the text of %s reads at 4.5:1',
  (name, theme) => {
    expect(themeProp.parse(name.replace('Theme', ''))).toBe(theme);
    for (const ground of [theme.background, theme.surface, theme.groupFill].map(paintOf)) {
      for (const ink of [theme.text, theme.mutedText])
        expect(contrastOf(ground, paintOf(ink))).toBeGreaterThanOrEqual(4.5);
    }
    for (const fill of theme.palette.map(paintOf))
      expect(contrastOf(fill, inkOn(fill, paintOf(theme.text)))).toBeGreaterThanOrEqual(4.5);
  },
);

it('completes part of a theme, and refuses a wrong one', () => {
  expect(themeProp.parse({ accent: 'red' })).toEqual({ ...darkGlassTheme, accent: 'red' });
  for (const wrong of ['dark', { accent: 'rde' }, { palette: [] }, { acent: 'red' }, { glow: 2 }, []])
    expect(themeProp.parse(wrong)).toBe(INVALID);
});

it('names each wrong key of a theme, and keeps the rest', () => {
  const messages: string[] = [];
  const given = { ...lightMinimalTheme, fonts: 'Georgia', font: 'Georgia', glow: 2 };
  const theme = checkValue('theme', themeProp, given, { report: ({ message }) => messages.push(message) });
  expect(theme).toEqual({ ...lightMinimalTheme, glow: darkGlassTheme.glow });
  expect(messages).toEqual([
    'theme.glow expected a number from 0 to 1, got 2.',
    'theme has no key "fonts", which is left out.',
    'theme.font expected the URL of a font file, or { regular, bold } with two, got "Georgia".',
  ]);
});

it('keeps a colour exactly, and mixes in OKLab', () => {
  expect(paintOf('rgb(18 52 86 / 0.4)')).toBe(0x12345666);
  // Half of OKLab's lightness is an eighth of the light.
  expect(hexOf(mixPaints(paintOf('black'), paintOf('white'), 0.5))).toBe('#636363');
});
