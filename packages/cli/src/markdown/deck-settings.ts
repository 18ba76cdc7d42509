import { lightDeckTheme } from '@scenewright/slides';
import { z } from 'zod';
import { importOwn, unsupported, type Compilation } from './compilation.ts';
import { callOf, identifier } from './jsx-nodes.ts';
import { FLAG, MAPPING, NUMBER, oneOf, RATIO, TEXT } from './setting-schemas.ts';
import { take, type Settings } from './settings.ts';

const THEME = z.union([z.string(), MAPPING]).describe('dark, light, or lines of "name: value"');
const FONTS = z
  .looseObject({ sans: z.string().optional(), mono: z.string().optional() })
  .describe('sans and mono');

/** The themes that Slidev and Marp come with. */
const FOREIGN_THEMES = /^(default|seriph|gaia|uncover)$/;

/** The keys that `takePlayerProps` reads. */
export const PLAYER_SETTINGS = [
  'theme',
  'colorSchema',
  'themeConfig',
  'fonts',
  'aspectRatio',
  'size',
  'mode',
  'controls',
  'renderer',
  'transitionDuration',
];

function takeTheme(compilation: Compilation, settings: Settings): unknown {
  const theme = take(compilation, settings, 'theme', THEME);
  const scheme = take(compilation, settings, 'colorSchema', oneOf('light', 'dark', 'auto', 'all'))?.value;
  const accent = take(compilation, settings, 'themeConfig', MAPPING)?.value.primary;
  const fonts = take(compilation, settings, 'fonts', FONTS)?.value;
  const name = typeof theme?.value === 'string' ? theme.value : undefined;
  if (theme && name && !/^(dark|light|default)$/.test(name)) {
    const message = `The theme "${name}" is ${FOREIGN_THEMES.test(name) ? 'another tool’s' : 'unknown'}, so ours is used.`;
    unsupported(
      compilation,
      theme.line,
      message,
      'Use dark, light, or values such as background and accent.',
    );
  }
  const isLight =
    name === 'light' || scheme === 'light' || (compilation.isMarp && name !== 'dark' && !scheme);
  const values = Object.entries({
    accent,
    font: fonts?.sans && `${fonts.sans},system-ui,sans-serif`,
    codeFont: fonts?.mono && `${fonts.mono},ui-monospace,monospace`,
    ...(typeof theme?.value === 'object' && theme.value),
  }).filter(([, value]) => value !== undefined);
  if (values.length === 0)
    return isLight ? identifier(importOwn(compilation, 'slides', 'lightDeckTheme')) : undefined;
  const background = isLight ? lightDeckTheme.background : undefined;
  return callOf(importOwn(compilation, 'slides', 'createDeckTheme'), {
    ...(background && { background }),
    ...Object.fromEntries(values),
  });
}

/** A deck's or a slide's. Slidev's and Marp's others move the whole slide, which ours never do. */
export function takeTransition(compilation: Compilation, settings: Settings): string | undefined {
  const given = take(compilation, settings, 'transition', TEXT);
  if (!given) return undefined;
  const name = given.value.replace(/^fade$/, 'crossfade').replace(/^fade-out$/, 'dissolve');
  if (/^(dissolve|crossfade|none)$/.test(name)) return name;
  unsupported(
    compilation,
    given.line,
    `There is no transition "${name}".`,
    'Use dissolve, crossfade or none.',
  );
  return undefined;
}

/** The props of a deck's `SlidePlayer`. */
export function takePlayerProps(compilation: Compilation, settings: Settings): Record<string, unknown> {
  const valueOf = <Value>(name: string, schema: z.ZodType<Value>) =>
    take(compilation, settings, name, schema)?.value;
  return {
    theme: takeTheme(compilation, settings),
    aspectRatio: valueOf('aspectRatio', RATIO) ?? valueOf('size', RATIO),
    mode: valueOf('mode', oneOf('deck', 'scroll')),
    controls: valueOf('controls', FLAG),
    renderer: valueOf('renderer', oneOf('webgl', 'canvas')),
    transition: takeTransition(compilation, settings),
    transitionDuration: valueOf('transitionDuration', NUMBER),
  };
}
