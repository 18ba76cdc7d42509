/** Scripts that put no spaces between their words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}]/u;

/** Scripts whose letters join or change places, and would lose their shapes if they were parted. */
const JOINED =
  /[\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mong}\p{sc=Adlm}\p{sc=Mand}\p{sc=Deva}\p{sc=Beng}\p{sc=Guru}\p{sc=Gujr}\p{sc=Orya}\p{sc=Taml}\p{sc=Telu}\p{sc=Knda}\p{sc=Mlym}\p{sc=Sinh}\p{sc=Khmr}\p{sc=Mymr}]/u;

const segmenters: Partial<Record<'word' | 'grapheme', Intl.Segmenter>> = {};

/** Firefox before 125 cannot tell where text may be cut, and so cuts it only at spaces. */
function segment(
  text: string,
  granularity: 'word' | 'grapheme',
): Pick<Intl.SegmentData, 'segment' | 'isWordLike'>[] {
  const { Segmenter } = Intl as Partial<typeof Intl>;
  if (!Segmenter) return [{ segment: text }];
  return [...(segmenters[granularity] ??= new Segmenter(undefined, { granularity })).segment(text)];
}

/** Punctuation goes with the word before it, or at the start with the word after. */
function wordsOf(run: string): string[] {
  if (!UNSPACED.test(run)) return [run];
  const words = [''];
  let hasWord = false;
  for (const { segment: piece, isWordLike = false } of segment(run, 'word')) {
    if (isWordLike && hasWord) words.push('');
    words[words.length - 1] += piece;
    hasWord ||= isWordLike;
  }
  return words;
}

function piecesOf(run: string, unit: 'word' | 'character'): string[] {
  if (unit === 'word' || JOINED.test(run)) return wordsOf(run);
  return segment(run, 'grapheme').map((found) => found.segment);
}

/** Cuts text, less any space at its start, into words or characters. A space goes with the piece before it, and so does its underline. */
export function splitText(text: string, unit: 'word' | 'character'): string[] {
  return [...text.matchAll(/(\S+)(\s*)/g)].flatMap(([, run, after]) => {
    const pieces = piecesOf(run!, unit);
    pieces.push(pieces.pop()! + after!);
    return pieces;
  });
}
