import { color, INVALID } from '@scenewright/core';
import {
  notCarried,
  TooLargeError,
  type MermaidElement,
  type Props,
  type Report,
  type Say,
} from '../mermaid-diagram.ts';
import { MermaidSyntaxError } from '../scanner.ts';
import { readText } from './read-message.ts';

/** A `loop`, an `alt`, a `box` or the like, whose `end` has not yet come. */
export interface Block {
  readonly keyword: string;
  readonly line: number;
  readonly props: Props;
  readonly children: MermaidElement[];
  /** Where its next statement goes: among its children, or in its last branch. */
  steps: MermaidElement[];
}

/** The kind of fragment that each keyword opens. */
export const FRAGMENTS = new Map(
  Object.entries({
    loop: 'loop',
    alt: 'alt',
    opt: 'opt',
    par: 'par',
    par_over: 'par',
    critical: 'critical',
    break: 'break',
    rect: 'highlight',
  }),
);

/** The kind of fragment that each keyword starts a further branch of. */
export const BRANCHES = new Map(Object.entries({ else: 'alt', and: 'par', option: 'critical' }));

const MAX_DEPTH = 20;

const anyColor = color({ about: 'Any CSS colour.' });

/** The colour that a `box` or a `rect` starts with, if it does, and the rest. */
function splitColour(rest: string): [color: string | undefined, rest: string] {
  const [first = ''] = /^(?:\w+\s*\([^)]*\)|#?\w+)/.exec(rest) ?? [];
  if (anyColor.parse(first) === INVALID) return [undefined, rest];
  return [first.toLowerCase() === 'transparent' ? undefined : first, rest.slice(first.length)];
}

function propsOf(keyword: string, rest: string, say: Say): Props {
  const kind = FRAGMENTS.get(keyword);
  if (keyword === 'par_over')
    say(notCarried('The overlap of a par_over', 'Its messages are drawn one under another.'));
  if (keyword !== 'box' && keyword !== 'rect') return { kind, label: readText(rest, say) };
  const [color, text] = splitColour(rest);
  if (keyword === 'box') return { label: readText(text, say), color };
  if (text.trim())
    say(notCarried(`The colour "${rest.slice(0, 40)}"`, 'Write a CSS colour, such as rgb(200, 220, 255).'));
  return { kind, color };
}

/** Opens a block inside the last of `open`. A box holds participants, and so is no step. */
export function openBlock(open: Block[], keyword: string, rest: string, line: number, say: Say): void {
  if (open.length > MAX_DEPTH) throw new TooLargeError(`${MAX_DEPTH} blocks inside each other`);
  const { steps } = open.at(-1)!;
  const props = propsOf(keyword, rest, say);
  const children: MermaidElement[] = [];
  if (keyword !== 'box') steps.push({ name: 'Fragment', props, children });
  open.push({ keyword, line, props, children, steps: keyword === 'box' ? steps : children });
}

export function openBranch(block: Block, keyword: string, rest: string, say: Say): void {
  const kind = BRANCHES.get(keyword)!;
  if (block.props.kind !== kind)
    throw new MermaidSyntaxError(`This "${keyword}" is not directly inside "${kind}".`);
  block.steps = [];
  block.children.push({ name: 'Branch', props: { label: readText(rest, say) }, children: block.steps });
}

export function reportUnclosed(blocks: readonly Block[], report: Report): void {
  for (const { keyword, line } of blocks) {
    const message = `This "${keyword}" has no "end", and is taken to reach the end of the file.`;
    report(line, { code: 'mermaid-syntax', message, fix: 'Add "end" after its last line.' });
  }
}
