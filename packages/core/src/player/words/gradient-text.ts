const paintsText = (node: Element): boolean => getComputedStyle(node).backgroundClip === 'text';

/** In layout's own numbers, which a box's scale and rotation do not change. */
function cornerOf(node: Element | null): [left: number, top: number] {
  if (!(node instanceof HTMLElement)) return [0, 0];
  const [left, top] = cornerOf(node.offsetParent);
  return [left + node.offsetLeft, top + node.offsetTop];
}

/** The nodes whose background is seen through the root's text, and through no other. */
function paintersOf(root: HTMLElement, parts: readonly HTMLElement[]): HTMLElement[] {
  const around = new Set<HTMLElement>();
  for (const part of parts) {
    let node = part.parentElement;
    for (
      ;
      node && (root.contains(node) || node.textContent === root.textContent);
      node = node.parentElement
    ) {
      if (around.has(node)) break;
      around.add(node);
    }
  }
  return [...around].filter(paintsText);
}

/**
 * Text that is painted by `background-clip: text` ignores the opacity and blur of its parts. So this gives each part
 * its own piece of that background. Returns the function that takes them back.
 */
export function shareGradients(root: HTMLElement, parts: readonly HTMLElement[]): () => void {
  const painters = paintersOf(root, parts).map((node) => ({ node, size: node.style.backgroundSize }));
  const pieces = painters.flatMap(({ node }) => {
    const [left, top] = cornerOf(node);
    const image = getComputedStyle(node).backgroundImage;
    const size = `${node.offsetWidth}px ${node.offsetHeight}px`;
    return parts
      .filter((part) => node.contains(part))
      .map((part) => {
        const [x, y] = cornerOf(part);
        return { part, image, size, position: `${left - x}px ${top - y}px` };
      });
  });
  for (const { node } of painters) node.style.backgroundSize = '0';
  for (const { part, image, size, position } of pieces) {
    const piece = { backgroundImage: image, backgroundSize: size, backgroundPosition: position };
    Object.assign(part.style, piece, { backgroundClip: 'text' });
  }
  return () => {
    for (const { node, size } of painters) node.style.backgroundSize = size;
    for (const { part } of pieces) part.style.background = '';
  };
}
