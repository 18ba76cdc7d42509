import type { Segment } from '@scenewright/compiler';

const MAX_CHARACTERS = 1000;

/** The labels and the words under an element, in order. */
function wordsOf(node: Node): string[] {
  if (!(node instanceof Element)) return node instanceof Text && node.data.trim() ? [node.data.trim()] : [];
  if (node.matches('style,script')) return [];
  const label = node.getAttribute('aria-label');
  return [...(label ? [label] : []), ...[...node.childNodes].flatMap(wordsOf)];
}

/** What a scene's canvas shows: the descriptions of what it draws, or else the scene's title. */
export function describeCanvas({ states, title }: Segment): string {
  // An overlay is what tells screen readers of a drawing. Without one, `alt` only names a button.
  const alts = [...states.values()].flatMap(({ definition, props: { alt } }) =>
    'view' in definition && 'overlay' in definition && typeof alt === 'string' && alt ? [alt] : [],
  );
  return [...new Set(alts)].join('; ') || (title ? `3D scene: ${title}` : '3D scene');
}

function describe(element: Element, canvasText: string): string {
  // A figure is drawn beside what it tells screen readers.
  if (element.matches('.sw-poster')) return wordsOf(element.nextElementSibling!).join('; ');
  if (element.matches('.sw-canvas > *')) return canvasText;
  const named = ['alt', 'aria-label', 'title'].map((name) => element.getAttribute(name));
  return (
    named.find((name) => name !== null) ??
    element.querySelector('annotation')?.textContent ??
    wordsOf(element).join(' ')
  );
}

/** What to say of an element to those who cannot see its picture. */
export function altTextOf(element: Element, canvasText: string): string {
  const text = describe(element, canvasText).replace(/([.:]); /g, '$1 ');
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS - 1)}…` : text;
}
