import { createElement, isValidElement, type ComponentType, type ReactNode } from 'react';

/** `memo` and `lazy` make components that are objects. */
const isComponent = (value: unknown): value is ComponentType =>
  typeof value === 'function' ||
  (typeof value === 'object' && value !== null && '$$typeof' in value && !isValidElement(value));

/** What to render for a story file's default export, or `undefined` if it is neither a component nor JSX. */
export function contentOf(exported: unknown): ReactNode {
  if (isComponent(exported)) return createElement(exported);
  return isValidElement(exported) || Array.isArray(exported) ? (exported as ReactNode) : undefined;
}
