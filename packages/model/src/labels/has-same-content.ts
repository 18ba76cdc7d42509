import { Children, isValidElement, type ReactNode } from 'react';
import type { LabelProps } from '../elements/label.ts';

/** The text in some JSX, and the plain props of its elements, which is as much as can be told without rendering. */
function wordsOf(content: ReactNode): unknown[] {
  return Children.toArray(content).map((child) => {
    if (!isValidElement<{ children?: ReactNode }>(child)) return typeof child === 'object' ? null : child;
    const { children, ...props } = child.props;
    return [Object.values(props).filter((value) => typeof value !== 'object'), wordsOf(children)];
  });
}

export const contentOf = ({ children, text }: LabelProps): ReactNode => children ?? text;

export function hasSameContent(a: LabelProps, b: LabelProps): boolean {
  const [first, second] = [contentOf(a), contentOf(b)];
  return first === second || JSON.stringify(wordsOf(first)) === JSON.stringify(wordsOf(second));
}
