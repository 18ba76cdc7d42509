function copyPixels(source: HTMLCanvasElement | HTMLVideoElement, maxWidth: number): HTMLCanvasElement {
  const [width, height] =
    source instanceof HTMLVideoElement
      ? [source.videoWidth, source.videoHeight]
      : [source.width, source.height];
  const scale = Math.min(maxWidth / width, 1);
  const copy = Object.assign(document.createElement('canvas'), {
    width: Math.round(width * scale),
    height: Math.round(height * scale),
    className: source.className,
  });
  const style = getComputedStyle(source);
  copy.style.cssText = source.style.cssText;
  Object.assign(copy.style, { width: style.width, height: style.height, objectFit: style.objectFit });
  if (width > 0 && height > 0) copy.getContext('2d')!.drawImage(source, 0, 0, copy.width, copy.height);
  return copy;
}

interface CopyOptions {
  /** Of the copies of canvases and videos, in pixels. */
  readonly maxWidth?: number;
  /** For a copy that stands in for the original, and so needs the page's `#id` rules. */
  readonly keepsIds?: boolean;
}

/**
 * A static copy of what a node shows now, without the boxes of other scenes. A WebGL canvas can be read
 * only until the end of the task that drew it.
 */
export function copyPicture(node: Node, options: CopyOptions = {}): Node {
  if (node instanceof HTMLCanvasElement || node instanceof HTMLVideoElement)
    return copyPixels(node, options.maxWidth ?? Infinity);
  if (!(node instanceof HTMLElement)) return node.cloneNode(true);
  const copy = node.cloneNode() as HTMLElement;
  // Nothing that could load, play, or clash with the live slide.
  for (const name of ['name', 'for', 'autofocus', 'data-sw-keys', 'loading']) copy.removeAttribute(name);
  if (!options.keepsIds) copy.removeAttribute('id');
  if (copy.matches('iframe,embed,object,audio'))
    for (const name of ['src', 'srcdoc', 'data']) copy.removeAttribute(name);
  for (const child of node.childNodes) {
    const absent = child instanceof HTMLElement && child.matches('.sw-box:not([data-shown]),.sw-diagnostics');
    if (!absent) copy.append(copyPicture(child, options));
  }
  return copy;
}
