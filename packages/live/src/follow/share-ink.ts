import { allOf, type Signal } from '@scenewright/core/tooling';
import type { Presentation } from '@scenewright/slides/tooling';
import * as z from 'zod/mini';
import { RESERVED_PREFIX } from '../limits.ts';
import type { Room } from '../state/room.ts';

type Ink = Presentation['ink'];
type Stroke = ReturnType<Ink['strokes']['get']>[number];

const LASER_KEY = `${RESERVED_PREFIX}laser`;
const PIECE_PREFIX = `${RESERVED_PREFIX}ink:`;
/** A stroke is shared in pieces, so that only its end is sent again as it grows. */
const POINTS_PER_PIECE = 40;

const pointSchema = z.tuple([z.number(), z.number()]);
const pieceSchema = z.object({ slide: z.string(), points: z.array(pointSchema) });

const keyOf = (stroke: number, piece: number): string => `${PIECE_PREFIX}${stroke}:${piece}`;

/** To a fifth of a pixel on a wide projector. */
const rounded = (point: readonly number[]): number[] => point.map((value) => Number(value.toFixed(4)));

function piecesOf({ slide, points }: Stroke = { slide: '', points: [] }): object[] {
  return Array.from({ length: Math.ceil(points.length / POINTS_PER_PIECE) }, (_, index) => ({
    slide,
    points: points.slice(index * POINTS_PER_PIECE, (index + 1) * POINTS_PER_PIECE).map(rounded),
  }));
}

function readStroke(room: Room, index: number): Stroke | undefined {
  const pieces: Stroke[] = [];
  for (;;) {
    const piece = pieceSchema.safeParse(room.presentersValue(keyOf(index, pieces.length))).data;
    if (!piece)
      return pieces[0] && { slide: pieces[0].slide, points: pieces.flatMap(({ points }) => points) };
    pieces.push(piece);
  }
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function shareStrokes({ strokes }: Ink, room: Room): () => void {
  /** The room's strokes by their place in its list, as this page last sent or received them. */
  let shared: readonly (Stroke | undefined)[] = [];
  const stale = new Set<number>();
  let isSyncing = false;

  function send(): void {
    if (isSyncing || !room.isPresenter) return;
    const [before, now] = [shared, strokes.get()];
    shared = now;
    isSyncing = true;
    for (let index = 0; index < Math.max(before.length, now.length); index++) {
      if (before[index] === now[index]) continue;
      const [old, pieces] = [piecesOf(before[index]), piecesOf(now[index])];
      for (let piece = 0; piece < Math.max(old.length, pieces.length); piece++)
        if (!isSame(old[piece], pieces[piece])) void room.set(keyOf(index, piece), pieces[piece]);
    }
    isSyncing = false;
  }

  function receive(): void {
    const next = [...shared];
    for (const index of stale) {
      const stroke = readStroke(room, index);
      // The presenter's own stroke comes back rounded, and must stay the one that the pen is drawing.
      if (!isSame(piecesOf(stroke), piecesOf(next[index]))) next[index] = stroke;
    }
    stale.clear();
    if (next.every((stroke, index) => stroke === shared[index])) return;
    shared = next;
    isSyncing = true;
    strokes.set(next.filter((stroke) => stroke !== undefined));
    isSyncing = false;
  }

  function onChange(key: string): void {
    if (isSyncing || !key.startsWith(PIECE_PREFIX)) return;
    if (stale.size === 0) queueMicrotask(receive);
    stale.add(parseInt(key.slice(PIECE_PREFIX.length)));
  }

  room.keys.forEach(onChange);
  return allOf(strokes.subscribe(send), room.changed.subscribe(onChange));
}

function shareLaser({ laser }: Ink, room: Room, wandering: Signal<boolean>): () => void {
  let isSyncing = false;

  function send(): void {
    if (isSyncing || !room.isPresenter) return;
    const point = laser.get();
    isSyncing = true;
    void room.set(LASER_KEY, point && rounded(point), true);
    isSyncing = false;
  }

  function receive(): void {
    if (isSyncing) return;
    // On another slide, it would point at the wrong thing.
    const point = wandering.value ? undefined : pointSchema.safeParse(room.presentersValue(LASER_KEY)).data;
    isSyncing = true;
    laser.set(point);
    isSyncing = false;
  }

  receive();
  return allOf(
    laser.subscribe(send),
    room.changed.subscribe((key) => key === LASER_KEY && receive()),
    wandering.subscribe(receive),
  );
}

/** Shows the presenter's pen and laser in every page. Returns the function that stops it. */
export const shareInk = (ink: Ink, room: Room, wandering: Signal<boolean>): (() => void) =>
  allOf(shareStrokes(ink, room), shareLaser(ink, room, wandering));
