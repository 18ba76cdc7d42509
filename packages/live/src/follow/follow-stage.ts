import { allOf, type Signal } from '@scenewright/core/tooling';
import type { Room } from '../state/room.ts';
import { OPENING_KEY, PLACE_KEY, presentersPlace } from './place.ts';
import { shareInk } from './share-ink.ts';
import type { Stage } from './stage.ts';

/**
 * Keeps a story at the presenter's place. A move made in this page is the room's new place if the page is the
 * presenter's, and otherwise sets `wandering` until the visitor is back. Returns the function that stops it.
 */
export function followStage(stage: Stage, room: Room, wandering: Signal<boolean>): () => void {
  const { engine } = stage;
  /** Where this page was when it last agreed with the room. Any difference is its own user's doing. */
  let agreed = '';
  let hasFollowed = false;
  let isCheckDue = false;
  let hasHadInput = false;
  const stopping = new AbortController();
  const { signal } = stopping;

  const here = (): string => JSON.stringify(stage.read());

  function follow(): void {
    if (signal.aborted || stage.isLedByOpener) return;
    noticeOwnMove();
    const place = presentersPlace(room);
    if (!place) {
      if (room.isPresenter && room.status.value === 'connected' && engine.readiness.isReady)
        lead(OPENING_KEY);
      return;
    }
    // The presenter may come to where the visitor has gone.
    if (wandering.value && stage.isNear(place)) return wandering.set(false);
    if (wandering.value) return;
    stage.show(place, !hasFollowed);
    hasFollowed = true;
    agreed = here();
  }

  function lead(key: string): void {
    const place = stage.read();
    hasFollowed = true;
    if (place) void room.set(key, place);
  }

  function noticeOwnMove(): void {
    if (!isCheckDue) return;
    isCheckDue = false;
    const now = here();
    if (signal.aborted || now === agreed || stage.isLedByOpener) return;
    agreed = now;
    if (room.isPresenter) return lead(PLACE_KEY);
    const place = presentersPlace(room);
    if (place && place.story === stage.name) wandering.set(!stage.isNear(place));
  }

  function onMove(): void {
    // While it loads untouched, what moves it is the page restoring a link or a scroll position.
    if (isCheckDue || !(engine.readiness.isReady || hasHadInput)) return;
    isCheckDue = true;
    // One step may be several moves, of which only the last counts.
    queueMicrotask(noticeOwnMove);
  }

  function start(): void {
    if (hasHadInput) return follow();
    hasFollowed = false;
    agreed = here();
    follow();
  }

  for (const type of ['keydown', 'pointerdown', 'wheel'])
    addEventListener(type, () => (hasHadInput = true), { capture: true, passive: true, signal });
  start();
  if (!engine.readiness.isReady) void engine.handle.ready.then(start);
  return allOf(
    ...(stage.presentation && !stage.isLedByOpener
      ? [shareInk(stage.presentation.ink, room, wandering)]
      : []),
    stage.subscribe(onMove),
    engine.playhead.moved.subscribe((cause) => {
      if (cause === 'story' && !isCheckDue) agreed = here();
    }),
    room.changed.subscribe((key) => (key === PLACE_KEY || key === OPENING_KEY) && follow()),
    room.status.subscribe(follow),
    wandering.subscribe(follow),
    () => stopping.abort(),
  );
}
