import { measureText, paintOfProp, mixPaints, truncateText, type Item } from '@scenewright/marks';
import type { LiveNode } from '../paint/block-state.ts';
import { fadeIn, fadeOut } from '../paint/paint-content.ts';
import type { PaintState } from '../paint/paint-state.ts';
import { chipMarks, outlineNear } from './painted-parts.ts';

const HEIGHT = 0.76;
const FONT = { size: HEIGHT * 0.62, weight: 600 } as const;

/** A node's item with its badge, which straddles the top right of its outline and grows leftwards. `usual` is the theme's colour for it. */
export function withBadge(
  item: Item,
  { from, to }: LiveNode,
  usual: string,
  { mix, paints }: PaintState,
): Item {
  const [start, end] = [(from ?? to)!.props, (to ?? from)!.props];
  const block = item.marks[0];
  if (block?.type !== 'box') return item;
  const scale = from && to ? 1 : Math.min(block.height / start.placed.box[3], 1);
  const [x, y] = outlineNear(block, [block.x + block.width / 2, block.y - block.height * 0.75]);
  const paintFor = ({ badgeColor }: typeof start) => paintOfProp(badgeColor ?? usual);

  function marksOf(badge: string | undefined, fill: number, opacity: number) {
    if (!badge || opacity <= 0) return [];
    const text = truncateText(badge, FONT, Math.max(start.placed.box[2] - 0.6, 2));
    const width = Math.max(measureText(text, FONT) + 0.5, HEIGHT) * scale;
    const look = { height: HEIGHT * scale, width, fill, ink: paints.background, stroke: paints.background };
    return chipMarks(
      text,
      [x + 0.4 * scale - width / 2, y - 0.06 * scale],
      { ...look, z: block!.z },
      opacity,
    );
  }

  const marks =
    start.badge === end.badge
      ? marksOf(start.badge, mixPaints(paintFor(start), paintFor(end), mix), 1)
      : [
          ...marksOf(start.badge, paintFor(start), fadeOut(mix)),
          ...marksOf(end.badge, paintFor(end), fadeIn(mix)),
        ];
  return { ...item, marks: [...item.marks, ...marks] };
}
