import { defineKind, describeValue, INVALID, suggest, type Problem } from '@scenewright/core';
import { isColorOnDemand, isLight, type Paint } from './paint.ts';

/** The look of diagrams and charts. Colours are CSS colours. Spread a built-in theme to make your own. */
export interface Theme {
  /** The background that the other colours are meant for. */
  readonly background: string;
  readonly text: string;
  readonly mutedText: string;
  /** For what is selected, focused or flowing. */
  readonly accent: string;
  /** For series and categories, in order. */
  readonly palette: readonly string[];
  /** For quantities, from low to high. */
  readonly ramp: readonly string[];
  /** Nodes and tooltips. */
  readonly surface: string;
  readonly border: string;
  /** Edges and axes. */
  readonly line: string;
  readonly grid: string;
  readonly groupFill: string;
  readonly groupBorder: string;
  readonly shadow: string;
  /** How round corners are, from 0 to 1. */
  readonly roundness: number;
  /** From 0 to 1. */
  readonly bevel: number;
  /** From 0 to 1. */
  readonly glow: number;
  /** The URL of a .ttf, .otf, .woff or .woff2 file, or of one for each weight. Default: Inter. */
  readonly font?: string | { readonly regular: string; readonly bold?: string | undefined } | undefined;
}

/** Cool, deep surfaces for a dark page. The default. */
export const darkGlassTheme: Theme = {
  background: '#0b0d14',
  text: '#f1f4fb',
  mutedText: '#a3adc4',
  accent: '#6ea8ff',
  palette: [
    '#5b9dff',
    '#ffb454',
    '#3ed6b0',
    '#ff7a93',
    '#b18cff',
    '#5fd4f4',
    '#c5dd5e',
    '#f590dc',
    '#d9a583',
    '#94a3bd',
  ],
  ramp: ['#1a2450', '#2f55b8', '#2f9fd0', '#6fe0b8', '#f6f3a1'],
  surface: '#1b2236',
  border: '#414f75',
  line: '#7585ab',
  grid: '#b4c4f01c',
  groupFill: '#111624',
  groupBorder: '#2d3753',
  shadow: '#00000080',
  roundness: 0.5,
  bevel: 0.6,
  glow: 0.3,
};

/** White cards and fine lines for a light page. */
export const lightMinimalTheme: Theme = {
  background: '#f8f9fc',
  text: '#151a26',
  mutedText: '#566076',
  accent: '#2563eb',
  palette: [
    '#2f6fed',
    '#e8830c',
    '#0f9f84',
    '#e0476b',
    '#8257e6',
    '#0e9ac4',
    '#7c9a12',
    '#c94bb0',
    '#a1683f',
    '#64748b',
  ],
  ramp: ['#e6eefc', '#a5d0ee', '#4f9fdd', '#2b5cc4', '#1b2470'],
  surface: '#ffffff',
  border: '#c9d0de',
  line: '#7d889e',
  grid: '#1b254017',
  groupFill: '#eff2f8',
  groupBorder: '#d3d9e6',
  shadow: '#1b25401f',
  roundness: 0.45,
  bevel: 0.25,
  glow: 0,
};

/** Sober navy and square shoulders, for reports. */
export const enterpriseTheme: Theme = {
  background: '#0e1726',
  text: '#eef3fa',
  mutedText: '#a9b9d0',
  accent: '#58a6e8',
  palette: [
    '#4f97dc',
    '#e3b04b',
    '#58b6a3',
    '#d9776b',
    '#9a8fd1',
    '#8fc3e8',
    '#9db86a',
    '#cf8fb4',
    '#bb9572',
    '#8d9bb0',
  ],
  ramp: ['#172c49', '#22558c', '#4189c7', '#8fc3e8', '#eaf4fc'],
  surface: '#1b3354',
  border: '#44699a',
  line: '#7e97b8',
  grid: '#a9c8f41f',
  groupFill: '#122036',
  groupBorder: '#30496c',
  shadow: '#00000066',
  roundness: 0.2,
  bevel: 0.35,
  glow: 0,
};

/** Saturated lines that glow on near black. */
export const neonCyberTheme: Theme = {
  background: '#07040f',
  text: '#f3fcff',
  mutedText: '#b0a6dc',
  accent: '#ff4fd8',
  palette: [
    '#1fe5ff',
    '#ff4fd8',
    '#b6ff3c',
    '#ffc233',
    '#9d7bff',
    '#ff6b5e',
    '#35ffb5',
    '#5c93ff',
    '#ffa3e9',
    '#c3c9e8',
  ],
  ramp: ['#1d0f45', '#5f1fb0', '#d030c4', '#ff8a7a', '#fff59a'],
  surface: '#130c2b',
  border: '#1fe5ff',
  line: '#9d7bff',
  grid: '#9d7bff29',
  groupFill: '#0d0820',
  groupBorder: '#4d2f9c',
  shadow: '#00000000',
  roundness: 0.3,
  bevel: 0.4,
  glow: 0.8,
};

const themes = {
  darkGlass: darkGlassTheme,
  lightMinimal: lightMinimalTheme,
  enterprise: enterpriseTheme,
  neonCyber: neonCyberTheme,
};

export type ThemeName = keyof typeof themes;

/** The theme of a figure that is given none. */
export const themeOn = (background: Paint): Theme =>
  isLight(background) ? lightMinimalTheme : darkGlassTheme;

const KEYS = /* @__PURE__ */ Object.keys({ ...darkGlassTheme, font: undefined });

/** A family's name, such as "Georgia", is no file. */
const isFile = (value: unknown): boolean => typeof value === 'string' && /[./:]/.test(value);

const isFont = (value: unknown): boolean =>
  hasKeys(value)
    ? 'regular' in value &&
      Object.entries(value).every(([key, url]) =>
        key === 'bold' ? isFont(url) && !hasKeys(url) : key === 'regular' && isFile(url),
      )
    : value === undefined || isFile(value);

/** What a key takes, if `value` is not that. */
function expectedOf(model: Theme[keyof Theme], value: unknown): string | undefined {
  if (model === undefined)
    return isFont(value) ? undefined : 'the URL of a font file, or { regular, bold } with two';
  if (typeof model === 'number')
    return typeof value === 'number' && value >= 0 && value <= 1 ? undefined : 'a number from 0 to 1';
  if (typeof model === 'string') return isColorOnDemand(value) ? undefined : 'a CSS colour';
  return Array.isArray(value) && value.length > 0 && value.every(isColorOnDemand)
    ? undefined
    : 'a list of CSS colours';
}

function problemOf(prop: string, [key, value]: [string, unknown]): Problem | undefined {
  const code = 'invalid-prop';
  if (!KEYS.includes(key)) {
    const message = `${prop} has no key ${describeValue(key)}, which is left out.`;
    return { code, message, fix: suggest(key, KEYS) };
  }
  const expected = expectedOf(darkGlassTheme[key as keyof Theme], value);
  if (!expected) return undefined;
  const message = `${prop}.${key} expected ${expected}, got ${describeValue(value)}.`;
  return { code, message, fix: `Give ${prop}.${key} ${expected}.` };
}

const hasKeys = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value);

function parse(value: unknown): Theme | typeof INVALID {
  if (typeof value === 'string') return Object.hasOwn(themes, value) ? themes[value as ThemeName] : INVALID;
  if (!hasKeys(value) || Object.entries(value).some((entry) => problemOf('theme', entry))) return INVALID;
  return Object.values(themes).find((theme) => theme === value) ?? { ...darkGlassTheme, ...value };
}

function salvage(value: unknown, prop: string, report: (problem: Problem) => void): Theme | typeof INVALID {
  if (!hasKeys(value)) return INVALID;
  const valid = Object.entries(value).filter((entry) => {
    const problem = problemOf(prop, entry);
    if (problem) report(problem);
    return !problem;
  });
  return parse(Object.fromEntries(valid));
}

const options = { about: 'Its colours and finish: a theme, or the name of a built-in one.' };

/** `themeProp`, whose colours are read as those of `colorOnDemand` are. */
export const themeOnDemand = /* @__PURE__ */ defineKind<ThemeName | Partial<Theme>, Theme, typeof options>(
  {
    kind: 'theme',
    expected: 'the name of a theme, or an object with the keys of darkGlassTheme and valid values',
    hint: { options: Object.keys(themes) },
    parse,
    salvage,
  },
  options,
);
