import { HistoryWriter } from '@scenewright/core/tooling';
import type { Deck } from '../deck/deck.ts';
import { STEP_KEY } from './format-keys.ts';
import { placeOfHash } from './links.ts';
import { withFormats, type Formats } from './load-formats.ts';

const stateOfEntry = (): Record<string, unknown> =>
  typeof history.state === 'object' ? { ...(history.state as object) } : {};

export const hasStoredStep = (): boolean => STEP_KEY in stateOfEntry();

/** Keeps the deck and the address in step. Each slide visited is an entry in history, which remembers its step. */
export function bindHistory(deck: Deck, formats: Formats | undefined): () => void {
  const address = new HistoryWriter();
  let hasMoved = false;
  let reading = false;
  let isBound = true;
  let written: string | undefined;

  function read(isFirst: boolean): void {
    const linked = placeOfHash(location.hash, deck.slides.get());
    if (!linked && (isFirst || location.hash !== '')) return;
    const index = linked?.index ?? 0;
    const step = formats?.readStoredStep(history.state) ?? linked?.step ?? 0;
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
    // Ahead of the viewer's first step back through history.
    if (!hasMoved) withFormats((loaded) => (formats = loaded));
    hasMoved = true;
    address.write(() => {
      const url = Object.assign(new URL(location.href), { hash: encodeURIComponent(id) });
      // A link to an element has made its own entry, which becomes that of the element's slide.
      const isElementLink = location.hash !== '' && !placeOfHash(location.hash, deck.slides.get());
      const method = id === written || isElementLink ? 'replaceState' : 'pushState';
      history[method]({ ...stateOfEntry(), [STEP_KEY]: step }, '', url);
      written = id;
    });
  }

  written = deck.slides.get()[deck.place.get().index]?.id;
  read(true);
  // A link on the page, or one typed in the address bar, is a `popstate` too.
  function follow(): void {
    if (formats || !hasStoredStep()) return read(false);
    withFormats((loaded) => {
      formats = loaded;
      if (isBound) read(false);
    });
  }
  addEventListener('popstate', follow);
  const stops = [
    deck.place.subscribe(write),
    // The linked slide may be one that loads late.
    deck.slides.subscribe(() => !hasMoved && queueMicrotask(() => read(true))),
  ];
  return () => {
    for (const stop of stops) stop();
    removeEventListener('popstate', follow);
    address.cancel();
    isBound = false;
  };
}
