import { notCarried, type Props } from '../mermaid-diagram.ts';
import { readLabel } from '../read-label.ts';
import type { Scanner } from '../scanner.ts';

/** The ways to write a line: whole, as in `-->`, and the opening of one with text inside, as in `-- text -->`. */
const LINES = [
  { whole: '-{2,}[-xo>]', opening: '--', props: {} },
  { whole: '={2,}[=xo>]', opening: '==', props: { thickness: 0.14 } },
  { whole: '-?\\.+-[xo>]?', opening: '-\\.', props: { style: 'dotted' } },
  // It still shapes the layout, which is what it is written for.
  { whole: '~{3,}', opening: '(?!)', props: { opacity: 0 } },
].map(({ whole, opening, props }) => {
  // A link may be on the next line, but an x or an o that starts a line is a node.
  const before = '\\s*(?:(?<id>[^\\s"@]{1,64})@)?(?<start><|(?<!\\n\\s*)[xo])?';
  const text = '(?<text>\\s*"[^"]*"\\s*|(?:[^\\n]|\\n(?![^\\S\\n]*\\n)){1,1000}?)';
  return {
    props,
    plain: new RegExp(`${before}(?<line>${whole})`, 'y'),
    labelled: new RegExp(`${before}${opening}${text}(?<line>${whole})`, 'y'),
  };
});

const HEADS: Record<string, string> = { '>': 'filled', '<': 'filled', o: 'circle', x: 'cross' };

/** Reads a link, if one comes next, as the props of its edges. */
export function readLink(scanner: Scanner): { id: string | undefined; props: Props } | undefined {
  const form = LINES.some(({ plain }) => scanner.peek(plain)) ? 'plain' : 'labelled';
  const kind = LINES.find((one) => scanner.peek(one[form]));
  if (!kind) return undefined;
  const { id, start = '', text, line = '' } = scanner.take(kind[form])!.groups!;
  const end = line.at(-1)!;
  const written = text ?? scanner.take(/\s*\|(\s*"[^"]*"\s*|(?:[^|\n]|\n(?![^\n|]*(?:--|==)))*)\|/y)?.[1];

  if (line.includes('.') ? line.includes('..') : line.length > 3) {
    scanner.report(notCarried('The extra length of a link', 'It is as long as the layout needs.'));
  }
  const props = {
    label: (written && readLabel(written, scanner.report).label) || undefined,
    ...kind.props,
    arrowStart: HEADS[start],
    arrowEnd: end === '>' ? undefined : (HEADS[end] ?? 'none'),
  };
  return { id, props };
}
