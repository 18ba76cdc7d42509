import type { ESTree } from 'vite';
import type { Draft } from './draft.ts';
import { EditError, type Literal, type PropChanges } from './edit.ts';
import {
  isList,
  keyOf,
  printAttribute,
  printAttributeValue,
  printKey,
  printLiteral,
  readAttribute,
  readLiteral,
} from './literals.ts';
import { codeOf, gapLike, positionOf, type SourceFile } from './parse-source.ts';

/** Of two attributes with one name, the last counts. */
export const attributeOf = (source: SourceFile, node: ESTree.JSXElement, name: string) =>
  node.openingElement.attributes.findLast(
    (one): one is ESTree.JSXAttribute => one.type === 'JSXAttribute' && codeOf(source, one.name) === name,
  );

/** The object that is written out as an attribute's value, if all its members have names. */
export function objectOf({ value }: ESTree.JSXAttribute): ESTree.ObjectExpression | undefined {
  const inner = value?.type === 'JSXExpressionContainer' ? value.expression : undefined;
  return inner?.type === 'ObjectExpression' && inner.properties.every(keyOf) ? inner : undefined;
}

function computed(source: SourceFile, name: string, node: ESTree.Span): EditError {
  const { file, line } = positionOf(source, node.start);
  return new EditError(`${name} is computed, at ${file}:${line}. Change it in the code.`);
}

/** Rewrites only the items of a list that differ, which keeps its comments and its layout. */
function replaceValue(draft: Draft, node: ESTree.Node, value: Literal): void {
  if (JSON.stringify(readLiteral(node)) === JSON.stringify(value) && readLiteral(node) !== undefined) return;
  if (node.type === 'ArrayExpression' && isList(value) && node.elements.length === value.length) {
    return node.elements.forEach((item, index) => replaceValue(draft, item!, value[index]!));
  }
  draft.code.update(node.start, node.end, printLiteral(value, draft.quote));
}

/** Removes a range and the white space before it, unless that space ends a line comment. */
function removeWithGap({ source: { text }, code }: Draft, start: number, end: number): void {
  const before = text.slice(0, start).trimEnd();
  code.remove(
    /\/\/.*$/.test(before.slice(-200)) && /[\r\n]/.test(text.slice(before.length, start))
      ? start
      : before.length,
    end,
  );
}

function changeAttribute(
  draft: Draft,
  attribute: ESTree.JSXAttribute,
  name: string,
  value: Literal | null,
): void {
  const { source, code, quote } = draft;
  const old = attribute.value;
  if (readAttribute(attribute) === undefined) throw computed(source, name, attribute);
  if (value === null) return removeWithGap(draft, attribute.start, attribute.end);
  if (readAttribute(attribute) === value) return;
  if (old?.type === 'JSXExpressionContainer') replaceValue(draft, old.expression, value);
  else if (old) code.update(old.start, old.end, printAttributeValue(value, quote, source.text[old.start]));
  else code.update(attribute.start, attribute.end, printAttribute(name, value, quote));
}

export function setProps(draft: Draft, node: ESTree.JSXElement, changes: PropChanges): void {
  const { source, code, quote } = draft;
  const { attributes, name: tag, typeArguments } = node.openingElement;
  const last = attributes.at(-1);
  for (const [name, value] of Object.entries(changes)) {
    const attribute = attributeOf(source, node, name);
    const spread =
      attribute &&
      attributes.slice(attributes.indexOf(attribute)).find(({ type }) => type === 'JSXSpreadAttribute');
    if (spread)
      throw new EditError(
        `${name} may come from ${codeOf(source, spread)}. Write it after that, in the code.`,
      );
    if (attribute) changeAttribute(draft, attribute, name, value);
    else if (value !== null) {
      const gap = last ? gapLike(source, last.start, ' ') : ' ';
      code.appendRight((last ?? typeArguments ?? tag).end, gap + printAttribute(name, value, quote));
    }
  }
}

export function setPortraitProps(draft: Draft, node: ESTree.JSXElement, changes: PropChanges): void {
  const { source, code, quote } = draft;
  const attribute = attributeOf(source, node, 'portrait');
  const object = attribute && objectOf(attribute);
  if (attribute && !object) throw computed(source, 'portrait', attribute);
  const members = (object?.properties ?? []) as ESTree.ObjectProperty[];
  for (const member of members) {
    const name = keyOf(member)!;
    if (name in changes && readLiteral(member.value) === undefined)
      throw computed(source, `portrait.${name}`, member);
  }
  const added = Object.entries(changes).filter(
    (entry): entry is [string, Literal] =>
      entry[1] !== null && !members.some((one) => keyOf(one) === entry[0]),
  );
  const lastKept = members.findLast((member) => changes[keyOf(member)!] !== null);
  if (!lastKept)
    return setProps(draft, node, { portrait: added.length > 0 ? Object.fromEntries(added) : null });

  const commaAfter = ({ end }: ESTree.Span) =>
    /^\s*,/.exec(source.text.slice(end, object!.end))?.[0].length ?? 0;
  for (const member of members) {
    const value = changes[keyOf(member)!];
    if (value === null) removeWithGap(draft, member.start, member.end + commaAfter(member));
    else if (value !== undefined) replaceValue(draft, member.value, value);
  }
  if (!commaAfter(members.at(-1)!)) code.remove(lastKept.end, lastKept.end + commaAfter(lastKept));
  for (const [name, value] of added) {
    const gap = gapLike(source, lastKept.start, ' ');
    code.appendLeft(lastKept.end, `,${gap}${printKey(name, quote)}: ${printLiteral(value, quote)}`);
  }
}
