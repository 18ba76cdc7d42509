import type { ElementDefinition } from '@scenewright/core';
import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';

export type AuthoredElement = ReactElement<Readonly<Record<string, unknown>>>;

/** Children as they were written, through arrays and fragments. What components will render is not among them. */
export function authoredChildren(children: ReactNode): (AuthoredElement | string)[] {
  if (Array.isArray(children)) return children.flatMap(authoredChildren);
  if (typeof children === 'string' || typeof children === 'number') return [String(children)];
  if (!isValidElement<AuthoredElement['props']>(children)) return [];
  return children.type === Fragment ? authoredChildren(children.props.children as ReactNode) : [children];
}

/** The definition of a scene element, such as a `Diagram` or a `Box`; `undefined` for anything else. */
export function definitionOf(child: unknown): ElementDefinition | undefined {
  return isValidElement(child) ? (child.type as { definition?: ElementDefinition }).definition : undefined;
}

const DEEPEST = 16;

/** All the text and numbers written in some JSX, props included: a cheap sign that it says something else. */
export function fingerprintOf(value: unknown, depth = 0): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return String(value);
  const parts = isValidElement<object>(value)
    ? Object.values(value.props)
    : Array.isArray(value)
      ? value
      : [];
  return depth < DEEPEST ? parts.map((part) => fingerprintOf(part, depth + 1)).join() : '';
}
