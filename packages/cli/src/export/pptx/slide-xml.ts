import type { Bitmap, Cell, PanelItem, PictureItem, Slide, TableItem, TextItem } from './slide-model.ts';
import { boundsOf, paragraphsXml, type SlideContext } from './text-xml.ts';
import { fillXml, lineXml, NAMESPACES, placeXml, shapeTreeXml, xml, type Xml } from './xml.ts';

export interface ShapeContext extends SlideContext {
  /** Adds a bitmap to the file, and gives the id by which this slide knows it. */
  embed(bitmap: Bitmap): string;
}

const RECTANGLE = xml`<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`;
const DECORATIVE = xml`<a:extLst><a:ext uri="{C183D7F6-B498-43B3-948B-1728B52AA6E4}">
  <alt:decorative xmlns:alt="http://schemas.microsoft.com/office/drawing/2017/decorative" val="1"/>
  </a:ext></a:extLst>`;
const ANCHORS: Partial<Record<string, string>> = { middle: 'ctr', bottom: 'b' };

const wordsOf = ({ paragraphs }: TextItem): string =>
  paragraphs.map(({ runs }) => runs.map(({ text }) => text).join('')).join(' ');

/** A slide puts the baseline four fifths down a line. CSS puts it about 0.36 em below the middle. */
function baselineShiftOf({ paragraphs: [first] }: TextItem): number {
  return 0.36 * first!.runs[0]!.size - 0.3 * first!.lineHeight;
}

function textXml(item: TextItem, id: number, isTitle: boolean, context: SlideContext): Xml {
  const bounds = boundsOf(item.paragraphs);
  const box = { ...bounds, top: bounds.top + baselineShiftOf(item) };
  const role = isTitle
    ? xml`<p:cNvSpPr/><p:nvPr><p:ph type="title"/></p:nvPr>`
    : xml`<p:cNvSpPr txBox="1"/><p:nvPr/>`;
  const wrap = item.paragraphs.some(({ wraps }) => wraps) ? 'square' : 'none';
  return xml`<p:sp>
    <p:nvSpPr><p:cNvPr id="${id}" name="${isTitle ? 'Title' : `Text ${id}`}"/>${role}</p:nvSpPr>
    <p:spPr><a:xfrm>${placeXml(box, context.unit)}</a:xfrm>${RECTANGLE}</p:spPr>
    <p:txBody>
      <a:bodyPr wrap="${wrap}" lIns="0" tIns="0" rIns="0" bIns="0" anchor="t"><a:noAutofit/></a:bodyPr>
      ${paragraphsXml(item.paragraphs, context)}
    </p:txBody></p:sp>`;
}

/** A title that the slide does not show is set above it, where the outline and screen readers still find it. */
const unseenTitleXml = (title: string, id: number): Xml => xml`<p:sp>
  <p:nvSpPr><p:cNvPr id="${id}" name="Title"/><p:cNvSpPr/><p:nvPr><p:ph type="title"/></p:nvPr></p:nvSpPr>
  <p:spPr><a:xfrm><a:off x="0" y="-1000000"/><a:ext cx="12000000" cy="800000"/></a:xfrm></p:spPr>
  <p:txBody><a:bodyPr anchor="b"/><a:p><a:r><a:t>${title}</a:t></a:r></a:p></p:txBody></p:sp>`;

function panelXml({ box, fill, radius, outline }: PanelItem, id: number, { unit }: SlideContext): Xml {
  const rounding = Math.min(radius / Math.max(Math.min(box.width, box.height), 1), 0.5) * 100_000;
  return xml`<p:sp>
    <p:nvSpPr><p:cNvPr id="${id}" name="Panel ${id}">${DECORATIVE}</p:cNvPr><p:cNvSpPr/><p:nvPr/></p:nvSpPr>
    <p:spPr>
      <a:xfrm>${placeXml(box, unit)}</a:xfrm>
      <a:prstGeom prst="roundRect"><a:avLst><a:gd name="adj" fmla="val ${rounding}"/></a:avLst></a:prstGeom>
      ${fillXml(fill)}${lineXml('ln', outline, unit)}
    </p:spPr></p:sp>`;
}

const stretched = (bitmap: Bitmap, context: ShapeContext): Xml =>
  xml`<a:blip r:embed="${context.embed(bitmap)}"/><a:stretch><a:fillRect/></a:stretch>`;

function pictureXml({ box, bitmap, alt, link }: PictureItem, id: number, context: ShapeContext): Xml {
  const target = context.linkTo(link);
  return xml`<p:pic>
    <p:nvPicPr>
      <p:cNvPr id="${id}" name="Picture ${id}" descr="${alt}">
        ${target && xml`<a:hlinkClick ${target}/>`}${!alt && DECORATIVE}
      </p:cNvPr>
      <p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr><p:nvPr/>
    </p:nvPicPr>
    <p:blipFill>${stretched(bitmap, context)}</p:blipFill>
    <p:spPr><a:xfrm>${placeXml(box, context.unit)}</a:xfrm>${RECTANGLE}</p:spPr></p:pic>`;
}

function cellXml({ paragraphs, padding, borders, fill, verticalAlign }: Cell, context: SlideContext): Xml {
  const [left, right, top, bottom] = padding.map((pixels) => pixels * context.unit);
  const lines = ['lnL', 'lnR', 'lnT', 'lnB'].map((tag, side) => lineXml(tag, borders[side], context.unit));
  return xml`<a:tc>
    <a:txBody><a:bodyPr/>${paragraphsXml(paragraphs, context)}</a:txBody>
    <a:tcPr marL="${left}" marR="${right}" marT="${top}" marB="${bottom}" anchor="${ANCHORS[verticalAlign] ?? 't'}">
      ${lines}${fillXml(fill)}
    </a:tcPr></a:tc>`;
}

function tableXml({ box, hasHeader, columnWidths, rows }: TableItem, id: number, context: SlideContext): Xml {
  const { unit } = context;
  const written = rows.map(({ height, cells }, row) => {
    // Two cells share the line between them, and the lower one's word on it counts.
    const shared = cells.map((cell, column) => {
      const above = rows[row - 1]?.cells[column]?.borders[3];
      return { ...cell, borders: cell.borders.with(2, cell.borders[2] ?? above) };
    });
    return xml`<a:tr h="${height * unit}">${shared.map((cell) => cellXml(cell, context))}</a:tr>`;
  });
  return xml`<p:graphicFrame>
    <p:nvGraphicFramePr><p:cNvPr id="${id}" name="Table ${id}"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>
    <p:xfrm>${placeXml(box, unit)}</p:xfrm>
    <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/table"><a:tbl>
      <a:tblPr firstRow="${Number(hasHeader)}"/>
      <a:tblGrid>${columnWidths.map((width) => xml`<a:gridCol w="${width * unit}"/>`)}</a:tblGrid>
      ${written}
    </a:tbl></a:graphicData></a:graphic></p:graphicFrame>`;
}

/** The text that says the scene's title, or else its first heading. */
export function titleItemOf({ items, title }: Slide): TextItem | undefined {
  const texts = items.filter((item) => item.kind === 'text');
  return texts.find((item) => wordsOf(item) === title) ?? texts.find(({ isHeading }) => isHeading);
}

export function slideXml(slide: Slide, context: ShapeContext): Xml {
  const { items, title, background } = slide;
  const titleItem = titleItemOf(slide);
  const shapes = items.map((item, index) => {
    const id = index + 3;
    if (item.kind === 'text') return textXml(item, id, item === titleItem, context);
    if (item.kind === 'panel') return panelXml(item, id, context);
    return item.kind === 'table' ? tableXml(item, id, context) : pictureXml(item, id, context);
  });
  const fill =
    'hex' in background
      ? fillXml(background)
      : xml`<a:blipFill>${stretched(background, context)}</a:blipFill>`;
  return xml`<p:sld ${NAMESPACES}><p:cSld>
    <p:bg><p:bgPr>${fill}<a:effectLst/></p:bgPr></p:bg>
    ${shapeTreeXml([!titleItem && title && unseenTitleXml(title, 2), shapes])}
    </p:cSld><p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr></p:sld>`;
}
