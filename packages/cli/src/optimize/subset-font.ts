import { decodeHTML } from 'entities';
import { posix } from 'node:path';
import type { BundledSite } from '../site/bundle-site.ts';
import { LATIN_FONT } from '../site/page-html.ts';
import { bytesOf } from '../site/write-site.ts';
import { hashOf, openCache } from './cache.ts';

/** What that part has beyond ASCII. */
const LATIN_EXTRAS =
  /[\u00a0-\u00ff\u0152\u0153\u2010-\u2014\u2018-\u201a\u201c-\u201e\u2022\u2026\u20ac\u2122\u2212]/g;
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/**
 * Adds a cut of the bundled font with only ASCII and the Latin characters that the story was seen to use. It is
 * declared last, so a browser fetches the whole part only for another character, such as one that a visitor types.
 * Returns its path and its style element, or nothing for a story whose figures fetch the whole part anyway.
 */
export async function addFontSubset({
  files,
  entry,
  preloads,
  prepared,
}: BundledSite): Promise<{ path: string; style: string } | undefined> {
  const latin = [...files.keys()].find((name) => LATIN_FONT.test(name));
  const html = prepared.prerendered?.html;
  if (latin === undefined || html === undefined) return undefined;
  if ([entry, ...preloads].some((name) => bytesOf(files.get(name)!).includes(posix.basename(latin))))
    return undefined;

  const extras = [...new Set(decodeHTML(html).match(LATIN_EXTRAS))].sort();
  const text = ASCII + extras.join('');
  const font = bytesOf(files.get(latin)!);
  const contents = await openCache().get(['font subset 1', font, text], async () => {
    const { default: subsetFont } = await import('subset-font');
    return subsetFont(font, text, { targetFormat: 'woff2' });
  });
  const path = `assets/inter-latin-subset-${hashOf([contents]).slice(0, 10)}.woff2`;
  files.set(path, { contents });
  const ranges = ['U+0-7E', ...extras.map((character) => `U+${character.charCodeAt(0).toString(16)}`)];
  // It is preloaded and comes with the poster. A stand-in font for that moment would make the headline jump.
  const face = `font-family:"Inter Variable";font-display:block;font-weight:100 900;src:url(./${path});unicode-range:${ranges.join()}`;
  return { path, style: `<style>@font-face{${face}}</style>` };
}
