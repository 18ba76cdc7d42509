import { Children, cloneElement, Fragment, isValidElement, type ReactNode } from 'react';
import { isSpace, splitText } from './split-text.ts';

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
      if (!unit || isSpace(text)) return child;
      const pieces = splitText(text, unit).map((piece, index) =>
        isSpace(piece) ? (
          piece
        ) : (
          <span key={index} data-sw-part="">
            {piece}
          </span>
        ),
      );
      // As one, or a flex box around it would drop the spaces.
      return <span>{pieces}</span>;
    }
    if (!isValidElement<{ children?: ReactNode }>(child)) return child;
    const { type, props } = child;
    const isOpen = type === Fragment || (typeof type === 'string' && !WHOLE_TAGS.has(type));
    if (!isOpen || 'dangerouslySetInnerHTML' in props) return <span data-sw-part="">{child}</span>;
    if (props.children === undefined || type === 'style' || type === 'script') return child;
    return cloneElement(child, undefined, markParts(props.children, unit));
  });
}
