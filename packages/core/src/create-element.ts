import {
  createElement as reactCreateElement,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { recordSource, type JsxSource } from './collect/source-positions.ts';

/** React's `createElement`, keeping the source position. JSX compilers call it for a `key` written after a spread. */
export function createElement(
  type: ElementType,
  config: object | null,
  ...children: ReactNode[]
): ReactElement {
  const element = reactCreateElement(type, config, ...children);
  recordSource(element, (config as { __source?: JsxSource } | null)?.__source);
  return element;
}
