import { describeError, type Appearance, type ExpandContext } from '@scenewright/core';
import type { Theme } from '../themes.ts';
import type { FontWidths } from './read-widths.ts';
import type { FontFile, Typeface } from './typeface.ts';

/** Well above a Chinese font with all its weights. */
const MAX_FONT_BYTES = 50e6;
/** How much wider a browser may make letters that it has to thicken itself. */
const FALSE_BOLD = 1.03;

/** The families that the page's document has been given. */
const added = new Map<string, Promise<unknown>>();

/** FNV-1a, with the length. `crypto.subtle` is missing from pages served over plain HTTP. */
function hashOf(bytes: ArrayBuffer): string {
  const hash = new Uint8Array(bytes).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return `${(hash >>> 0).toString(36)}-${bytes.byteLength.toString(36)}`;
}

async function readFile(url: string, context: ExpandContext) {
  try {
    const bytes = await context.load(url, MAX_FONT_BYTES);
    const hash = hashOf(bytes);
    // A build stores the widths, so that its page needs no font parser.
    const widths = await context.cached(
      { fontWidths: hash, version: 1 },
      async (): Promise<FontWidths | null> => (await import('./read-widths.ts')).readWidths(bytes),
    );
    if (!widths) throw new Error('it is not a whole .ttf, .otf, .woff or .woff2 font');
    return { url, bytes, hash, widths };
  } catch (cause) {
    throw new Error(`the font "${url.slice(0, 200)}" could not be loaded: ${describeError(cause)}`, {
      cause,
    });
  }
}

async function addToDocument({ family, files }: Typeface): Promise<void> {
  const faces = files.map(({ bytes, weight }) => new FontFace(family, bytes, { weight }).load());
  for (const face of await Promise.all(faces)) document.fonts.add(face);
}

async function readTypeface(font: NonNullable<Theme['font']>, context: ExpandContext): Promise<Typeface> {
  const urls = typeof font === 'string' ? { regular: font } : font;
  const [regular, bold] = await Promise.all([
    readFile(urls.regular, context),
    urls.bold === undefined ? undefined : readFile(urls.bold, context),
  ]);
  const { isVariable, advances } = regular.widths;
  const fileOf = ({ url, bytes }: typeof regular, weight: string): FontFile => ({ url, bytes, weight });
  const thickened = () =>
    advances[400].map((run) => run.map((value, at) => (at > 0 ? value * FALSE_BOLD : value)));
  return {
    family: `Scenewright ${regular.hash}${bold ? ` ${bold.hash}` : ''}`,
    files: bold
      ? [fileOf(regular, '400'), fileOf(bold, '600')]
      : [fileOf(regular, isVariable ? '100 900' : '400')],
    advances: {
      400: advances[400],
      600: bold?.widths.advances[600] ?? (isVariable ? advances[600] : thickened()),
    },
  };
}

/** Loads and measures a theme's font, and in a browser makes it ready to draw. A failure is reported. */
export async function loadTypeface(
  font: NonNullable<Theme['font']>,
  appearance: Appearance,
  context: ExpandContext,
): Promise<Typeface | undefined> {
  try {
    const typeface = await readTypeface(font, context);
    if (typeof FontFace !== 'undefined' && !added.has(typeface.family))
      added.set(typeface.family, addToDocument(typeface));
    await added.get(typeface.family);
    return typeface;
  } catch (error) {
    const message = `${describeError(error)}. The text is set in Inter.`;
    appearance.report({ code: 'asset-failed', message, fix: 'Check theme.font.' });
    return undefined;
  }
}
