export const FONT_NAME = 'Scenewright Inter';

/** The CSS `font-family` of all text in marks. The viewer's own fonts supply the scripts that Inter lacks. */
export const FONT_FAMILY = `'${FONT_NAME}', 'Inter Variable', Inter, system-ui, sans-serif`;

/** A part of the bundled font, and the characters that it has, as a CSS `unicode-range`. */
export interface FontPart {
  readonly url: URL;
  readonly range: string;
}

/** Latin comes first. Each URL is written out, so that bundlers find its file. */
export const fontParts = (): FontPart[] => [
  {
    url: new URL('../../fonts/inter-latin.woff2', import.meta.url),
    range:
      'U+0-FF,U+131,U+152-153,U+2BB-2BC,U+2C6,U+2DA,U+2DC,U+2000-206F,U+20AC,U+2122,U+2191,U+2193,U+2212,U+2215',
  },
  {
    url: new URL('../../fonts/inter-latin-ext.woff2', import.meta.url),
    range: 'U+100-130,U+132-151,U+154-2BA,U+1E00-1E9F,U+20A0-20AB,U+20AD-20C0',
  },
  {
    url: new URL('../../fonts/inter-cyrillic.woff2', import.meta.url),
    range: 'U+301,U+400-45F,U+490-491,U+2116',
  },
  { url: new URL('../../fonts/inter-greek.woff2', import.meta.url), range: 'U+370-3FF' },
  { url: new URL('../../fonts/inter-vietnamese.woff2', import.meta.url), range: 'U+1EA0-1EF9' },
];

/** Whether `text` has a character of this part. */
export function isUsedBy({ range }: FontPart, text: string): boolean {
  return new RegExp(`[${range.replace(/[0-9A-F]+/g, '\\u{$&}').replace(/U\+|,/g, '')}]`, 'u').test(text);
}

/** A document's fonts are the page's, so these are too. */
let faces: { readonly part: FontPart; readonly face: FontFace }[] | undefined;

/** Loads the parts of the font that `text` needs. Gives `undefined` if there is nothing to wait for. */
export function loadFont(text = 'a'): Promise<unknown> | undefined {
  if (typeof FontFace === 'undefined') return undefined;
  faces ??= fontParts().map((part) => {
    const face = new FontFace(FONT_NAME, `url("${part.url.href}")`, {
      weight: '100 900',
      unicodeRange: part.range,
    });
    document.fonts.add(face);
    return { part, face };
  });
  if (faces[0]!.face.status === 'loaded' && !/[^ -ÿ]/.test(text)) return undefined;
  const awaited = faces.filter(
    ({ part, face }) => (face.status === 'unloaded' || face.status === 'loading') && isUsedBy(part, text),
  );
  // A part that fails is not an error: the browser logs it, and the next family takes over.
  return awaited.length > 0 ? Promise.allSettled(awaited.map(({ face }) => face.load())) : undefined;
}
