import { alphaOf, hexOf, type Paint } from '../paint.ts';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** XML cannot hold control characters or half a surrogate pair in any form. */
const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Escapes text for use in an element or an attribute. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => ENTITIES[character]!).replace(UNWRITABLE, '\ufffd');

/** To a thousandth of a pixel, and as short as it can be written. */
export const round = (value: number): number => Math.round(value * 1000) / 1000 || 0;

/** An element. Attributes are escaped here; `content` is markup. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  let open = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined)
      open += ` ${key}="${typeof value === 'number' ? round(value) : escapeXml(value)}"`;
  }
  return content === undefined ? `${open}/>` : `${open}>${content}</${name}>`;
}

/** `undefined` for 1, which needs no attribute. */
export const unlessOpaque = (opacity = 1): number | undefined => (opacity < 1 ? opacity : undefined);

/** The attributes that give `fill` or `stroke` a paint. */
export function paintAttributes(part: 'fill' | 'stroke', paint: Paint | undefined): Attributes {
  if (paint === undefined) return { [part]: 'none' };
  return { [part]: hexOf(paint), [`${part}-opacity`]: unlessOpaque(alphaOf(paint)) };
}
