import { notCarried, type Props, type Say } from '../mermaid-diagram.ts';
import { readLabel } from '../read-label.ts';
import { MermaidSyntaxError } from '../scanner.ts';

const HALF_HEAD = String.raw`\|[\\/]|\\\\|//`;
const HALF_TAIL = String.raw`[\\/]\||\\\\|//`;

/** What an arrow starts with, its dashes, and what it ends in. A name may hold "-x", so that is tried last. */
const ARROWS = [
  new RegExp(String.raw`(<<)?(--?)(>>|>|\)|${HALF_HEAD})`),
  new RegExp(`(${HALF_TAIL})(--?)()`),
  /()(--?)(x)/i,
];

const HEADS: Readonly<Record<string, string>> = {
  '': 'none',
  '>': 'none',
  '>>': 'filled',
  '<<': 'filled',
  ')': 'open',
  x: 'cross',
};

const headOf = (written: string): string =>
  HEADS[written.toLowerCase()] ?? (written.includes('|') ? 'filled' : 'open');

/** The text of a message, a note or a block. Ours always wraps, so Mermaid's `wrap:` has nothing to say. */
export function readText(written: string | undefined, say: Say): string | undefined {
  const text = written?.replace(/^\s*:?(no)?wrap:/i, '').trim();
  // Quotes are text here, and `readLabel` takes off one pair.
  return text ? readLabel(text.replace(/^"|"$/g, '#quot;'), say).label || undefined : undefined;
}

/** The props of the message that a statement is, or nothing if it has no arrow. */
export function readMessage(statement: string, say: Say): (Props & { from: string; to: string }) | undefined {
  const [ends = '', ...text] = statement.split(':');
  const arrow = ARROWS.map((pattern) => pattern.exec(ends)).find((match) => match !== null);
  if (!arrow) return undefined;
  const [written, tail = '', dashes, head = ''] = arrow;
  const before = ends.slice(0, arrow.index).trim();
  const [, centre, sign, to = ''] = /^\s*(\(\))?\s*([+-])?(.*)/.exec(
    ends.slice(arrow.index + written.length),
  )!;
  const from = before.replace(/\(\)$/, '').trim();
  if (!from || !to.trim() || /[<>]/.test(from + to))
    throw new MermaidSyntaxError(
      `Expected one participant on each side of "${written}", got "${ends.slice(0, 60)}".`,
    );

  const isHalf = /[\\/]/.test(written);
  if (isHalf) say(notCarried('Half of an arrowhead', 'It is drawn whole.'));
  if (centre ?? before.endsWith('()')) say(notCarried('A central connection "()"', 'The message is kept.'));
  return {
    from,
    to: to.trim(),
    label: readText(text.join(':'), say),
    style: dashes === '--' ? 'dashed' : undefined,
    arrowStart: tail ? headOf(tail) : undefined,
    arrowEnd: head === '>>' ? undefined : headOf(head),
    activate: sign === '+' || undefined,
    deactivate: sign === '-' || undefined,
  };
}
