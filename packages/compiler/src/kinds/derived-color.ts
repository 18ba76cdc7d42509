import { converter, type Color } from 'culori/fn';
import { calculate } from './css-calc.ts';

type Read = (css: string) => Color | undefined;

/** Culori's mode, its channels in CSS's order, and what CSS multiplies each by in a relative colour. */
type Space = readonly [mode: Color['mode'], channels: string, scales?: readonly number[]];

/** The spaces that have a function of their own. */
const FUNCTIONS = new Map<string, Space>([
  ['rgb', ['rgb', 'rgb', [255, 255, 255]]],
  ['hsl', ['hsl', 'hsl', [1, 100, 100]]],
  ['hwb', ['hwb', 'hwb', [1, 100, 100]]],
  ['lab', ['lab', 'lab']],
  ['lch', ['lch', 'lch']],
  ['oklab', ['oklab', 'lab']],
  ['oklch', ['oklch', 'lch']],
]);

/** Those of `color()`. */
const SPACES = new Map<string, Space>([
  ['srgb', ['rgb', 'rgb']],
  ['srgb-linear', ['lrgb', 'rgb']],
  ['display-p3', ['p3', 'rgb']],
  ['a98-rgb', ['a98', 'rgb']],
  ['prophoto-rgb', ['prophoto', 'rgb']],
  ['rec2020', ['rec2020', 'rgb']],
  ['xyz', ['xyz65', 'xyz']],
  ['xyz-d65', ['xyz65', 'xyz']],
  ['xyz-d50', ['xyz50', 'xyz']],
]);

/** Splits at separators that are in no brackets. */
function split(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth === 0 && separator.test(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

const wordsOf = (text: string): string[] => split(text, /\s/).filter(Boolean);

/** A channel that does not apply, such as the hue of a grey, is missing. */
const channelsOf = (color: Color, [mode]: Space) =>
  converter(mode)(color) as unknown as Record<string, number | undefined>;

/** How far a mix goes round the hue circle, from the way forward, which is from 0 to 360. */
const HUE_PATHS = new Map<string, (forward: number) => number>([
  ['shorter', (forward) => (forward > 180 ? forward - 360 : forward)],
  ['longer', (forward) => (forward > 0 && forward < 180 ? forward - 360 : forward || 360)],
  ['increasing', (forward) => forward],
  ['decreasing', (forward) => forward && forward - 360],
]);

function readShare(text: string, read: Read): { color: Color; share: number | undefined } | undefined {
  const words = wordsOf(text);
  const percentage = words.find((word) => /^\d*\.?\d+%$/.test(word));
  const color = read(words.filter((word) => word !== percentage).join(' '));
  const share = percentage === undefined ? undefined : parseFloat(percentage) / 100;
  return color && (share ?? 0) <= 1 ? { color, share } : undefined;
}

/** What is between the brackets of `color-mix()`. */
export function readColorMix(inside: string, read: Read): Color | undefined {
  const parts = split(inside, /,/);
  if (parts.length === 2) parts.unshift('in oklab');
  const [, name = '', path = 'shorter'] = /^in\s+([\w-]+)(?:\s+(\w+)\s+hue)?$/.exec(parts[0]!) ?? [];
  const [space, turn] = [SPACES.get(name) ?? FUNCTIONS.get(name), HUE_PATHS.get(path)];
  const [first, second] = parts.slice(1).map((part) => readShare(part, read));
  if (parts.length !== 3 || !space || !turn || !first || !second) return undefined;

  const firstShare = first.share ?? 1 - (second.share ?? 0.5);
  const total = firstShare + (second.share ?? 1 - firstShare);
  const mix = 1 - firstShare / total;
  const [from, to] = [channelsOf(first.color, space), channelsOf(second.color, space)];
  const [fromWeight, toWeight] = [(from.alpha ?? 1) * (1 - mix), (to.alpha ?? 1) * mix];
  const alpha = fromWeight + toWeight;
  const channels = Array.from(space[1], (key) => {
    const [start, end] = [from[key] ?? to[key] ?? 0, to[key] ?? from[key] ?? 0];
    if (key === 'h') return [key, start + turn((((end - start) % 360) + 360) % 360) * mix];
    return [key, (start * fromWeight + end * toWeight) / (alpha || 1)];
  });
  return { ...Object.fromEntries(channels), mode: space[0], alpha: alpha * Math.min(total, 1) } as Color;
}

/** A relative colour, given its function's name and what follows `from`. */
export function readRelativeColor(name: string, inside: string, read: Read): Color | undefined {
  const [main = '', alpha = 'alpha', ...extra] = split(inside, /\//);
  const [written = '', ...words] = wordsOf(main);
  const prefix = name === 'color' ? words.splice(0, 1).join() : '';
  const space = name === 'color' ? SPACES.get(prefix) : FUNCTIONS.get(name.replace(/^(rgb|hsl)a$/, '$1'));
  const origin = read(written);
  if (!space || !origin || words.length !== 3 || extra.length > 0) return undefined;

  const given = channelsOf(origin, space);
  const names = new Map(Array.from(space[1], (key, at) => [key, (given[key] ?? 0) * (space[2]?.[at] ?? 1)]));
  names.set('alpha', given.alpha ?? 1);
  const resolve = (word: string) =>
    names.has(word) || word.includes('(') ? calculate(word, names).toFixed(6) : word;
  return read(`${name}(${prefix} ${words.map(resolve).join(' ')} / ${resolve(alpha)})`);
}
