import {
  interiorOf,
  LINE_HEIGHT,
  longestWordOf,
  measureText,
  wrapText,
  type Font,
  type FontWeight,
  type ShapeName,
} from '@scenewright/marks';
import type { Pair } from '../box.ts';
import { inDirectionOf } from './line-direction.ts';
import { PLAIN, type Typesetting } from './typesetting.ts';

/** One line of text, placed. */
export interface Line {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly weight: FontWeight;
  readonly anchor: 'start' | 'middle';
  readonly minor: boolean;
  /** In a node's rows: what names the same line in another scene, where rows have come or gone. */
  readonly key?: string;
}

/** Text and an icon, set about an origin. */
export interface Content {
  readonly size: Pair;
  readonly lines: readonly Line[];
  readonly icon: { readonly x: number; readonly y: number; readonly size: number } | undefined;
  /** The y of each line across a node that has rows. */
  readonly rules?: readonly number[] | undefined;
}

/** A node's label and sublabel, and whether it has an icon. */
export interface NodeText {
  readonly label: string;
  readonly sublabel: string | undefined;
  readonly hasIcon: boolean;
}

/** The size of a node's label, in diagram units. */
export const LABEL_SIZE = 0.58;

const LABEL: Font = { size: LABEL_SIZE, weight: 600 };
const SMALL: Font = { size: 0.5, weight: 400 };
const HEADING: Font = { size: 0.54, weight: 600 };
const ICON = 1.2;
const ICON_GAP = 0.3;
const HEADING_HEIGHT = 1.3;
const HEADING_END = 0.35;
/** Between a node's content and its interior's sides. */
const INSET: Pair = [0.3, 0.2];
/** A word is split only past this width, of about 80 letters. */
const MAX_WORD_WIDTH = 26;
export const CORNER_RADIUS = 0.6;

/** Wraps between words, so a long one may make the lines longer than `width`. */
function wrapWords(text: string, font: Font, width: number): string[] {
  const widest = Math.max(width, Math.min(longestWordOf(text, font), MAX_WORD_WIDTH));
  return text
    .split(/\r\n?|\n/)
    .flatMap((paragraph) => wrapText(paragraph, font, widest).map((line) => inDirectionOf(paragraph, line)));
}

/**
 * Wraps short text at `width`, and long text wider, so that a paragraph makes a block and not a column. Both are
 * then multiplied by `stretch`. A name with hyphens or slashes stays whole, up to twice the width.
 */
function wrap(text: string | undefined, font: Font, width: number, stretch = 1): string[] {
  if (!text) return [];
  const longestName = text.split(/\s+/).reduce((most, name) => Math.max(most, measureText(name, font)), 0);
  const square = Math.sqrt(measureText(text, font) * font.size * 4);
  const usual = Math.max(width, square) * stretch;
  return wrapWords(text, font, Math.max(usual, Math.min(longestName, 2 * width * stretch)));
}

const widthOf = (lines: readonly string[], font: Font): number =>
  lines.reduce((most, line) => Math.max(most, measureText(line, font)), 0);

/** Lines one under another, from `top`. */
function column(
  texts: readonly string[],
  font: Font,
  x: number,
  top: number,
  anchor: Line['anchor'],
): Line[] {
  const { size, weight = 400 } = font;
  const minor = font === SMALL;
  return texts.map((text, row) => {
    return { text, x, y: top + (row + 0.5) * size * LINE_HEIGHT, size, weight, anchor, minor };
  });
}

/** A node's content about its centre, with the icon beside the text or, `stacked`, above it. */
export function layOutNodeText(
  { label, sublabel, hasIcon }: NodeText,
  stacked: boolean,
  width: number,
  stretch = 1,
): Content {
  const [labels, sublabels] = [wrap(label, LABEL, width, stretch), wrap(sublabel, SMALL, width, stretch)];
  const labelHeight = labels.length * LABEL.size * LINE_HEIGHT;
  const textHeight = labelHeight + sublabels.length * SMALL.size * LINE_HEIGHT;
  const textWidth = Math.max(widthOf(labels, LABEL), widthOf(sublabels, SMALL));
  const beside = hasIcon && !stacked && textHeight > 0;
  const icon = hasIcon ? ICON : 0;
  const lead = hasIcon && textHeight > 0 ? ICON + (beside ? ICON_GAP : ICON_GAP / 2) : icon;
  const size: Pair = beside
    ? [lead + textWidth, Math.max(icon, textHeight)]
    : [Math.max(icon, textWidth), lead + textHeight];

  const x = beside ? lead - size[0] / 2 : 0;
  const top = beside ? -textHeight / 2 : lead - size[1] / 2;
  const anchor = beside ? 'start' : 'middle';
  const iconAt = beside ? { x: (ICON - size[0]) / 2, y: 0 } : { x: 0, y: (ICON - size[1]) / 2 };
  return {
    size,
    lines: [
      ...column(labels, LABEL, x, top, anchor),
      ...column(sublabels, SMALL, x, top + labelHeight, anchor),
    ],
    icon: hasIcon ? { ...iconAt, size: ICON } : undefined,
  };
}

/** Content scaled about its origin, and then moved. */
export function transform({ size, lines, icon, rules }: Content, scale: number, [dx, dy]: Pair): Content {
  const move = <Part extends NonNullable<Content['icon']>>(part: Part): Part => ({
    ...part,
    x: part.x * scale + dx,
    y: part.y * scale + dy,
    size: part.size * scale,
  });
  return {
    size: [size[0] * scale, size[1] * scale],
    lines: lines.map(move),
    icon: icon && move(icon),
    rules: rules?.map((y) => y * scale + dy),
  };
}

/** The room for content in a shape, and how far below the shape's centre that room's centre is. */
export function roomIn(shape: ShapeName, [width, height]: Pair): { size: Pair; down: number } {
  const inner = interiorOf({ shape, width, height, radius: CORNER_RADIUS / 2 });
  const snug = inner.width < width * 0.75 ? 0.3 : 1;
  // A pill's round ends already leave it room above and below.
  const less = (side: number, inset: number) => Math.max(side - 2 * inset * snug, side * 0.7);
  return {
    size: [less(inner.width, INSET[0]), less(inner.height, shape === 'pill' ? 0 : INSET[1])],
    down: inner.y + inner.height / 2,
  };
}

/** A group's heading, about the group's top left corner. Its size includes the space round it, and wraps at `width`. */
export function layOutHeading(label: string | undefined, hasIcon: boolean, width?: number): Content {
  const x = hasIcon ? 1.5 : 0.6;
  const texts =
    label && width !== undefined
      ? wrapWords(label, HEADING, width - x - HEADING_END)
      : wrap(label, HEADING, 12);
  const textHeight = texts.length * HEADING.size * LINE_HEIGHT;
  const height = Math.max(HEADING_HEIGHT, textHeight + 0.7);
  return {
    size: texts.length > 0 || hasIcon ? [x + widthOf(texts, HEADING) + HEADING_END, height] : [0, 0],
    lines: column(texts, HEADING, x, (height - textHeight) / 2 + 0.04, 'start'),
    icon: hasIcon ? { x: 0.95, y: height / 2 + 0.04, size: 0.7 } : undefined,
  };
}

/** An edge's label about its centre. Its size is that of the plate behind it. */
export function layOutEdgeLabel(label: string, { scale, width }: Typesetting = PLAIN): Content {
  const texts = wrap(label, SMALL, 5, width);
  const height = texts.length * SMALL.size * LINE_HEIGHT;
  const lines = column(texts, SMALL, 0, -height / 2, 'middle');
  const size: Pair = [widthOf(texts, SMALL) + 0.5, height + 0.18];
  return transform({ size, lines, icon: undefined }, scale, [0, 0]);
}
