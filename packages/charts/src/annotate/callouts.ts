import { fade, type Mark, type Paint, type Point, type Rect } from '@scenewright/marks';
import type { Locator } from '../forms/form.ts';
import type { Guide, LayoutContext, Style } from '../layout/layout.ts';
import { idOf } from '../plot/plot.ts';
import type { Body } from './annotations.ts';
import {
  backingOf,
  boxOfText,
  cheapest,
  clamp,
  grow,
  moveInside,
  overlap,
  type LabelSpace,
} from './label-space.ts';
import { paintOr, plainFont, readable } from './note-style.ts';
import type { Callout, Place } from './read-notes.ts';
import { slide } from './slide.ts';
import { solidOf } from './solid-of.ts';
import { textBlock, type TextBlock } from './text-block.ts';

/** From a point to its text, in ems. */
const DISTANCES = [1.6, 2.8, 4.2, 6, 8.5, 12, 16, 22];
const DIRECTIONS = 16;
const SIDES = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] } as const;

/** What a callout points to. Its connector stops at `radius`. */
export interface Target extends Point {
  readonly radius: number;
  /** Whether there is no mark of its own there, so that it needs a ring. */
  readonly isRinged: boolean;
}

/** It is NaN where a map's view does not reach. */
function pointAt(target: readonly Place[] | Locator, body: Body): Point {
  const point = { x: NaN, y: NaN };
  if (typeof target === 'function') {
    const place = target(body);
    return overlap({ ...place, width: 1, height: 1 }, body.area) ? place : point;
  }
  for (const { axis, value } of target) point[axis.along] = body.scales[axis.along]?.place(value) ?? NaN;
  return point;
}

/** `undefined` while the viewer has filtered its datum out, or a map has it out of view. */
export function targetOf({ target }: Callout, context: LayoutContext, body: Body): Target | undefined {
  const { anchors, style } = context;
  const isDatum = typeof target === 'number';
  const point = isDatum ? { x: anchors[target * 2]!, y: anchors[target * 2 + 1]! } : pointAt(target, body);
  if (!Number.isFinite(point.x + point.y)) return undefined;
  // A region has no edge for a ring to follow, so it is pointed at as a place.
  const solid = isDatum && !body.ground?.isChoropleth ? solidOf(body, target) : undefined;
  if (solid?.kind === 'point') return { ...point, radius: solid.box.width / 2 + 2.5, isRinged: true };
  if (solid?.slice) return { ...solid.slice.rim, radius: 2, isRinged: false };
  const id = isDatum && `label:${idOf(context.plot, target)}`;
  const value = body.guides.find((guide) => guide.id === id)?.marks[0];
  if (solid?.base && value?.type === 'text') {
    // The connector stops at the bar's value, rather than crossing it.
    const { x, y, width, height } = boxOfText(value);
    const end =
      solid.base.along === 'x' ? { x: x + width + 3, y: y + height / 2 } : { x: x + width / 2, y: y - 3 };
    return { ...end, radius: 0, isRinged: false };
  }
  return solid
    ? { ...point, radius: 2, isRinged: false }
    : { ...point, radius: style.font * 0.32, isRinged: true };
}

/** From the nearest edge of the text to the edge of the target. */
function connectorOf(box: Rect, target: Target): [Point, Point] {
  const { x, y, width, height } = grow(box, 3);
  const [insetX, insetY] = [Math.min(width / 2, 10), Math.min(height / 2, 10)];
  const isBeside =
    Math.max(x - target.x, target.x - x - width) > Math.max(y - target.y, target.y - y - height);
  const from = isBeside
    ? { x: clamp(target.x, x, x + width), y: clamp(target.y, y + insetY, y + height - insetY) }
    : { x: clamp(target.x, x + insetX, x + width - insetX), y: clamp(target.y, y, y + height) };
  const share = Math.min(target.radius / (Math.hypot(from.x - target.x, from.y - target.y) || 1), 1);
  return [from, { x: target.x + (from.x - target.x) * share, y: target.y + (from.y - target.y) * share }];
}

/** Places all round a target, each with how little it is liked before the data is looked at. */
function placesAround(
  target: Target,
  block: TextBlock,
  side: Callout['props']['side'],
  size: number,
  bounds: Rect,
) {
  const { width, height } = block;
  return DISTANCES.flatMap((ems) =>
    Array.from({ length: DIRECTIONS }, (_, turn) => {
      const angle = (turn * 2 * Math.PI) / DIRECTIONS;
      const [across, down] = [Math.sin(angle), -Math.cos(angle)];
      const reach = target.radius + ems * size;
      const x = target.x + across * reach + (clamp(across * 1.5, -1, 1) - 1) * (width / 2);
      const y = target.y + down * reach + (clamp(down * 1.5, -1, 1) - 1) * (height / 2);
      const box = moveInside({ x, y, width, height }, bounds);
      const astray = side ? (1 - across * SIDES[side][0] - down * SIDES[side][1]) * 150 : 1 + down;
      // Upright and level connectors look the tidiest.
      return { box, block, cost: ems * 2 + astray + (turn % 4 === 0 ? 0 : 1.5) };
    }),
  );
}

export function calloutGuide(
  callout: Callout,
  target: Target,
  body: Body,
  space: LabelSpace,
  style: Style,
): Guide {
  const { id, text, props } = callout;
  const { x, width } = body.area;
  // The margin at the right is for the names of lines.
  const bounds = body.traces.length > 0 ? { ...space.bounds, x, width } : space.bounds;
  const size = style.font;
  const spot = grow({ ...target, width: 0, height: 0 }, target.radius + size * 0.6);
  const places = [1, 0.66, 1.6].flatMap((share, rank) => {
    const width = Math.min(props.width * size * share, bounds.width * Math.min(0.6 * share, 1));
    const block = textBlock(text, plainFont(style), width, bounds.height / size / 1.3);
    return placesAround(target, block, props.side, size, bounds).map((place) => ({
      ...place,
      cost: place.cost + rank * 6,
    }));
  });
  const { box, block } =
    cheapest(places, space, ({ box, cost }) =>
      overlap(box, spot)
        ? 1e6
        : cost + space.inkUnder(grow(box, 4)) * 1.5 + space.inkAlong(...connectorOf(box, target)),
    ) ?? places[0]!;

  const [from, to] = connectorOf(box, target);
  const ink = readable(paintOr(props.color, style.text), style);
  const diameter = target.radius * 2;
  const pointer = (stroke: Paint, wider: number): Mark[] => [
    { type: 'path', points: [from.x, from.y, to.x, to.y], stroke, width: size * 0.08 + wider, opacity: 0.8 },
    {
      type: 'box',
      shape: 'circle',
      x: target.x,
      y: target.y,
      width: diameter,
      height: diameter,
      stroke,
      strokeWidth: (target.isRinged ? size * 0.11 : target.radius) + wider,
    },
  ];
  const marks: Mark[] = [
    // A region may be as dark or as light as the ink.
    ...(body.ground?.isChoropleth ? pointer(fade(style.background, 0.7), size * 0.16) : []),
    ...pointer(ink, 0),
    backingOf(box, space, style),
    ...block.marks(box, ink),
  ];
  space.take(grow(box, 3));
  space.drawLine(from, to, 8);
  return {
    id,
    kind: 'annotation',
    marks,
    front: true,
    marksIn: (other) => slide(marks, target, body, other),
  };
}
