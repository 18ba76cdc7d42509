import type { Mark, Point } from '@scenewright/marks';
import type { Direction, Layout } from '../layout/layout.ts';

type Scaled = Pick<Layout, 'area' | 'scales'>;

/** Where another layout has the values that are at `point` in this one. Categories have no such place. */
export function pointIn(point: Point, own: Scaled, other: Scaled): Point | undefined {
  const move = (along: Direction) => {
    const [here, there] = [own.scales[along], other.scales[along]];
    return here && here.name !== 'band' && here.name === there?.name
      ? there.place(here.invert(point[along]))
      : NaN;
  };
  const [x, y] = [move('x'), move('y')];
  return Number.isFinite(x + y) ? { x, y } : undefined;
}

/** Marks that are pinned to `point`, as they would be in another layout. */
export function slide(marks: readonly Mark[], point: Point, own: Scaled, other: Scaled): Mark[] | undefined {
  const moved = pointIn(point, own, other);
  if (!moved) return undefined;
  const [across, down] = [moved.x - point.x, moved.y - point.y];
  return marks.map((mark) =>
    'x' in mark
      ? { ...mark, x: mark.x + across, y: mark.y + down }
      : { ...mark, points: Array.from(mark.points, (value, at) => value + (at % 2 ? down : across)) },
  );
}
