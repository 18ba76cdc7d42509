import type { Box, Color, Line } from './slide-model.ts';

/** Markup, as against text that has yet to be escaped. */
export class Xml {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

type Part = Xml | string | number | false | undefined | readonly Part[];

/** XML 1.0 has no way to write most control characters, or half of a surrogate pair. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function write(part: Part): string {
  if (part instanceof Xml) return part.markup;
  if (typeof part === 'object') return part.map(write).join('');
  if (typeof part === 'number') return String(Math.round(part));
  return (part || '').replace(UNWRITABLE, '').replace(/[&<>"\n]/g, (one) => `&#${one.charCodeAt(0)};`);
}

/** A template in which text is escaped, numbers are rounded, and the indentation between tags is dropped. */
export function xml(strings: TemplateStringsArray, ...parts: Part[]): Xml {
  const pieces = strings.map((piece) =>
    piece.replace(/(?<=^|>)\n\s*|\n\s*(?=<|$)/g, '').replace(/\n\s*/g, ' '),
  );
  return new Xml(pieces.map((piece, index) => piece + write(parts[index])).join(''));
}

export const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';

export const NAMESPACES = xml`xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:r="${OFFICE}/relationships" xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"`;

/** English Metric Units, in which a slide is measured. */
export const EMU_PER_POINT = 12_700;

export function fillXml({ hex, alpha }: Color): Xml {
  if (alpha === 0) return xml`<a:noFill/>`;
  const fade = alpha < 1 && xml`<a:alpha val="${alpha * 100_000}"/>`;
  return xml`<a:solidFill><a:srgbClr val="${hex}">${fade}</a:srgbClr></a:solidFill>`;
}

/** `unit` is how many EMU a pixel has. */
export const lineXml = (tag: string, line: Line | undefined, unit: number): Xml =>
  xml`<a:${tag} w="${(line?.width ?? 0) * unit}">${line ? fillXml(line.color) : xml`<a:noFill/>`}</a:${tag}>`;

export const placeXml = ({ left, top, width, height }: Box, unit: number): Xml =>
  xml`<a:off x="${left * unit}" y="${top * unit}"/><a:ext cx="${width * unit}" cy="${height * unit}"/>`;

export const shapeTreeXml = (shapes: Part): Xml =>
  xml`<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${shapes}</p:spTree>`;
