import type { Oklab } from 'culori/fn';
import { commonColorToOklab } from './common-color.ts';

type Reader = (css: string) => Oklab | undefined;

let fullReader: Reader | undefined;
let unread = 0;

/** A colour in OKLab, by the reader of all CSS if it is here, and else by that of the common colours. */
export function toOklab(css: string): Oklab | undefined {
  if (fullReader) return fullReader(css);
  const color = commonColorToOklab(css);
  // Every other colour is a function.
  if (!color && css.includes('(')) unread++;
  return color;
}

/** How often text was refused that the full reader might have read. Work during which this grew must be done again. */
export const countUnreadColors = (): number => unread;

export function setFullReader(reader: Reader): void {
  fullReader = reader;
}
