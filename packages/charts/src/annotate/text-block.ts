import {
  measureText,
  truncateText,
  wrapText,
  type Font,
  type Paint,
  type Point,
  type TextMark,
} from '@scenewright/marks';

/** From one line to the next, in ems. */
const LEADING = 1.28;

/** Some lines of text, which can be drawn at any place. */
export interface TextBlock {
  readonly width: number;
  readonly height: number;
  /** Its lines, flush left, given its top left corner. */
  marks(corner: Point, fill: Paint): TextMark[];
}

/** Narrows wrapped text as far as it can go without another line, so that the last is no lone word. */
function balance(text: string, font: Font, width: number): string[] {
  let lines = wrapText(text, font, width);
  const count = (all: string[]) => all.join(' ').split(' ').length;
  for (let share = 0.95; lines.length > 1 && share > 0.5; share -= 0.05) {
    const narrower = wrapText(text, font, width * share);
    if (narrower.length > lines.length || count(narrower) > count(lines)) break;
    lines = narrower;
  }
  return lines;
}

/** Wraps text at `width`. What is past `maxLines` gives way to an ellipsis. */
export function textBlock(text: string, font: Font, width: number, maxLines = Infinity): TextBlock {
  const wrapped = balance(text, font, width);
  const last = Math.max(Math.floor(maxLines), 1) - 1;
  const lines =
    wrapped.length > last + 1
      ? [...wrapped.slice(0, last), truncateText(wrapped.slice(last).join(' '), font, width)]
      : wrapped;
  const leading = font.size * LEADING;
  return {
    width: Math.max(...lines.map((line) => measureText(line, font))),
    height: lines.length * leading,
    marks: ({ x, y }, fill) =>
      lines.map((line, row) => ({
        type: 'text',
        text: line,
        ...font,
        x,
        y: y + (row + 0.5) * leading,
        anchor: 'start',
        fill,
      })),
  };
}
