import type { CSSProperties } from 'react';

/** What every component that makes DOM takes. */
export interface DomProps {
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
}

/** The author's `className` and `style`, with ours. */
export function domProps(
  ownClass: string,
  { className, style }: DomProps,
  ownStyle?: CSSProperties,
): DomProps {
  return { className: className ? `${ownClass} ${className}` : ownClass, style: { ...ownStyle, ...style } };
}
