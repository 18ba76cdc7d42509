import { rounded } from '../../rounded.ts';
import type { PropChanges } from '../../source/edit.ts';
import { compositeOf, type Item } from '../model/outline.ts';
import { authoredOf, stateOf, valueOf, type State } from '../model/state.ts';

/** From 0 to 1 across the viewport, from the top left. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
}

/** An element that is placed on the screen, and how to write a new place for it. */
export interface Region {
  readonly item: Item;
  readonly rect: Rect;
  /** The props that place it. */
  readonly names: readonly string[];
  readonly resizes: boolean;
  propsFor(rect: Rect): PropChanges;
}

const SIDES = ['x', 'y', 'w', 'h'] as const;
const GRID = 0.02;
const SMALLEST = 0.01;

/** A part under a manual layout, as large as it is drawn. Its `position` follows its middle. */
function partRegion(state: State, item: Item): Region | undefined {
  const composite = compositeOf(item.parent);
  const position = authoredOf(state, item).position as number[] | undefined;
  if (
    !Array.isArray(position) ||
    !composite?.children.some(({ definition }) => definition.editor?.manualLayout)
  )
    return undefined;
  const outer = regionOf(state, composite)?.rect;
  const outline = state.preview?.outlineOf(item.id) ?? [];
  if (!outer || outline.length === 0) return undefined;
  const [xs, ys] = [outline.map(({ x }) => x), outline.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const scale = Number(valueOf(state, composite, 'scale') ?? 1);
  return {
    item,
    rect: { x: left, y: top, w: Math.max(...xs) - left, h: Math.max(...ys) - top },
    names: ['position'],
    resizes: false,
    propsFor: ({ x, y }) => ({
      position: [
        rounded(position[0]! + (x - left) / outer.w / scale, 3),
        rounded(position[1]! + (y - top) / outer.h / scale, 3),
        ...position.slice(2),
      ],
    }),
  };
}

export function regionOf(state: State, item: Item): Region | undefined {
  const hasSides = SIDES.every((side) => side in item.definition.props);
  if (!hasSides) return item.children.length === 0 ? partRegion(state, item) : undefined;
  if (authoredOf(state, item).position !== undefined || !stateOf(state, item)) return undefined;
  const [x, y, w, h] = SIDES.map((side) => Number(valueOf(state, item, side))) as [
    number,
    number,
    number,
    number,
  ];
  const propsFor = (rect: Rect) => Object.fromEntries(SIDES.map((side) => [side, rounded(rect[side], 3)]));
  return { item, rect: { x, y, w, h }, names: SIDES, resizes: true, propsFor };
}

export const contains = ({ x, y, w, h }: Rect, point: { x: number; y: number }): boolean =>
  point.x >= x && point.x <= x + w && point.y >= y && point.y <= y + h;

/** A rectangle after a drag of one of its handles, named as on a compass, or with `''` of the whole. */
export function dragged(
  { rect, resizes }: Region,
  handle: string,
  dx: number,
  dy: number,
  snap: boolean,
): Rect {
  const snapped = (value: number) => (snap ? Math.round(value / GRID) * GRID : value);
  function along(start: number, length: number, by: number, low: string, high: string): [number, number] {
    // Nodes line up by their middles, where edges leave them.
    const anchor = resizes ? 0 : length / 2;
    if (handle === '') return [snapped(start + anchor + by) - anchor, length];
    if (handle.includes(high)) return [start, Math.max(snapped(start + length + by) - start, SMALLEST)];
    const edge = handle.includes(low) ? Math.min(snapped(start + by), start + length - SMALLEST) : start;
    return [edge, start + length - edge];
  }
  const [x, w] = along(rect.x, rect.w, dx, 'w', 'e');
  const [y, h] = along(rect.y, rect.h, dy, 'n', 's');
  return { x, y, w, h };
}
