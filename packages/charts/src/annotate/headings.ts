import type { Font, Paint, Rect } from '@scenewright/marks';
import type { ChartProps } from '../chart-props.ts';
import type { Guide, Style } from '../layout/layout.ts';
import { textBlock } from './text-block.ts';

/** No heading takes more than about this share of a chart's height. */
const MAX_SHARE = 0.25;

/** Sets the title and subtitle at the top of `outer` and the source at its foot, and gives what is left. */
export function layOutHeadings({ title, subtitle, sourceNote }: ChartProps, outer: Rect, style: Style) {
  const size = style.font;
  const guides: Guide[] = [];
  let [top, bottom] = [outer.y, outer.y + outer.height];

  /** Adds a heading, and gives its height. `topOf` is told that height. */
  function add(
    kind: string,
    text: string,
    font: Font,
    fill: Paint,
    topOf: (height: number) => number,
  ): number {
    const block = textBlock(
      text,
      font,
      outer.width,
      Math.max((outer.height * MAX_SHARE) / font.size / 1.3, 2),
    );
    const marks = block.marks({ x: outer.x, y: topOf(block.height) }, fill);
    // Other words are another guide, so that a heading which changes fades as a whole.
    guides.push({ id: `${kind}:${text}`, kind, marks, front: true });
    return block.height;
  }

  if (title) {
    const font = { size: size * (outer.width > size * 40 ? 1.6 : 1.4), weight: 600 } as const;
    top += add('chart-title', title, font, style.text, () => top) + size * 0.2;
  }
  if (subtitle) top += add('subtitle', subtitle, { size: size * 1.1 }, style.muted, () => top);
  if (title || subtitle) top += size * 0.7;
  if (sourceNote)
    bottom -=
      add('source-note', sourceNote, { size: size * 0.92 }, style.muted, (height) => bottom - height) +
      size * 0.8;
  return { guides, rest: { ...outer, y: top, height: Math.max(bottom - top, 1) } };
}
