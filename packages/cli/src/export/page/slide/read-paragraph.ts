import type { Bullet, Paragraph, Run } from '../../pptx/slide-model.ts';
import { colorOf, hasPseudo, opacityOf, pixelsOf, scaleOf } from './read-paint.ts';

const STAND_INS = { 'sans-serif': 'Arial', serif: 'Times New Roman', monospace: 'Consolas' };
const NOT_A_NAME = /^(ui-.*|system-ui|-apple-system|BlinkMacSystemFont|sans-serif|serif|monospace)$/;
/** Room for another program's measure of the same words, as a share of their width. */
const SLACK = 0.03;

function fontOf(stack: string): Pick<Run, 'font' | 'generic'> {
  const generic = /monospace/.test(stack) ? 'monospace' : /(?<!-)serif/.test(stack) ? 'serif' : 'sans-serif';
  const first = stack.split(',')[0]!.trim().replaceAll('"', '');
  return { generic, font: NOT_A_NAME.test(first) ? STAND_INS[generic] : first.replace(/ Variable$/, '') };
}

export const linkOf = (element: Element): string | undefined =>
  element.closest('a[href]')?.getAttribute('href') ?? undefined;

function runOf(text: string, element: Element, block: Element): Run {
  const style = getComputedStyle(element);
  // Lines, backgrounds and raised text are not inherited, and yet reach the text.
  const inlines: CSSStyleDeclaration[] = [];
  for (let node = element; node !== block; node = node.parentElement!) inlines.push(getComputedStyle(node));
  const lines = [...inlines, getComputedStyle(block)].map((one) => one.textDecorationLine).join();
  const script = (['sub', 'super'] as const).find((at) => inlines.some((one) => one.verticalAlign === at));
  const scale = scaleOf(element);
  return {
    text: style.textTransform === 'lowercase' ? text.toLowerCase() : text,
    ...fontOf(style.fontFamily),
    // A slide makes raised text smaller by itself.
    size: pixelsOf((script ? getComputedStyle(block) : style).fontSize) * scale,
    spacing: pixelsOf(style.letterSpacing) * scale,
    color: colorOf(style.color, opacityOf(element)),
    highlight: inlines.map((one) => colorOf(one.backgroundColor)).find(({ alpha }) => alpha > 0.5),
    bold: Number(style.fontWeight) >= 600,
    italic: style.fontStyle !== 'normal',
    underline: lines.includes('underline'),
    strike: lines.includes('line-through'),
    capitals: style.textTransform === 'uppercase',
    script,
    link: linkOf(element),
  };
}

/** Each range is part of one text node, or holds a `<br>`. */
function runsOf(ranges: readonly Range[], block: Element): Run[] {
  const runs: Run[] = [];
  for (const range of ranges) {
    const node = range.startContainer;
    const element = node instanceof Element ? node : node.parentElement!;
    const { whiteSpaceCollapse, tabSize } = getComputedStyle(element);
    let text = node instanceof Element ? '\n' : range.toString();
    if (/^(preserve|break-spaces)$/.test(whiteSpaceCollapse)) {
      text = text.replaceAll('\t', ' '.repeat(Number(tabSize) || 4));
    } else if (node instanceof Text) {
      text = text.replace(whiteSpaceCollapse === 'collapse' ? /[ \t\n]+/g : /[ \t]+/g, ' ');
      if (/[ \n]$/.test(runs.at(-1)?.text ?? ' ')) text = text.replace(/^ /, '');
    }
    if (text) runs.push(runOf(text, element, block));
  }
  const last = runs.pop();
  return last ? [...runs, { ...last, text: last.text.replace(/ ?\n?$/, '') }] : [];
}

export function bulletOf(item: HTMLLIElement): Bullet | undefined {
  const style = getComputedStyle(item);
  const list = item.parentElement!;
  const isDrawn = hasPseudo(item, '::before');
  if (!isDrawn && (style.listStyleType === 'none' || style.display !== 'list-item')) return undefined;
  const marker = getComputedStyle(item, isDrawn ? '::before' : '::marker');
  const color = colorOf(marker.content === '""' ? marker.backgroundColor : marker.color);
  const hang = (pixelsOf(style.paddingInlineStart) || pixelsOf(style.fontSize) * 1.2) * scaleOf(item);
  const isNumbered = list instanceof HTMLOListElement;
  return {
    color,
    hang,
    numbering: isNumbered ? { style: style.listStyleType, start: list.start } : undefined,
  };
}

function alignOf({ textAlign, direction }: CSSStyleDeclaration): Paragraph['align'] {
  const named = (['center', 'justify', 'left', 'right'] as const).find((name) => textAlign.endsWith(name));
  return named ?? ((textAlign === 'end') === (direction === 'rtl') ? 'left' : 'right');
}

const listsRound = (element: Element): number => {
  const list = element.parentElement?.closest('ul,ol');
  return list ? 1 + listsRound(list) : 0;
};

/** The text of some ranges in a block. One that `fills` the block has its width to grow in. */
export function readParagraph(
  ranges: readonly Range[],
  block: Element,
  fills: boolean,
): Paragraph | undefined {
  const rects = ranges.flatMap((range) => [...range.getClientRects()]).filter(({ height }) => height > 0);
  const runs = runsOf(ranges, block);
  if (rects.length === 0 || runs.length === 0) return undefined;
  const style = getComputedStyle(block);
  const scale = scaleOf(block);
  const [first, last] = [rects[0]!, rects.at(-1)!];
  const lineHeight = pixelsOf(style.lineHeight) * scale || first.height;
  const top = first.top + (first.height - lineHeight) / 2;
  const lines = Math.max(1, Math.round((last.top + (last.height + lineHeight) / 2 - top) / lineHeight));
  const align = alignOf(style);

  const left = Math.min(...rects.map((rect) => rect.left));
  const right = Math.max(...rects.map((rect) => rect.right));
  const outer = block.getBoundingClientRect();
  const before = left - outer.left - pixelsOf(style.paddingLeft) * scale;
  const after = outer.right - right - pixelsOf(style.paddingRight) * scale;
  const room = { left: after, justify: 0, right: before, center: 2 * Math.min(before, after) }[align];
  // Balanced lines are shorter than their block, and break at the same words only in a box as narrow as they are.
  const isTight = !fills || (lines > 1 && style.textWrapStyle !== 'auto');
  const slack = (right - left) * SLACK;
  // LibreOffice wraps a title even when told not to, so one line is always given room to spare.
  const extra = isTight ? slack : Math.max(room, lines > 1 ? 0 : 3 * slack);
  const start = left - extra * { left: 0, justify: 0, center: 0.5, right: 1 }[align];
  return {
    runs,
    box: { left: start, top, width: right - left + extra, height: lines * lineHeight },
    lineHeight,
    wraps: style.textWrapMode === 'wrap' && (lines > 1 || (fills && room > slack)),
    align,
    isRightToLeft: style.direction === 'rtl',
    level: Math.max(listsRound(block) - 1, 0),
    bullet: undefined,
  };
}

/** Sorts the words of some ranges into the lines that they are on. */
export function splitLines(ranges: readonly Range[]): Range[][] {
  const lines: Range[][] = [];
  let bottom = -Infinity;
  for (const { startContainer: node } of ranges) {
    if (!(node instanceof Text)) continue;
    for (const { segment, index } of new Intl.Segmenter('en', { granularity: 'word' }).segment(node.data)) {
      const word = new Range();
      word.setStart(node, index);
      word.setEnd(node, index + segment.length);
      const rect = word.getBoundingClientRect();
      if (segment.trim() && rect.top + rect.height / 2 > bottom) {
        lines.push([]);
        bottom = rect.bottom;
      }
      const before = lines.at(-1)?.at(-1);
      if (before?.endContainer === node) before.setEnd(node, word.endOffset);
      else lines.at(-1)?.push(word);
    }
  }
  return lines;
}
