const RIGHT_TO_LEFT = '[\\p{sc=Hebrew}\\p{sc=Arabic}\\p{sc=Syriac}\\p{sc=Thaana}]';
/** A paragraph takes the direction of its first letter, unless its author has isolated it. */
const STARTS_RIGHT_TO_LEFT = new RegExp(`^[^\\p{L}\\u2066-\\u2068]*${RIGHT_TO_LEFT}`, 'u');
const ONLY_RIGHT_TO_LEFT = new RegExp(`^(?:${RIGHT_TO_LEFT}|\\s)*$`, 'u');

/** Each line is drawn alone, from the left, so one that mixes directions is isolated in its paragraph's. */
export const inDirectionOf = (paragraph: string, line: string): string =>
  STARTS_RIGHT_TO_LEFT.test(paragraph) && !ONLY_RIGHT_TO_LEFT.test(line) ? `\u2067${line}\u2069` : line;
