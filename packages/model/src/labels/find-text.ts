import type { Obstacle } from './keep-off-text.ts';

/** What shows without holding any text. */
const SOLIDS = 'img,svg,video,canvas,iframe,input,select,textarea,button';

/** Where a box's words and pictures are on the screen. Its region is often far larger. */
function contentRectsOf(box: HTMLElement): DOMRect[] {
  const rects = Array.from(box.querySelectorAll(SOLIDS), (solid) => solid.getBoundingClientRect());
  const texts = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    range.selectNode(texts.currentNode);
    rects.push(range.getBoundingClientRect());
  }
  return rects.filter(({ width, height }) => width > 0 && height > 0);
}

/** The content of the text boxes that show beside a label, in the pixels of its `root`, which fills the overlay. */
export function findText(root: HTMLElement): Obstacle[] {
  const boxes =
    root.closest('.sw-overlay-space')?.querySelectorAll<HTMLElement>(':scope > .sw-box[data-shown]') ?? [];
  return Array.from(boxes).flatMap((box) => {
    const rects = contentRectsOf(box);
    if (rects.length === 0) return [];
    const space = root.getBoundingClientRect();
    const scale = root.offsetWidth / space.width;
    const clip = ['', 'visible'].includes(box.style.overflow) ? space : box.getBoundingClientRect();
    const low = (side: 'left' | 'top') =>
      Math.max(
        clip[side],
        rects.reduce((least, rect) => Math.min(least, rect[side]), Infinity),
      );
    const high = (side: 'right' | 'bottom') =>
      Math.min(
        clip[side],
        rects.reduce((most, rect) => Math.max(most, rect[side]), -Infinity),
      );
    const [left, top, right, bottom] = [low('left'), low('top'), high('right'), high('bottom')];
    return {
      x: ((left + right) / 2 - space.left) * scale,
      y: ((top + bottom) / 2 - space.top) * scale,
      width: (right - left) * scale,
      height: (bottom - top) * scale,
      opacity: Number(box.style.opacity),
    };
  });
}
