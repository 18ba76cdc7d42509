import { expect, it } from 'vitest';
import { matchTokens } from './match-tokens.ts';

/** Each match as `text line:column>line:column`, for code whose tokens are set apart by spaces. */
function moves(before: string, after: string): string[] {
  const read = (code: string) =>
    code.split('\n').flatMap((row, line) => row.split(' ').map((text, column) => ({ text, line, column })));
  return Array.from(
    matchTokens(read(before), read(after)),
    ([from, to]) => `${from.text} ${from.line}:${from.column}>${to.line}:${to.column}`,
  ).sort();
}

it('keeps what an edit leaves in order', () => {
  expect(moves('let a = 1', 'const a = b + 1')).toEqual(['1 0:3>0:5', '= 0:2>0:2', 'a 0:1>0:1']);
});

it('follows lines that swap, each with its own signs', () => {
  expect(moves('a ;\nb ;', 'b ;\na ;')).toEqual(['; 0:1>1:1', '; 1:1>0:1', 'a 0:0>1:0', 'b 1:0>0:0']);
});

it('follows a word that moves past others, but not a sign', () => {
  expect(moves('x ! a b c', 'a b c ! x')).toEqual(['a 0:2>0:0', 'b 0:3>0:1', 'c 0:4>0:2', 'x 0:0>0:4']);
});

it('gives a token of the later code to one token only', () => {
  expect(moves('a\na\na', 'a')).toHaveLength(1);
});
