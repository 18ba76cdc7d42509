/** What the style sheet gives the overlay host. Any higher, it would cover the author's own controls. */
const DEFAULT_LEVEL = 0;

const levelOf = (node: Element): number => Number(getComputedStyle(node).zIndex) || 0;

/**
 * Raises the overlay host over a canvas or background that the author has put higher, unless it has a `z-index` of
 * its own. Returns the function that lowers it again.
 */
export function keepInFront(overlay: HTMLElement): (() => void) | undefined {
  if (overlay.style.zIndex !== '' || levelOf(overlay) !== DEFAULT_LEVEL) return undefined;
  const others = overlay.parentElement?.querySelectorAll(':scope>.sw-canvas,:scope>.sw-background') ?? [];
  const needed = Array.from(others, (layer) => {
    const isLater = overlay.compareDocumentPosition(layer) & Node.DOCUMENT_POSITION_FOLLOWING;
    return levelOf(layer) + (isLater ? 1 : 0);
  });
  const level = Math.max(...needed);
  if (level <= DEFAULT_LEVEL) return undefined;
  overlay.style.zIndex = String(level);
  return () => {
    if (overlay.style.zIndex === String(level)) overlay.style.zIndex = '';
  };
}
