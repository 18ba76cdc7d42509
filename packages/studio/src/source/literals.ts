import { decodeHTMLStrict } from 'entities/decode';
import type { ESTree } from 'vite';
import { EditError, type Literal } from './edit.ts';

export const isList = (value: unknown): value is readonly Literal[] => Array.isArray(value);

/** The name of an object's member, unless it is spread or computed. */
export function keyOf(member: ESTree.ObjectPropertyKind): string | undefined {
  if (member.type !== 'Property' || member.computed) return undefined;
  if (member.key.type === 'Identifier') return member.key.name;
  return member.key.type === 'Literal' ? String(member.key.value) : undefined;
}

/** The value of an expression that is written out in full, or `undefined` for one that is computed. */
export function readLiteral(node: ESTree.Node | null): Literal | undefined {
  switch (node?.type) {
    case 'Literal':
      return ['string', 'number', 'boolean'].includes(typeof node.value)
        ? (node.value as Literal)
        : undefined;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
    case 'UnaryExpression': {
      const value = readLiteral(node.argument);
      return node.operator === '-' && typeof value === 'number' ? -value : undefined;
    }
    case 'ArrayExpression': {
      const items = node.elements.map(readLiteral);
      return items.every((item) => item !== undefined) ? items : undefined;
    }
    case 'ObjectExpression': {
      const entries = node.properties.map((one) => [
        keyOf(one),
        'value' in one ? readLiteral(one.value) : undefined,
      ]);
      return entries.some((entry) => entry.includes(undefined))
        ? undefined
        : (Object.fromEntries(entries) as Literal);
    }
    default:
      return undefined;
  }
}

export function readAttribute({ value }: ESTree.JSXAttribute): Literal | undefined {
  if (!value) return true;
  if (value.type === 'Literal') return decodeHTMLStrict(value.value);
  return value.type === 'JSXExpressionContainer' ? readLiteral(value.expression) : undefined;
}

export const printKey = (name: string, quote: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? name : printLiteral(name, quote);

export function printLiteral(value: Literal, quote: string): string {
  if (typeof value === 'string') {
    const json = JSON.stringify(value).replace(
      /[\u2028\u2029]/g,
      (sign) => `\\u${sign.charCodeAt(0).toString(16)}`,
    );
    return quote === '"' ? json : `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  }
  if (typeof value === 'boolean' || Number.isFinite(value)) return JSON.stringify(value);
  if (isList(value)) return `[${value.map((item) => printLiteral(item, quote)).join(', ')}]`;
  if (typeof value !== 'object' || value === null)
    throw new EditError(`${String(value)} cannot be written as a value.`);
  const members = Object.entries(value).map(
    ([name, item]) => `${printKey(name, quote)}: ${printLiteral(item, quote)}`,
  );
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** JSX gives these a meaning of their own, or cannot hold them. */
const NOT_PLAIN = /[&\p{Cc}\p{Cs}\u2028\u2029]/u;

/** What follows an attribute's `=`. `mark` is its quotation mark, and `quote` that of the file's strings. */
export function printAttributeValue(value: Literal, quote: string, mark = '"'): string {
  const isPlain = typeof value === 'string' && !NOT_PLAIN.test(value) && !value.includes(mark);
  return isPlain ? mark + value + mark : `{${printLiteral(value, quote)}}`;
}

export function printAttribute(name: string, value: Literal, quote: string): string {
  if (!/^[a-z_$][\w$-]*$/i.test(name)) throw new EditError(`"${name}" is not a name that a prop can have.`);
  return value === true ? name : `${name}=${printAttributeValue(value, quote)}`;
}

/** Text as a child of an element. */
export const printText = (text: string, quote: string): string =>
  text === '' || text !== text.trim() || NOT_PLAIN.test(text) || /[<>{}]/.test(text)
    ? `{${printLiteral(text, quote)}}`
    : text;
