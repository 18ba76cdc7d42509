const ABBREVIATIONS = new Map([
  ['st', 'saint'],
  ['rep', 'republic'],
  ['dem', 'democratic'],
  ['fed', 'federated'],
  ['sts', 'states'],
  ['is', 'islands'],
  ['island', 'islands'],
]);

const FILLERS = new Set(['the', 'of', 'and']);

/**
 * A name without what differs between spellings of it: case, accents, punctuation, the order of its words and a
 * code's leading zeros. "Korea, Rep." and "Republic of Korea" come out the same.
 */
export function plainName(name: string): string {
  const bare = name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f'’`]/g, '')
    .toLowerCase()
    .trim();
  // The order of a code's parts matters.
  if (/\d/.test(bare))
    return bare
      .replace(/^0+(?=\d+$)/, '')
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
      .trim();
  const words = bare.replace(/\b(\p{L})\.(?=\p{L}\b)/gu, '$1').match(/[\p{L}\p{M}]+/gu) ?? [];
  // "IS" is Iceland and "AND" is Andorra.
  if (words.length < 2) return words[0] ?? '';
  return words
    .filter((word) => !FILLERS.has(word))
    .map((word) => ABBREVIATIONS.get(word) ?? word)
    .sort()
    .join(' ');
}
