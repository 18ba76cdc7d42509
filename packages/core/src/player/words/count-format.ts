import { defineKind, INVALID } from '@scenewright/compiler';
import { format } from 'd3-format';

/** A d3-format string such as `"$,.0f"`, options for `Intl.NumberFormat`, or a function. */
export type CountFormat = string | Intl.NumberFormatOptions | ((value: number) => string);

/** Writes a number that has been rounded to this many decimals. */
type Writer = (value: number, decimals: number, locale: string) => string;

const MAX_DECIMALS = 10;

/** How many digits follow the point, not counting the dust that arithmetic leaves: one for `0.1 + 0.2`. */
function decimalsOf(value: number): number {
  const clean = Number(value.toPrecision(15));
  let decimals = 0;
  while (decimals < MAX_DECIMALS && Number(clean.toFixed(decimals)) !== clean) decimals++;
  return decimals;
}

/** The decimals that a format shows of `value`, which may be more than it has: two of 1 as "100%", or of 5 as "$5.00". */
function decimalsShown(value: number, write: (value: number) => string): number {
  const text = write(value);
  let decimals = decimalsOf(value);
  for (; decimals < MAX_DECIMALS; decimals++) {
    const nudged = write(Number((value + (value < 0 ? -1 : 1) / 10 ** (decimals + 1)).toFixed(decimals + 1)));
    if (nudged === text || nudged.length !== text.length) break;
  }
  return decimals;
}

/** The text `share` of the way between two numbers. It is rounded here, so that no format shows more digits on the way than at the ends. */
export function writeBetween(
  start: number,
  end: number,
  share: number,
  format: Writer,
  locale: string,
): string {
  const write = (value: number) => format(value, decimalsOf(value), locale);
  if (share === 0 || share === 1) return write(share === 0 ? start : end);
  const decimals = Math.max(decimalsShown(start, write), decimalsShown(end, write));
  // Adding zero turns -0 into 0.
  return format(Number((start + (end - start) * share).toFixed(decimals)) + 0, decimals, locale);
}

function intlWriter(options: Intl.NumberFormatOptions | undefined): Writer {
  const formats = new Map<string, Intl.NumberFormat>();
  return (value, decimals, locale) => {
    const key = `${locale} ${decimals}`;
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(locale, options ?? digits));
    return formats.get(key)!.format(value);
  };
}

export const writePlainly: Writer = /* @__PURE__ */ intlWriter(undefined);

/** Both libraries refuse by throwing. */
function orInvalid<Value>(make: () => Value): Value | typeof INVALID {
  try {
    return make();
  } catch {
    return INVALID;
  }
}

export const formatKind = defineKind<CountFormat, Writer, { about: string }>(
  {
    kind: 'format',
    expected: 'a d3-format string such as ",.0f", options for Intl.NumberFormat, or a function',
    parse(given) {
      if (typeof given === 'function') return (value) => (given as (value: number) => string)(value);
      if (typeof given === 'string') return orInvalid(() => format(given));
      if (typeof given !== 'object' || given === null) return INVALID;
      return orInvalid(() => new Intl.NumberFormat('en', given)) === INVALID ? INVALID : intlWriter(given);
    },
  },
  { about: 'How the number is written.' },
);

export const localeKind = defineKind<string, string, { default: string; about: string }>(
  {
    kind: 'text',
    expected: 'a language tag such as "de-DE"',
    parse: (given) =>
      typeof given === 'string' ? orInvalid(() => new Intl.Locale(given).toString()) : INVALID,
  },
  { default: 'en-US', about: 'The language in which the number is written.' },
);
