const MAX_CHARACTERS = 1000;

/** The labels and the words under an element, in order. */
function wordsOf(node: Node): string[] {
  if (!(node instanceof Element)) return node instanceof Text && node.data.trim() ? [node.data.trim()] : [];
  if (node.matches('style,script')) return [];
  const label = node.getAttribute('aria-label');
  return [...(label ? [label] : []), ...[...node.childNodes].flatMap(wordsOf)];
}

function describe(element: Element): string {
  // A figure is drawn beside what it tells screen readers.
  if (element.matches('.sw-poster')) return wordsOf(element.nextElementSibling!).join('; ');
  if (element.matches('.sw-canvas > *'))
    return element.parentElement!.querySelector('[aria-label]')?.ariaLabel ?? '3D scene';
  const named = ['alt', 'aria-label', 'title'].map((name) => element.getAttribute(name));
  return (
    named.find((name) => name !== null) ??
    element.querySelector('annotation')?.textContent ??
    wordsOf(element).join(' ')
  );
}

/** What to say of an element to those who cannot see its picture. */
export function altTextOf(element: Element): string {
  const text = describe(element).replace(/([.:]); /g, '$1 ');
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS - 1)}…` : text;
}
