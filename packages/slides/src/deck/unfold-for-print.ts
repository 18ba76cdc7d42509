import { flushSync } from 'react-dom';
import type { Deck } from './deck.ts';

/** Has every slide whole while the browser prints. Returns the function that stops. */
export function unfoldForPrint(deck: Deck): () => void {
  const types = ['beforeprint', 'afterprint'];
  function onPrint({ type }: Event): void {
    const isPrinting = type === 'beforeprint';
    document.documentElement.toggleAttribute('data-sw-still', isPrinting);
    flushSync(() => deck.setUnfolded(isPrinting));
  }
  // Capturing, so as to come before the engine, which copies each slide.
  for (const type of types) addEventListener(type, onPrint, true);
  return () => types.forEach((type) => removeEventListener(type, onPrint, true));
}
