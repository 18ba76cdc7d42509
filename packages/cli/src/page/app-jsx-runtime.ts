// React's JSX runtime in an app that the Vite plugin builds. An image shows its compressed copy, if the build made one.
import { jsx as reactJsx, jsxs as reactJsxs } from 'react/jsx-runtime';
import { withCopy } from './image-copy.ts';

export { Fragment } from 'react/jsx-runtime';

const appProps = (type: unknown, props: unknown): unknown =>
  type === 'img' && props ? withCopy(props) : props;

export const jsx: typeof reactJsx = (type, props, key) => reactJsx(type, appProps(type, props), key);

export const jsxs: typeof reactJsxs = (type, props, key) => reactJsxs(type, appProps(type, props), key);
