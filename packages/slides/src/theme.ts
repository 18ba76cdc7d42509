import { describeValue, INVALID, suggest, type Problem } from '@scenewright/core';
import {
  darkGlassTheme,
  isLight,
  lightMinimalTheme,
  paintOf,
  themeProp,
  type Theme,
} from '@scenewright/marks';
import type { CSSProperties } from 'react';

/** The look of a deck, and of the diagrams and charts in it. Fonts are CSS font families. */
export interface DeckTheme extends Theme {
  readonly font: string;
  /** Default: `font`. */
  readonly headingFont?: string;
  readonly codeFont: string;
}

const FONTS = {
  font: '"Inter Variable",Inter,system-ui,sans-serif',
  codeFont: 'ui-monospace,"SF Mono",Menlo,Consolas,"DejaVu Sans Mono",monospace',
};

/** Light text on near black. The default. */
export const darkDeckTheme: DeckTheme = { ...darkGlassTheme, ...FONTS };

/** Dark text on near white. */
export const lightDeckTheme: DeckTheme = { ...lightMinimalTheme, ...FONTS };

/** `undefined` for anything that is not a colour. */
function isLightBackground(background: unknown): boolean | undefined {
  return background && themeProp.parse({ background }) !== INVALID
    ? isLight(paintOf(background as string))
    : undefined;
}

/** A theme with these values. The rest come from the light theme if `background` is light, or else from the dark one. */
export function createDeckTheme(values: Partial<DeckTheme> = {}): DeckTheme {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return {
    ...(isLightBackground(values.background) ? lightDeckTheme : darkDeckTheme),
    ...Object.fromEntries(given),
  };
}

/** The theme for a slide with a background of its own: the deck's, unless its text could not be read there. */
export function themeOn(background: unknown, theme: DeckTheme): DeckTheme {
  const light = isLightBackground(background);
  if (light === undefined || light === isLightBackground(theme.background)) return theme;
  const { font, headingFont, codeFont } = theme;
  return createDeckTheme({ background: background as string, font, headingFont, codeFont });
}

const isFont = (name: string): boolean => name === 'headingFont' || Object.hasOwn(FONTS, name);

/** The part of a theme that diagrams and charts take. */
export function figureThemeOf(theme: DeckTheme): Partial<Theme> {
  return Object.fromEntries(Object.entries(theme).filter(([name]) => !isFont(name)));
}

function problemOf(name: string, value: unknown): Problem | undefined {
  if (!isFont(name) && !Object.hasOwn(darkDeckTheme, name)) {
    const fix = suggest(name, [...Object.keys(darkDeckTheme), 'headingFont']);
    return { code: 'unknown-prop', severity: 'warning', message: `theme.${name} has no effect.`, fix };
  }
  if (isFont(name) ? typeof value === 'string' : themeProp.parse({ [name]: value }) !== INVALID) return;
  const model = describeValue(darkDeckTheme[name as keyof DeckTheme] ?? FONTS.font);
  const message = `theme.${name} cannot be ${describeValue(value)}, so its default is used.`;
  return { code: 'invalid-prop', message, fix: `Give it a value such as ${model}.` };
}

/** A whole theme from what an author gave, without the values that are wrong. */
export function readTheme(given: unknown): { theme: DeckTheme; problems: Problem[] } {
  if (given !== undefined && (typeof given !== 'object' || given === null)) {
    const message = `theme expected an object, got ${describeValue(given)}.`;
    const fix = 'Give it darkDeckTheme, lightDeckTheme or createDeckTheme({ ... }).';
    return { theme: darkDeckTheme, problems: [{ code: 'invalid-prop', message, fix }] };
  }
  const valid: Record<string, unknown> = {};
  const problems: Problem[] = [];
  for (const [name, value] of Object.entries(given ?? {})) {
    const problem = value === undefined ? undefined : problemOf(name, value);
    if (problem) problems.push(problem);
    else valid[name] = value;
  }
  return { theme: createDeckTheme(valid), problems };
}

/** A theme as the custom properties that the style sheets read. */
export function themeStyle(theme: DeckTheme): CSSProperties {
  const hues = [0, 1, 2, 3, 4].map((index) => [
    `--sw-hue-${index}`,
    theme.palette[index % theme.palette.length],
  ]);
  return {
    colorScheme: isLightBackground(theme.background) ? 'light' : 'dark',
    '--sw-background': theme.background,
    '--sw-text': theme.text,
    '--sw-muted': theme.mutedText,
    '--sw-accent': theme.accent,
    '--sw-panel': theme.groupFill,
    '--sw-border': theme.groupBorder,
    '--sw-round': theme.roundness,
    '--sw-font': theme.font,
    '--sw-heading-font': theme.headingFont ?? theme.font,
    '--sw-code-font': theme.codeFont,
    ...Object.fromEntries(hues),
  } as CSSProperties;
}
