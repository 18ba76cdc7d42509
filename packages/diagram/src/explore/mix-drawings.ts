import type { Drawing, Item, Mark, Rect } from '@scenewright/marks';
import { lerp } from '../box.ts';
import { mixPoints } from '../paint/mix-points.ts';
import { ramp } from '../paint/paint-state.ts';

const GEOMETRY = ['x', 'y', 'width', 'height', 'size'];

function mixGeometry<Shape extends Mark | Rect>(from: Shape, to: Shape, mix: number): Shape {
  const moved = GEOMETRY.filter((name) => name in from && name in to).map(
    (name) => [name, lerp(Reflect.get(from, name) as number, Reflect.get(to, name) as number, mix)] as const,
  );
  return { ...to, ...Object.fromEntries(moved) };
}

const faded = <Part extends Item | Mark>(part: Part, by: number): Part => ({
  ...part,
  opacity: (part.opacity ?? 1) * by,
});

function mixMarks(from: Mark | undefined, to: Mark, mix: number): Mark {
  if (from?.type === 'path' && to.type === 'path')
    return { ...to, points: mixPoints(Array.from(from.points), Array.from(to.points), mix) };
  const isSame =
    from?.type === to.type && (to.type !== 'text' || (from.type === 'text' && from.text === to.text));
  return from && isSame ? mixGeometry(from, to, mix) : faded(to, ramp(mix, 0.6, 1));
}

/**
 * A picture on its way from one layout to another, after the reader has folded a group. The two belong to different
 * timelines, so the story's own move between scenes cannot do it.
 */
export function mixDrawings(from: Drawing, to: Drawing, mix: number): Drawing {
  const before = new Map(from.items.map((item) => [item.id, item]));
  const staying = new Set(to.items.map(({ id }) => id));
  const items = to.items.map((item) => {
    const old = before.get(item.id);
    if (!old) return faded(item, ramp(mix, 0.6, 1));
    return { ...item, marks: item.marks.map((mark, at) => mixMarks(old.marks[at], mark, mix)) };
  });
  const leaving = from.items
    .filter(({ id }) => !staying.has(id))
    .map((item) => faded(item, 1 - ramp(mix, 0, 0.3)));
  return { ...to, bounds: mixGeometry(from.bounds, to.bounds, mix), items: [...items, ...leaving] };
}
