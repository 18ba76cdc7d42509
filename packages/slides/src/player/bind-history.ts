import type { Deck } from '../deck/deck.ts';
import { readStoredStep, STEP_KEY } from './formats.ts';
import { placeOfHash } from './links.ts';

/** Safari throws after 100 changes to history in 10 seconds, which a held key reaches. */
const MAX_WRITES = 80;
const WRITES_WINDOW_MS = 10_000;
const RETRY_MS = 250;

const stateOfEntry = (): Record<string, unknown> =>
  typeof history.state === 'object' ? { ...(history.state as object) } : {};

/** Keeps the deck and the address in step. Each slide visited is an entry in history, which remembers its step. */
export function bindHistory(deck: Deck): () => void {
  let writes: number[] = [];
  let retry: ReturnType<typeof setTimeout> | undefined;
  let reading = false;
  let written: string | undefined;

  function read(isFirst: boolean): void {
    const linked = placeOfHash(location.hash, deck.slides.get());
    if (!linked && (isFirst || location.hash !== '')) return;
    const index = linked?.index ?? 0;
    const step = readStoredStep(history.state) ?? linked?.step ?? 0;
    const now = deck.place.get();
    reading = true;
    if (index !== now.index || step !== now.step) deck.show({ index, step }, { cut: isFirst });
    reading = false;
    written = deck.slides.get()[index]?.id;
  }

  function write(): void {
    const { index, step } = deck.place.get();
    const id = deck.slides.get()[index]?.id;
    if (reading || id === undefined) return;
    clearTimeout(retry);
    writes = writes.filter((time) => time > performance.now() - WRITES_WINDOW_MS);
    if (writes.length >= MAX_WRITES) return void (retry = setTimeout(write, RETRY_MS));
    writes.push(performance.now());
    const url = Object.assign(new URL(location.href), { hash: encodeURIComponent(id) });
    history[id === written ? 'replaceState' : 'pushState']({ ...stateOfEntry(), [STEP_KEY]: step }, '', url);
    written = id;
  }

  written = deck.slides.get()[deck.place.get().index]?.id;
  read(true);
  // A link on the page, or one typed in the address bar, is a `popstate` too.
  const follow = () => read(false);
  addEventListener('popstate', follow);
  const stops = [
    deck.place.subscribe(write),
    // The linked slide may be one that loads late.
    deck.slides.subscribe(() => writes.length === 0 && queueMicrotask(() => read(true))),
  ];
  return () => {
    for (const stop of stops) stop();
    removeEventListener('popstate', follow);
    clearTimeout(retry);
  };
}
