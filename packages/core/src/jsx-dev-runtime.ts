import { jsxDEV as reactJsxDEV } from 'react/jsx-dev-runtime';
import { recordSource } from './collect/source-positions.ts';

export { Fragment, type JSX } from 'react/jsx-dev-runtime';

/** React's `jsxDEV`, keeping the source position that React discards, for diagnostics. */
export const jsxDEV: typeof reactJsxDEV = (type, props, key, isStatic, source, self) => {
  const element = reactJsxDEV(type, props, key, isStatic, source, self);
  recordSource(element, source);
  return element;
};
