import type { LiveElement } from '@scenewright/core';
import type { Item, Mark, Point } from '@scenewright/marks';
import type { Box } from '../box.ts';
import { strays } from './paint-state.ts';

/** An item painted about the origin, and the copy of it that is moved to its place on each frame. */
export interface CachedItem {
  readonly origin: readonly Mark[];
  readonly item: Item;
}

export type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** Whether two values look the same. Handlers do not count. */
export const alike = (a: unknown, b: unknown): boolean =>
  a === b || typeof a === 'function' || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));

/** Whether an element is in both scenes and changes nothing but these props, and these parts of its `placed`. */
export function changesOnly(
  element: LiveElement,
  props: readonly string[],
  placed: readonly string[],
): boolean {
  const { from, to } = element;
  if (!from || !to || strays(element)) return false;
  const rest = (a: object, b: object, except: readonly string[]) =>
    Object.keys({ ...a, ...b }).every(
      (name) => except.includes(name) || alike(Reflect.get(a, name), Reflect.get(b, name)),
    );
  return (
    rest(from.props, to.props, ['placed', ...props]) && rest(from.props.placed!, to.props.placed!, placed)
  );
}

/** For an item of boxes, text and icons. */
export const cacheItem = (item: Item): CachedItem => ({
  origin: item.marks,
  item: { ...item, marks: item.marks.map((mark) => ({ ...mark })) },
});

/** Moves a cached item in place, which spares a large diagram a thousand new objects on every frame. */
export function moveCachedItem({ origin, item }: CachedItem, box: Box): Item {
  for (let index = 0; index < origin.length; index++) {
    const home = origin[index] as Point;
    const mark = item.marks[index] as Writable<Point>;
    mark.x = box[0] + home.x;
    mark.y = box[1] + home.y;
  }
  return item;
}
