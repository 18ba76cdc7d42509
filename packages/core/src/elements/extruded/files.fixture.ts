import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** A font of one weight. */
export function notoSans(script: 'latin' | 'devanagari', format: 'woff' | 'woff2'): Buffer {
  const file = `@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-${script}-700-normal.${format}`;
  return readFileSync(createRequire(import.meta.url).resolve(file));
}

export const svg = (body: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10">${body}</svg>`;
