import type { Viewport } from '@scenewright/core';
import type { Drawing, Halo, Item, Mark } from '@scenewright/marks';

/** A scaling about the origin, and then a move. */
export interface Transform {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

/** A mark of the kinds that diagrams are made of, scaled and moved. */
export function moveMark(mark: Mark, { scale, x, y }: Transform): Mark {
  const times = (length: number | undefined) => length && length * scale;
  const halo = (of: Halo | undefined) => of && { ...of, radius: of.radius * scale, offset: times(of.offset) };
  const z = times(mark.z);
  if (mark.type === 'path') {
    const { flow } = mark;
    return {
      ...mark,
      z,
      points: Array.from(mark.points, (value, at) => value * scale + (at % 2 === 0 ? x : y)),
      width: mark.width * scale,
      cornerRadius: times(mark.cornerRadius),
      arrowSize: times(mark.arrowSize),
      depth: times(mark.depth),
      flow: flow && { ...flow, spacing: flow.spacing * scale, speed: flow.speed * scale },
    };
  }
  if (mark.type !== 'box' && mark.type !== 'text' && mark.type !== 'icon') return { ...mark, opacity: 0 };
  const at = { x: mark.x * scale + x, y: mark.y * scale + y, z };
  if (mark.type !== 'box') return { ...mark, ...at, size: mark.size * scale };
  return {
    ...mark,
    ...at,
    width: mark.width * scale,
    height: mark.height * scale,
    radius: times(mark.radius),
    strokeWidth: times(mark.strokeWidth),
    depth: times(mark.depth),
    glow: halo(mark.glow),
    shadow: halo(mark.shadow),
  };
}

/** A drawing's items as they are fitted to a region: in pixels, about its centre. */
export function inPixels({ bounds, items }: Drawing, { width, height }: Viewport): Item[] {
  const fit = Math.min(width / bounds.width, height / bounds.height);
  const scale = Number.isFinite(fit) ? fit : 1;
  const transform = {
    scale,
    x: -(bounds.x + bounds.width / 2) * scale,
    y: -(bounds.y + bounds.height / 2) * scale,
  };
  return items.map((item) => ({ ...item, marks: item.marks.map((mark) => moveMark(mark, transform)) }));
}
