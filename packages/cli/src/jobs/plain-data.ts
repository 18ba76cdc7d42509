import { isValidElement } from 'react';

const INLINE_TAG = /^(a|abbr|b|code|em|i|kbd|mark|s|small|span|strong|sub|sup|u)$/;

/** The text written in some JSX. What its components would render is not known. */
function textOf(node: unknown): string {
  if (typeof node === 'string' || typeof node === 'number') return String(node);
  if (Array.isArray(node)) return node.map(textOf).join('');
  if (!isValidElement<{ children?: unknown }>(node)) return '';
  const text = textOf(node.props.children);
  return typeof node.type === 'string' && !INLINE_TAG.test(node.type) ? ` ${text} ` : text;
}

const isJsx = (value: unknown): boolean =>
  isValidElement(value) || (Array.isArray(value) && value.some(isJsx));

/** A value that can be printed as JSON: JSX becomes its text, and functions and cycles are left out. */
export function toPlainData(value: unknown, ancestors: readonly unknown[] = []): unknown {
  if (typeof value === 'function' || typeof value === 'symbol' || ancestors.includes(value)) return undefined;
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (isJsx(value)) return textOf(value).replace(/\s+/g, ' ').trim();
  const path = [...ancestors, value];
  if (Symbol.iterator in value)
    return Array.from(value as Iterable<unknown>, (item) => toPlainData(item, path));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlainData(item, path)]));
}
