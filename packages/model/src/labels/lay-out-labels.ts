import type { ElementState } from '@scenewright/core';
import type { LabelProps } from '../elements/label.ts';
import { heightsClearOf, keepBeside, type Obstacle, type Range } from './keep-off-text.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Where a label's text would like to be: a point of the viewport, from 0 to 1, moved by some pixels. */
export interface PreferredPosition {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  /** From -1, all the text left of that point, to 1, all right of it. */
  readonly side: number;
}

/** A label on one frame. `x` and `y` are its anchor, from 0 to 1 across the viewport. */
export interface Pin {
  readonly id: string;
  readonly state: ElementState<LabelProps>;
  readonly x: number;
  readonly y: number;
  readonly preferred: PreferredPosition;
  readonly opacity: number;
  /** How far its anchor is hidden by the model, from 0 to 1. */
  readonly occlusion: number;
}

/** A label's text in pixels. `x` and `y` are its middle. */
export interface Box extends Size {
  x: number;
  y: number;
}

type Sized = Pick<Pin, 'x' | 'y' | 'preferred' | 'opacity'> & { readonly size: Size };

const MARGIN = 8;
const SPACING = 6;
/** Between an anchor and text that has had to move over it. */
const CLEARANCE = 16;
/** Labels start to make way for each other this many pixels before they would touch, so that none jumps. */
const APPROACH = 24;

const clamp = (value: number, low: number, high: number): number => Math.max(Math.min(value, high), low);

/** Where a label would be if there were no others, and the heights that it may be pushed to. */
function preferredBox(
  { x, y, preferred, size }: Sized,
  space: Size,
  texts: readonly Obstacle[],
): Box & { heights: Range } {
  const inside = (side: keyof Size): Range => [
    MARGIN + size[side] / 2,
    space[side] - MARGIN - size[side] / 2,
  ];
  const anchor = { x: x * space.width, y: y * space.height };
  const box = {
    ...size,
    x: clamp(
      preferred.x * space.width + preferred.dx + (preferred.side * size.width) / 2,
      ...inside('width'),
    ),
    y: clamp(preferred.y * space.height + preferred.dy, ...inside('height')),
  };
  box.x = keepBeside(box, anchor, texts, inside('width'));
  const beside = Math.abs(box.x - anchor.x) - size.width / 2;
  const above = anchor.y - box.y;
  const needed = (size.height / 2 + CLEARANCE) * clamp(1 - beside / CLEARANCE, 0, 1);
  if (Math.abs(above) < needed) box.y = anchor.y - (above < 0 ? -needed : needed);
  const heights = heightsClearOf(box, anchor, texts, inside('height'));
  return { ...box, y: clamp(box.y, ...heights), heights };
}

/** Puts each label as near its preferred position as it can be without leaving `space`, or covering another or any of `texts`. */
export function layOutLabels(labels: readonly Sized[], space: Size, texts: readonly Obstacle[]): Box[] {
  const boxes = labels.map((label) => preferredBox(label, space, texts));
  const order = [...boxes.keys()].sort((a, b) => boxes[a]!.y - boxes[b]!.y);

  /** How far below the middle of one that of the other must be. A label that is fading in claims its room by degrees. */
  function gapBetween(first: number, second: number): number {
    const [a, b] = [boxes[first]!, boxes[second]!];
    const apart = Math.abs(a.x - b.x) - (a.width + b.width) / 2 - SPACING;
    const claim =
      clamp(1 - apart / APPROACH, 0, 1) *
      Math.min(labels[first]!.opacity * 4, labels[second]!.opacity * 4, 1);
    return claim > 0 ? ((a.height + b.height) / 2 + SPACING) * claim : -Infinity;
  }

  /** Pushes every label one way (1 is down) until it is clear of the edge behind it and of those before it. */
  function push(way: 1 | -1, heights: readonly number[]): number[] {
    const pushed = [...heights];
    const queue = way === 1 ? order : order.toReversed();
    queue.forEach((index, turn) => {
      const edge = way * boxes[index]!.heights[way === 1 ? 0 : 1];
      const limits = queue.slice(0, turn).map((other) => pushed[other]! * way + gapBetween(other, index));
      pushed[index] = way * Math.max(pushed[index]! * way, edge, ...limits);
    });
    return pushed;
  }

  // Both ways clear every overlap, and so does their mean, which spreads a crowd evenly about its middle.
  const preferredHeights = boxes.map(({ y }) => y);
  const [down, up] = [push(1, preferredHeights), push(-1, preferredHeights)];
  const settled = push(
    -1,
    push(
      1,
      down.map((y, index) => (y + up[index]!) / 2),
    ),
  );
  return boxes.map(({ x, width, height }, index) => ({
    x,
    y: Math.max(settled[index]!, MARGIN + height / 2),
    width,
    height,
  }));
}
