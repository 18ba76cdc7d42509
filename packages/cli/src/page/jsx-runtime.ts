// A built site's JSX runtime. A URL may be computed while rendering, so this is the one place that sees them all.
import {
  createElement as reactCreateElement,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { jsx as reactJsx, jsxs as reactJsxs } from 'react/jsx-runtime';
import { withCopy } from 'scenewright:text-images';
import { rebaseProps } from './public-urls.ts';

export { Fragment } from 'react/jsx-runtime';

/** A DOM element's props in a built site. An image shows its compressed copy, if the build made one. */
function siteProps<Given>(type: unknown, given: Given): Given {
  const props = rebaseProps(type, given);
  return type === 'img' && props ? withCopy(props) : props;
}

export const jsx: typeof reactJsx = (type, props, key) => reactJsx(type, siteProps(type, props), key);

export const jsxs: typeof reactJsxs = (type, props, key) => reactJsxs(type, siteProps(type, props), key);

/** What JSX compiles to when a `key` follows a spread. */
export const createElement = (
  type: ElementType,
  props: object | null,
  ...children: ReactNode[]
): ReactElement => reactCreateElement(type, siteProps(type, props), ...children);
