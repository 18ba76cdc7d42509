import type { Appearance, ExpandContext } from '@scenewright/core';
import type { FontWeight } from '../marks.ts';
import type { Theme } from '../themes.ts';
import { FONT_FAMILY } from './font.ts';

/** Runs of characters: the first one's code, then each one's advance in hundredths of an em. */
export type Advances = readonly (readonly number[])[];

/** One file of a theme's font. */
export interface FontFile {
  readonly url: string;
  readonly bytes: ArrayBuffer;
  /** The weights that it has, as CSS writes them. */
  readonly weight: string;
}

/** A theme's own font, loaded and measured. */
export interface Typeface {
  /** Its CSS name, which follows from its files' content. */
  readonly family: string;
  readonly files: readonly FontFile[];
  readonly advances: Readonly<Record<FontWeight, Advances>>;
}

const typefaces = new WeakMap<Theme, Typeface>();
let measured: Typeface | undefined;

/** `undefined` for a theme that has no font of its own, or whose font failed. */
export const typefaceOf = (theme: Theme | undefined): Typeface | undefined => theme && typefaces.get(theme);

/** The CSS `font-family` of text in a typeface. Inter supplies the characters that it lacks. */
export const familyOf = (typeface: Typeface | undefined): string =>
  typeface ? `'${typeface.family}', ${FONT_FAMILY}` : FONT_FAMILY;

/** The typeface that text is being measured in, if that is not Inter. */
export const measuredTypeface = (): Typeface | undefined => measured;

/** Runs a synchronous function in which `measureText`, `wrapText` and `truncateText` use a theme's font. */
export function inFontOf<Result>(theme: Theme | undefined, run: () => Result): Result {
  const outer = measured;
  measured = typefaceOf(theme);
  try {
    return run();
  } finally {
    measured = outer;
  }
}

/** Loads the fonts that a figure's `theme` names in any of its scenes. Await it in `expand`, before measuring. */
export async function loadThemeFonts(
  appearances: readonly Appearance[],
  context: ExpandContext,
): Promise<void> {
  const loading = new Map<string, Promise<Typeface | undefined>>();
  for (const appearance of appearances) {
    const theme = appearance.node.props.theme as Theme | undefined;
    if (!theme?.font) continue;
    const { loadTypeface } = await import('./load-typeface.ts');
    const key = JSON.stringify(theme.font);
    if (!loading.has(key)) loading.set(key, loadTypeface(theme.font, appearance, context));
    const typeface = await loading.get(key);
    if (typeface) typefaces.set(theme, typeface);
  }
}
