const FOCUSABLE =
  'a[href],area[href],button,input,select,textarea,iframe,summary,audio[controls],video[controls],[contenteditable],[tabindex]';

/**
 * Keeps Tab out of a node whose text screen readers should still get, which `inert` would hide from them.
 * Returns the function that lets it back in.
 */
export function removeTabStops(node: HTMLElement): () => void {
  const original = new Map<Element, string | null>();

  function remove(): void {
    for (const element of node.querySelectorAll(FOCUSABLE)) {
      if (original.has(element)) continue;
      original.set(element, element.getAttribute('tabindex'));
      element.setAttribute('tabindex', '-1');
    }
  }

  const observer = new MutationObserver(remove);
  observer.observe(node, { childList: true, subtree: true });
  remove();
  return () => {
    observer.disconnect();
    for (const [element, value] of original) {
      if (value === null) element.removeAttribute('tabindex');
      else element.setAttribute('tabindex', value);
    }
  };
}
