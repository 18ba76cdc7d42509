import fc from 'fast-check';

const AWKWARD = [
  '-',
  '0',
  '.',
  '1e999',
  '1e-999',
  '99999999999999999999',
  'NaN',
  '%',
  '(',
  ')',
  ',',
  '/',
  '\\',
  ' ',
  '\n',
  '\0',
  '"',
  '<',
  '&',
  '#',
  '__proto__',
  'constructor',
  '😀',
  '\ud800',
];

/** For fuzzing a parser: valid texts, each with up to four stretches cut, or replaced by a piece of another or by something awkward. */
export function damaged(examples: readonly string[]): fc.Arbitrary<string> {
  const pieces = examples.flatMap((example) => example.match(/[a-z]+|[\d.]+|./gis) ?? []);
  const piece = fc.oneof(fc.constant(''), fc.constantFrom(...pieces), fc.constantFrom(...AWKWARD));
  const edit = fc.tuple(fc.nat(9999), fc.nat(4), piece);
  return fc.tuple(fc.constantFrom(...examples), fc.array(edit, { maxLength: 4 })).map(([example, edits]) =>
    edits.reduce((text, [place, length, inserted]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + inserted + text.slice(at + length);
    }, example),
  );
}
