import { Children, cloneElement, Fragment, isValidElement, type ReactNode } from 'react';
import { splitText } from './split-text.ts';

/** Tags whose children are not running text. */
const WHOLE_TAGS = new Set(
  'img svg math picture video canvas iframe input select textarea button'.split(' '),
);

export const PART_SELECTOR = '[data-sw-part]';

/**
 * Puts each word or character in a span, or with no `unit` leaves the text as it is. The spans are inline, so lines
 * break and letters kern as they did. A picture, a control or a component is one part, and keeps its state throughout.
 */
export function markParts(children: ReactNode, unit: 'word' | 'character' | undefined): ReactNode {
  return Children.map(children, (child) => {
    if (typeof child === 'string' || typeof child === 'number') {
      const text = String(child);
      const rest = text.trimStart();
      if (!unit || rest === '') return child;
      // As one, or a flex box around it would take each part for an item.
      return (
        <span>
          {text.slice(0, -rest.length)}
          {splitText(rest, unit).map((piece, index) => (
            <span key={index} data-sw-part="">
              {piece}
            </span>
          ))}
        </span>
      );
    }
    if (!isValidElement<{ children?: ReactNode }>(child)) return child;
    const { type, props } = child;
    const isOpen = type === Fragment || (typeof type === 'string' && !WHOLE_TAGS.has(type));
    if (!isOpen || 'dangerouslySetInnerHTML' in props) return <span data-sw-part="">{child}</span>;
    if (props.children === undefined || type === 'style' || type === 'script') return child;
    return cloneElement(child, undefined, markParts(props.children, unit));
  });
}

/** How much text `markParts` can reach. */
export function lengthOf(children: ReactNode): number {
  return Children.toArray(children).reduce<number>((sum, child) => {
    if (isValidElement<{ children?: ReactNode }>(child))
      return sum + (typeof child.type === 'function' ? 0 : lengthOf(child.props.children));
    return sum + (typeof child === 'string' ? child.length : 0);
  }, 0);
}
