import { diffArrays } from 'diff';

/** A word or a sign of some code. */
export interface CodeToken {
  readonly text: string;
  readonly line: number;
}

/** Past this many additions and removals the code is simply another, and comparing it would hold up a frame. */
const MAX_EDITS = 600;

const WORD = /[\p{L}\p{N}]/u;

/** The runs whose text no other has, by that text. Signs alone are too common to tell one run from another. */
function distinctive<Token extends CodeToken>(runs: readonly Token[][]): Map<string, Token[] | undefined> {
  const found = new Map<string, Token[] | undefined>();
  for (const run of runs) {
    const text = run.map((token) => token.text).join(' ');
    if (WORD.test(text)) found.set(text, found.has(text) ? undefined : run);
  }
  return found;
}

function linesOf<Token extends CodeToken>(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [];
  for (const token of tokens) {
    if (lines.at(-1)?.[0]?.line === token.line) lines.at(-1)!.push(token);
    else lines.push([token]);
  }
  return lines;
}

/**
 * Which token of `after` each of `before` becomes. Whole lines are followed wherever they go, then what keeps its
 * order, and last the single words that have moved.
 */
export function matchTokens<Token extends CodeToken>(
  before: readonly Token[],
  after: readonly Token[],
): Map<Token, Token> {
  const matches = new Map<Token, Token>();

  function unmatched(): [Token[], Token[]] {
    const taken = new Set(matches.values());
    return [before.filter((token) => !matches.has(token)), after.filter((token) => !taken.has(token))];
  }

  function matchRuns(from: readonly Token[][], to: readonly Token[][]): void {
    const twins = distinctive(to);
    for (const [text, run] of distinctive(from)) {
      const twin = twins.get(text);
      if (twin) run?.forEach((token, order) => matches.set(token, twin[order]!));
    }
  }

  function matchInOrder(from: readonly Token[], to: readonly Token[]): void {
    const texts = (tokens: readonly Token[]) => tokens.map(({ text }) => text);
    let [left, right] = [0, 0];
    for (const { added, removed, count } of diffArrays(texts(from), texts(to), {
      maxEditLength: MAX_EDITS,
    }) ?? []) {
      if (!added && !removed)
        for (let order = 0; order < count; order++) matches.set(from[left + order]!, to[right + order]!);
      if (!added) left += count;
      if (!removed) right += count;
    }
  }

  matchRuns(linesOf(before), linesOf(after));
  matchInOrder(...unmatched());
  const [gone, come] = unmatched();
  matchRuns(
    gone.map((token) => [token]),
    come.map((token) => [token]),
  );
  return matches;
}
