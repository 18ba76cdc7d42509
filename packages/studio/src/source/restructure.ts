import type { ESTree } from 'vite';
import { startDraft, type Draft } from './draft.ts';
import { EditError, type InnerChanges, type NewElement, type PropChanges } from './edit.ts';
import { printAttribute, printText } from './literals.ts';
import {
  codeOf,
  elementAt,
  gapLike,
  indentAt,
  lineStartOf,
  startsLine,
  type SourceFile,
  type Written,
} from './parse-source.ts';
import { repeats } from './read-elements.ts';
import { setProps } from './set-props.ts';

const inJsx = ({ ancestors: [parent] }: Written) =>
  parent?.type === 'JSXElement' || parent?.type === 'JSXFragment';

/** In parentheses, a comma would be an operator. */
const inArray = ({ text }: SourceFile, { node, ancestors: [parent] }: Written) =>
  parent?.type === 'ArrayExpression' && !text.slice(node.end, parent.end).trimStart().startsWith(')');

/** One level of the file's indentation. */
const stepOf = ({ text }: SourceFile): string => /^(\t| {2,4}(?! ))/m.exec(text)?.[0] ?? '  ';

function printElement(
  draft: Draft,
  { name, from, props = {}, children = [] }: NewElement,
  indent: string,
): string {
  const { source, quote, needs } = draft;
  if (!/^[a-z_$][\w$]*$/i.test(name))
    throw new EditError(`"${name}" is not a name that an element can have.`);
  if (!/^[a-z]/.test(name)) needs.set(name, from ?? needs.get(name));
  const tag = [
    name,
    ...Object.entries(props).map(([prop, value]) => printAttribute(prop, value, quote)),
  ].join(' ');
  if (children.length === 0) return `<${tag} />`;
  const inner = indent + stepOf(source);
  const parts = children.map((one) =>
    typeof one === 'string' ? printText(one, quote) : printElement(draft, one, inner),
  );
  if (children.some((one) => typeof one === 'string')) return `<${tag}>${parts.join('')}</${name}>`;
  return `<${tag}>${parts.map((part) => source.eol + inner + part).join('')}${source.eol}${indent}</${name}>`;
}

/** Where the comma after an item of an array ends, or the item itself if it has none. */
function endOfItem({ text }: SourceFile, { node, ancestors }: Written): number {
  const rest = text.slice(node.end, ancestors[0]!.end);
  return node.end + (/^(\s|\/\*[^]*?\*\/|\/\/.*)*,/.exec(rest)?.[0].length ?? 0);
}

function putBeside({ source, code }: Draft, written: Written, place: 'before' | 'after', jsx: string): void {
  const { start, end } = written.node;
  // Where only one element may stand, a fragment holds the two.
  if (!inJsx(written) && !inArray(source, written)) code.appendLeft(start, '<>').prependRight(end, '</>');
  const gap = inArray(source, written) ? `,${gapLike(source, start, ' ')}` : gapLike(source, start, '');
  if (place === 'before') code.appendLeft(start, jsx + gap);
  else code.appendLeft(end, gap + jsx);
}

export function insertAfter(draft: Draft, written: Written, element: NewElement): void {
  putBeside(
    draft,
    written,
    'after',
    printElement(draft, element, indentAt(draft.source, written.node.start)),
  );
}

/** After all that the loop round an element makes, so that the new one is made once. */
export function insertAfterLoop(draft: Draft, { ancestors }: Written, element: NewElement): void {
  const { source, code } = draft;
  const loop = ancestors.findLastIndex(repeats);
  const [container, parent] = loop < 0 ? [] : ancestors.slice(loop + 1);
  const isInJsx = container?.type === 'JSXExpressionContainer' && parent?.type !== 'JSXAttribute';
  const isInArray = container?.type === 'SpreadElement' && parent?.type === 'ArrayExpression';
  if (!isInJsx && !isInArray)
    throw new EditError(`There is no place after this loop for a ${element.name}. Add it in the code.`);
  const gap = isInArray ? `,${gapLike(source, container.start, ' ')}` : gapLike(source, container.start, '');
  code.appendLeft(container.end, gap + printElement(draft, element, indentAt(source, container.start)));
}

export function insertInside(draft: Draft, { node }: Written, element: NewElement): void {
  const { source, code } = draft;
  const { openingElement: opening, closingElement: closing } = node;
  const outer = indentAt(source, node.start);
  const sibling = node.children.find((child) => child.type !== 'JSXText' && startsLine(source, child.start));
  const indent = sibling ? indentAt(source, sibling.start) : outer + stepOf(source);
  const line = source.eol + indent + printElement(draft, element, indent);
  if (closing) {
    const end = source.text.slice(0, closing.start).trimEnd().length;
    code.appendLeft(end, startsLine(source, closing.start) ? line : line + source.eol + outer);
  } else {
    const slash = source.text.lastIndexOf('/', opening.end - 1);
    const from = startsLine(source, slash) ? slash : source.text.slice(0, slash).trimEnd().length;
    // Apart, so that several insertions into one element add up.
    code
      .update(from, opening.end - 1, '>')
      .update(opening.end - 1, opening.end, `${source.eol}${outer}</${codeOf(source, opening.name)}>`);
    code.appendRight(opening.end - 1, line);
  }
}

export function duplicate(
  draft: Draft,
  written: Written,
  props: PropChanges,
  inner: readonly InnerChanges[],
): void {
  const { source } = draft;
  const copy = startDraft(source);
  setProps(copy, written.node, props);
  for (const { at, props: changes } of inner) {
    const { node, ancestors } = elementAt(source, at);
    if (!ancestors.includes(written.node))
      throw new EditError(`${at.file}:${at.line} is not inside the element that is duplicated.`);
    setProps(copy, node, changes);
  }
  const text = copy.code.toString();
  putBeside(
    draft,
    written,
    'after',
    text.slice(written.node.start, text.length - (source.text.length - written.node.end)),
  );
}

export function remove({ source, code }: Draft, written: Written): void {
  const { start } = written.node;
  const end = inArray(source, written) ? endOfItem(source, written) : written.node.end;
  const isListed = inJsx(written) || inArray(source, written);
  if (!isListed) return void code.overwrite(start, written.node.end, 'null');
  const restOfLine = /^[ \t]*(\r\n?|\n)/.exec(source.text.slice(end))?.[0];
  if (restOfLine && startsLine(source, start))
    code.remove(lineStartOf(source, start), end + restOfLine.length);
  else code.remove(start, end);
}

export function move(draft: Draft, written: Written, place: 'before' | 'after', sibling: Written): void {
  const parentOf = ({ ancestors }: Written): ESTree.Node | undefined => ancestors[0];
  if (parentOf(written) !== parentOf(sibling) || !(inJsx(written) || inArray(draft.source, written))) {
    throw new EditError(
      'These two are not written side by side, so their order has to be changed in the code.',
    );
  }
  if (written === sibling) return;
  remove(draft, written);
  putBeside(draft, sibling, place, codeOf(draft.source, written.node));
}
