import { inkOn, outlineOf, type BoxMark, type Item, type Mark, type Paint } from '@scenewright/marks';
import { clamp, lerp, type Pair } from '../box.ts';
import { pointsOf } from './along-line.ts';
import { cheapest } from './taken-room.ts';

/** A diagram's items in one frame, by their own ids. */
export type PaintedParts = ReadonlyMap<string, Item>;

/** The outline of a node or a group, if it shows. */
export function blockIn(parts: PaintedParts, id: string | undefined): BoxMark | undefined {
  const mark = id === undefined ? undefined : parts.get(id)?.marks[0];
  return mark?.type === 'box' ? mark : undefined;
}

/** The line of an edge, if it shows. */
export function lineIn(parts: PaintedParts, id: string | undefined) {
  const mark = id === undefined ? undefined : parts.get(id)?.marks[0];
  return mark?.type === 'path' ? mark : undefined;
}

/** The place on a block's outline that is nearest to a point. */
export function outlineNear(block: BoxMark, [x, y]: Pair): Pair {
  const corners = pointsOf(outlineOf(block)).map(([dx, dy]): Pair => [block.x + dx, block.y + dy]);
  const onSides = corners.map(([ax, ay], at): Pair => {
    const [bx, by] = corners.at(at - 1)!;
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
    return [lerp(ax, bx, clamp(along, 0, 1)), lerp(ay, by, clamp(along, 0, 1))];
  });
  return onSides.length > 0
    ? cheapest(onSides, ([px, py]) => Math.hypot(px - x, py - y))
    : [block.x, block.y];
}

/** A short text on a disc, or on a tag if it is given a width. */
export function chipMarks(
  text: string,
  [x, y]: Pair,
  look: { height: number; width?: number; fill: Paint; ink: Paint; stroke: Paint; z?: number | undefined },
  opacity = 1,
): Mark[] {
  const { height, width = height, fill, stroke, z } = look;
  const ink = inkOn(fill, look.ink);
  return [
    {
      type: 'box',
      radius: height * (look.width === undefined ? 0.5 : 0.28),
      x,
      y,
      z,
      width,
      height,
      fill,
      stroke,
      strokeWidth: height * 0.07,
      opacity,
    },
    { type: 'text', text, x, y, z, size: height * 0.62, weight: 600, fill: ink, opacity },
  ];
}
