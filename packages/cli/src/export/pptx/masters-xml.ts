import type { Viewport } from '@scenewright/compiler';
import type { Box } from './slide-model.ts';
import { NAMESPACES, placeXml, shapeTreeXml, xml, type Xml } from './xml.ts';

/** What a slide or a text that is added later starts with. */
export interface Look {
  readonly paper: string;
  readonly ink: string;
  readonly link: string;
  readonly font: string;
}

export const NOTES_LOOK: Look = { paper: 'FFFFFF', ink: '000000', link: '2563EB', font: 'Arial' };

/** A page of notes, in EMU. */
export const NOTES_PAGE = { width: 6_858_000, height: 9_144_000 };

const ACCENTS = ['3B82F6', 'F59E0B', '10B981', 'EF4444', '8B5CF6', '06B6D4'];

const COLOR_MAP = xml`<p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" accent1="accent1" accent2="accent2" accent3="accent3" accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" folHlink="folHlink"/>`;

export function themeXml({ paper, ink, link, font }: Look): Xml {
  const accents = Object.fromEntries(ACCENTS.map((hex, index) => [`accent${index + 1}`, hex]));
  const colors = { dk1: ink, lt1: paper, dk2: ink, lt2: paper, ...accents, hlink: link, folHlink: link };
  const fonts = xml`<a:latin typeface="${font}"/><a:ea typeface=""/><a:cs typeface=""/>`;
  const fill = xml`<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>`;
  // A theme must have a subtle, a moderate and an intense one of each.
  const thrice = (style: Xml) => [style, style, style];
  return xml`<a:theme ${NAMESPACES} name="Story"><a:themeElements>
    <a:clrScheme name="Story">
      ${Object.entries(colors).map(([name, hex]) => xml`<a:${name}><a:srgbClr val="${hex}"/></a:${name}>`)}
    </a:clrScheme>
    <a:fontScheme name="Story"><a:majorFont>${fonts}</a:majorFont><a:minorFont>${fonts}</a:minorFont></a:fontScheme>
    <a:fmtScheme name="Story">
      <a:fillStyleLst>${thrice(fill)}</a:fillStyleLst>
      <a:lnStyleLst>${thrice(xml`<a:ln w="12700">${fill}</a:ln>`)}</a:lnStyleLst>
      <a:effectStyleLst>${thrice(xml`<a:effectStyle><a:effectLst/></a:effectStyle>`)}</a:effectStyleLst>
      <a:bgFillStyleLst>${thrice(fill)}</a:bgFillStyleLst>
    </a:fmtScheme></a:themeElements></a:theme>`;
}

const PLACEHOLDERS = {
  title: xml`<p:ph type="title"/>`,
  body: xml`<p:ph type="body" idx="1"/>`,
  slide: xml`<p:ph type="sldImg" idx="2"/>`,
};

/** With no box, it stands where its master has it. */
function placeholderXml(name: keyof typeof PLACEHOLDERS, id: number, box?: Box, text = ''): Xml {
  const place =
    box && xml`<a:xfrm>${placeXml(box, 1)}</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`;
  const lines = text.split('\n').map((line) => xml`<a:p>${line && xml`<a:r><a:t>${line}</a:t></a:r>`}</a:p>`);
  return xml`<p:sp>
    <p:nvSpPr><p:cNvPr id="${id}" name="${name}"/><p:cNvSpPr/><p:nvPr>${PLACEHOLDERS[name]}</p:nvPr></p:nvSpPr>
    <p:spPr>${place}</p:spPr>
    ${name !== 'slide' && xml`<p:txBody><a:bodyPr/>${lines}</p:txBody>`}
    </p:sp>`;
}

/** A box across a page, between margins. `top` and `height` are shares of the page's height. */
const band = (page: Viewport, top: number, height: number): Box => ({
  left: page.width * 0.06,
  width: page.width * 0.88,
  top: page.height * top,
  height: page.height * height,
});

const textStyleXml = (points: number, font: string): Xml => xml`<a:lvl1pPr><a:defRPr sz="${points * 100}">
  <a:solidFill><a:schemeClr val="tx1"/></a:solidFill><a:latin typeface="${font}"/></a:defRPr></a:lvl1pPr>`;

const PAPER = xml`<p:bg><p:bgRef idx="1001"><a:schemeClr val="bg1"/></p:bgRef></p:bg>`;

/** `size` is in EMU. Ids of masters and layouts start at 2³¹. */
export const masterXml = (size: Viewport, layoutId: string): Xml => xml`<p:sldMaster ${NAMESPACES}>
  <p:cSld>${PAPER}${shapeTreeXml([placeholderXml('title', 2, band(size, 0.08, 0.14)), placeholderXml('body', 3, band(size, 0.25, 0.66))])}</p:cSld>
  ${COLOR_MAP}
  <p:sldLayoutIdLst><p:sldLayoutId id="${2 ** 31 + 1}" r:id="${layoutId}"/></p:sldLayoutIdLst>
  <p:txStyles>
    <p:titleStyle>${textStyleXml(38, '+mj-lt')}</p:titleStyle>
    <p:bodyStyle>${textStyleXml(24, '+mn-lt')}</p:bodyStyle>
    <p:otherStyle>${textStyleXml(18, '+mn-lt')}</p:otherStyle>
  </p:txStyles></p:sldMaster>`;

export const layoutXml = (): Xml => xml`<p:sldLayout ${NAMESPACES} type="titleOnly">
  <p:cSld name="Title Only">${shapeTreeXml(placeholderXml('title', 2))}</p:cSld></p:sldLayout>`;

export function notesMasterXml({ width, height }: Viewport): Xml {
  const room = band(NOTES_PAGE, 0.06, 0.38);
  const scale = Math.min(room.width / width, room.height / height);
  const slide = { ...room, width: width * scale, height: height * scale };
  const shapes = [placeholderXml('slide', 2, slide), placeholderXml('body', 3, band(NOTES_PAGE, 0.48, 0.46))];
  return xml`<p:notesMaster ${NAMESPACES}><p:cSld>${PAPER}${shapeTreeXml(shapes)}</p:cSld>
    ${COLOR_MAP}<p:notesStyle>${textStyleXml(12, '+mn-lt')}</p:notesStyle></p:notesMaster>`;
}

export const notesXml = (notes: string): Xml => xml`<p:notes ${NAMESPACES}><p:cSld>
  ${shapeTreeXml([placeholderXml('slide', 2), placeholderXml('body', 3, undefined, notes)])}
  </p:cSld></p:notes>`;
