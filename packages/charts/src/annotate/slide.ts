import type { Mark, Point } from '@scenewright/marks';
import type { Direction, Layout } from '../layout/layout.ts';

type Scaled = Pick<Layout, 'area' | 'scales'>;

/**
 * Where another layout has the values that are at `point` in this one, on both axes or `only` one. Categories have
 * no such place.
 */
export function pointIn(point: Point, own: Scaled, other: Scaled, only?: Direction): Point | undefined {
  const move = (along: Direction) => {
    if (only && along !== only) return point[along];
    const [here, there] = [own.scales[along], other.scales[along]];
    return here && here.name !== 'band' && here.name === there?.name
      ? there.place(here.invert(point[along]))
      : NaN;
  };
  const [x, y] = [move('x'), move('y')];
  return Number.isFinite(x + y) ? { x, y } : undefined;
}

/** Marks that are pinned to `point`, as they would be in another layout. */
export function slide(
  marks: readonly Mark[],
  point: Point,
  own: Scaled,
  other: Scaled,
  only?: Direction,
): Mark[] | undefined {
  const moved = pointIn(point, own, other, only);
  if (!moved) return undefined;
  const [across, down] = [moved.x - point.x, moved.y - point.y];
  return marks.map((mark) => {
    if ('x' in mark) return { ...mark, x: mark.x + across, y: mark.y + down };
    if (mark.type !== 'path') return mark;
    return { ...mark, points: Array.from(mark.points, (value, at) => value + (at % 2 ? down : across)) };
  });
}
