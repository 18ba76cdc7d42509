import { flag } from '../kinds/discrete.ts';
import { number } from '../kinds/numeric.ts';
import { defineKind, INVALID } from '../kinds/prop-kind.ts';
import type { Props } from '../story.ts';
import { readProp, type Reading } from './read-props.ts';

export const idKind = defineKind<string | number, string, { about: string }>(
  {
    kind: 'id',
    expected: 'text that is not empty, or a number',
    parse: (value) =>
      (typeof value === 'string' && value !== '') || Number.isFinite(value) ? String(value) : INVALID,
  },
  { about: 'The same id in the next scene is the same element.' },
);

export const enabledKind = flag({ about: '`false` equals leaving the element out.' });

export const staggerKind = number({
  min: 0,
  max: 1,
  about: 'How far apart children enter, change and exit.',
});

/** An object, whose fields are read later so that a mistake can be named by its place. */
export const objectKind = (expected: string) =>
  defineKind<Props, Props, { about: string }>(
    {
      kind: 'props',
      expected,
      parse: (value) => (typeof value === 'object' && !Array.isArray(value) ? (value as Props) : INVALID),
    },
    { about: 'Values by name.' },
  );

export const overridesKind = objectKind('an object of props, such as { opacity: 0 }');

/** The props as written, with `portrait` laid over them when it applies. */
export function applyPortrait(authored: Props, reading: Reading): Props | typeof INVALID {
  const portrait = readProp('portrait', overridesKind, authored.portrait, reading);
  if (portrait === INVALID) return INVALID;
  return portrait && reading.compilation.isPortrait() ? { ...authored, ...portrait } : authored;
}
