const SMALLEST = 0.2;
const HALVINGS = 7;

export interface Fit {
  /** Of the type, from 1 down. */
  readonly scale: number;
  /** How much of the box's height the text takes. */
  readonly share: number;
}

/** Makes the type in `box` as large as fits in `limit` of its height, up to its full size. */
function fitText(box: HTMLElement, flow: HTMLElement, limit: number): Fit {
  function widthAt(scale: number): number {
    box.style.setProperty('--sw-fit', String(scale));
    return flow.scrollWidth;
  }
  // What sticks out as far at any size, such as a paragraph that slides in, is no reason to shrink the text.
  const fullWidth = widthAt(1);
  const isMoved = fullWidth > flow.clientWidth + 1 && widthAt(SMALLEST) >= fullWidth;

  function fitsAt(scale: number): boolean {
    const fitsAcross = widthAt(scale) <= flow.clientWidth + 1 || isMoved;
    const margins = flow.offsetHeight - flow.clientHeight;
    return flow.scrollHeight + margins <= box.clientHeight * limit + 1 && fitsAcross;
  }

  let [scale, tooLarge] = fitsAt(1) ? [1, 1] : [SMALLEST, 1];
  for (let halving = 0; halving < HALVINGS && scale < 1; halving++) {
    const middle = (scale + tooLarge) / 2;
    if (fitsAt(middle)) scale = middle;
    else tooLarge = middle;
  }
  box.toggleAttribute('data-overflowing', scale < 1 && !fitsAt(scale));
  return { scale, share: Math.min(flow.offsetHeight / box.clientHeight, limit) };
}

/** Fits the text of `box` now, and whenever its size, text, images or fonts change. Returns the function that stops. */
export function keepTextFitted(box: HTMLElement, limit: number, onFit: (fit: Fit) => void): () => void {
  // Test environments such as jsdom lay nothing out.
  if (typeof ResizeObserver === 'undefined') return () => undefined;
  const flow = box.firstElementChild as HTMLElement;
  const refit = () => void (box.clientHeight > 0 && onFit(fitText(box, flow, limit)));
  const resizes = new ResizeObserver(refit);
  const edits = new MutationObserver(refit);
  const listening = new AbortController();
  resizes.observe(box);
  edits.observe(flow, { childList: true, characterData: true, subtree: true });
  box.addEventListener('load', refit, { capture: true, signal: listening.signal });
  document.fonts.addEventListener('loadingdone', refit, listening);
  // A jump mounts a slide inside an animation frame, and whoever waits for that frame must find it fitted.
  refit();
  return () => {
    resizes.disconnect();
    edits.disconnect();
    listening.abort();
  };
}
