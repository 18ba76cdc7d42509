import { flushSync } from 'react-dom';
import type { Deck } from './deck.ts';

/** Has every slide whole while the browser prints. Returns the function that stops. */
export function unfoldForPrint(deck: Deck): () => void {
  const listening = new AbortController();
  function setPrinting(isPrinting: boolean): void {
    document.documentElement.toggleAttribute('data-sw-still', isPrinting);
    flushSync(() => deck.setUnfolded(isPrinting));
  }
  // Capturing, so as to come before the engine, which copies each slide.
  addEventListener('beforeprint', () => setPrinting(true), { capture: true, signal: listening.signal });
  addEventListener('afterprint', () => setPrinting(false), listening);
  return () => listening.abort();
}
