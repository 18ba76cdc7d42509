import { readFile } from 'node:fs/promises';
import { fontParts, FONT_NAME, isUsedBy } from '../text/font.ts';
import type { Typeface } from '../text/typeface.ts';
import { escapeXml, tag } from './markup.ts';

/** Reads a file by its URL. */
export type LoadFile = (url: string) => Promise<ArrayBuffer>;

const SIGNATURES = [
  [/^.PNG/s, 'image/png'],
  [/^\xff\xd8/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF....WEBP/s, 'image/webp'],
  [/^....ftypavi/s, 'image/avif'],
  [/<svg[\s>]/, 'image/svg+xml'],
] as const;

/** An image as a `data:` URL. */
export async function embedImage(url: string, load: LoadFile): Promise<string> {
  if (url.startsWith('data:')) return url;
  const bytes = Buffer.from(await load(url));
  const opening = bytes.toString('latin1', 0, 4096);
  const type = SIGNATURES.find(([signature]) => signature.test(opening))?.[1];
  if (!type || /^\s*<(!doctype )?html/i.test(opening)) throw new Error('it is not an image');
  return `data:${type};base64,${bytes.toString('base64')}`;
}

/** A style sheet for the fonts of themes, which holds their files or else links to them. */
export function typefaceStyles(typefaces: readonly Typeface[], embeds: boolean): string {
  const faces = typefaces.flatMap(({ family, files }) =>
    files.map(({ url, bytes, weight }) => {
      const source = embeds
        ? `data:font/sfnt;base64,${Buffer.from(bytes).toString('base64')}`
        : url.replace(/[\s"'()\\]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
      return `@font-face{font-family:'${family}';font-weight:${weight};src:url(${escapeXml(source)})}`;
    }),
  );
  return faces.length > 0 ? tag('style', {}, [...new Set(faces)].join('')) : '';
}

/** A style sheet that holds the parts of the bundled font that `text` needs. */
export async function embedFont(text: string): Promise<string> {
  const faces = fontParts()
    .filter((part) => isUsedBy(part, text))
    .map(async ({ url, range }) => {
      const source = `url(data:font/woff2;base64,${await readFile(url, 'base64')})`;
      return `@font-face{font-family:'${FONT_NAME}';font-weight:100 900;unicode-range:${range};src:${source}}`;
    });
  return faces.length > 0 ? tag('style', {}, (await Promise.all(faces)).join('')) : '';
}
