import type { Box, Bullet, Paragraph, Run } from './slide-model.ts';
import { EMU_PER_POINT, fillXml, xml, type Xml } from './xml.ts';

/** What a slide's shapes need to know of their file. */
export interface SlideContext {
  /** How many EMU a pixel has. */
  readonly unit: number;
  readonly lang: string;
  /** The attributes of a link, or `undefined` if it leads nowhere from a file. */
  linkTo(href: string | undefined): Xml | undefined;
}

const ALIGNMENTS = { left: 'l', center: 'ctr', right: 'r', justify: 'just' };
const PITCH_FAMILIES = { 'sans-serif': 34, serif: 18, monospace: 49 };
const BASELINES = { sub: -25_000, super: 30_000 };
const NUMBERINGS: Partial<Record<string, string>> = {
  'lower-alpha': 'alphaLcPeriod',
  'upper-alpha': 'alphaUcPeriod',
  'lower-roman': 'romanLcPeriod',
  'upper-roman': 'romanUcPeriod',
};
const MAX_LEVEL = 8;

/** Without it a link takes the theme's colour. */
const OWN_LINK_COLOR = xml`<a:extLst><a:ext uri="{A12FA001-AC4F-418D-AE19-62706E023703}">
  <link:hlinkClr xmlns:link="http://schemas.microsoft.com/office/drawing/2018/hyperlinkcolor" val="tx"/>
  </a:ext></a:extLst>`;

/** In hundredths of a point. */
const pointsOf = (pixels: number, { unit }: SlideContext): number => (pixels * unit * 100) / EMU_PER_POINT;

const spacingOf = (pixels: number, context: SlideContext): Xml =>
  xml`<a:spcPts val="${Math.min(Math.max(pointsOf(pixels, context), 0), 158_400)}"/>`;

function runXml(run: Run, context: SlideContext): Xml[] {
  const link = context.linkTo(run.link);
  const size = Math.min(Math.max(pointsOf(run.size, context), 100), 400_000);
  const properties = xml`<a:rPr lang="${context.lang}" sz="${size}" b="${Number(run.bold)}" i="${Number(run.italic)}" u="${run.underline ? 'sng' : 'none'}" strike="${run.strike ? 'sngStrike' : 'noStrike'}" cap="${run.capitals ? 'all' : 'none'}" spc="${pointsOf(run.spacing, context)}" baseline="${run.script ? BASELINES[run.script] : 0}">
    ${fillXml(run.color)}
    ${run.highlight && xml`<a:highlight><a:srgbClr val="${run.highlight.hex}"/></a:highlight>`}
    <a:latin typeface="${run.font}" pitchFamily="${PITCH_FAMILIES[run.generic]}"/>
    ${link && xml`<a:hlinkClick ${link}>${OWN_LINK_COLOR}</a:hlinkClick>`}
    </a:rPr>`;
  return run.text
    .split('\n')
    .map(
      (line, index) =>
        xml`${index > 0 && xml`<a:br>${properties}</a:br>`}<a:r>${properties}<a:t>${line}</a:t></a:r>`,
    );
}

function bulletXml(bullet: Bullet | undefined): Xml {
  if (!bullet) return xml`<a:buNone/>`;
  const { color, numbering } = bullet;
  const mark = numbering
    ? xml`<a:buAutoNum type="${NUMBERINGS[numbering.style] ?? 'arabicPeriod'}" startAt="${Math.max(numbering.start, 1)}"/>`
    : xml`<a:buFont typeface="Arial"/><a:buChar char="•"/>`;
  return xml`<a:buClr><a:srgbClr val="${color.hex}"/></a:buClr>${mark}`;
}

/** The box round some paragraphs and their bullets. */
export function boundsOf(paragraphs: readonly Paragraph[]): Box {
  const edges = paragraphs.map(({ box, bullet, isRightToLeft }) => {
    const hang = bullet?.hang ?? 0;
    return [
      box.left - (isRightToLeft ? 0 : hang),
      box.left + box.width + (isRightToLeft ? hang : 0),
    ] as const;
  });
  const left = Math.min(...edges.map(([edge]) => edge));
  const [{ box: first }, { box: last }] = [paragraphs[0]!, paragraphs.at(-1)!];
  const width = Math.max(...edges.map(([, edge]) => edge)) - left;
  return { left, top: first.top, width, height: Math.max(last.top + last.height - first.top, last.height) };
}

/** Paragraphs that keep their indents and the gaps between them. */
export function paragraphsXml(paragraphs: readonly Paragraph[], context: SlideContext): Xml {
  if (paragraphs.length === 0) return xml`<a:p><a:endParaRPr sz="100"/></a:p>`;
  const bounds = boundsOf(paragraphs);
  const written = paragraphs.map(({ box, bullet, isRightToLeft, align, level, lineHeight, runs }, index) => {
    const above = paragraphs[index - 1]?.box;
    const inset = isRightToLeft ? bounds.left + bounds.width - box.left - box.width : box.left - bounds.left;
    const margin = align === (isRightToLeft ? 'right' : 'left') ? inset : (bullet?.hang ?? 0);
    return xml`<a:p>
      <a:pPr marL="${margin * context.unit}" indent="${-(bullet?.hang ?? 0) * context.unit}" lvl="${Math.min(level, MAX_LEVEL)}" algn="${ALIGNMENTS[align]}" rtl="${Number(isRightToLeft)}">
        <a:lnSpc>${spacingOf(lineHeight, context)}</a:lnSpc>
        <a:spcBef>${spacingOf(above ? box.top - above.top - above.height : 0, context)}</a:spcBef>
        ${bulletXml(bullet)}
      </a:pPr>
      ${runs.map((run) => runXml(run, context))}
      </a:p>`;
  });
  return xml`${written}`;
}
