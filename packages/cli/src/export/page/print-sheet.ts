import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/**
 * Puts a copy of the WebGL canvas in its place, since printing may find the canvas itself cleared. An empty
 * one is left out, so that a page of text and figures is all vectors. Call it just after a frame is drawn.
 */
export function freezeCanvas(layer: HTMLElement): void {
  const canvas = layer.parentElement!.querySelector<HTMLCanvasElement>(':scope > .sw-canvas > canvas');
  if (!canvas) return;
  canvas.parentElement!.querySelector('[data-sw-frozen]')?.remove();
  const { width, height } = canvas;
  const copy = Object.assign(document.createElement('canvas'), { width, height });
  const context = copy.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(canvas, 0, 0);
  canvas.style.visibility = 'hidden';
  copy.toggleAttribute('data-sw-frozen');
  if (new Uint32Array(context.getImageData(0, 0, width, height).data.buffer).some(Boolean))
    canvas.after(copy);
}

let removeNotes: (() => void) | undefined;

/** Sets notes below the window, on a sheet that grows to hold them. */
function mountNotes(notes: ReactNode): HTMLElement {
  removeNotes?.();
  const sheet = document.body.appendChild(document.createElement('div'));
  const size = Math.max(innerWidth / 56, 9);
  sheet.style.cssText = `visibility:visible;box-sizing:border-box;inset:${innerHeight}px auto auto 0;margin:0;
    width:${innerWidth}px;min-height:${Math.round(innerHeight * 0.4)}px;padding:1.8em 3.4em;border:0;
    border-top:1px solid #d5d8e0;overflow:clip;background:#fff;color:#171a22;color-scheme:light;
    font:${size}px/1.5 "Inter Variable",system-ui,sans-serif;white-space:pre-line;overflow-wrap:break-word`;
  sheet.popover = 'manual';
  sheet.showPopover();
  const root = createRoot(sheet);
  removeNotes = () => {
    root.unmount();
    sheet.remove();
  };
  flushSync(() => root.render(notes));
  return sheet;
}

/** Notes as plain text, with a line for each paragraph. */
export const notesAsText = (notes: ReactNode): string =>
  mountNotes(notes)
    .innerText.trim()
    .replace(/\n{2,}/g, '\n');

/** Shows notes below the window. Returns the height of both, in pixels. */
export async function showNotes(notes: ReactNode): Promise<number> {
  const sheet = mountNotes(notes);
  // Laying it out starts the fonts that it needs.
  sheet.getBoundingClientRect();
  await document.fonts.ready;
  await Promise.allSettled(Array.from(sheet.querySelectorAll('img'), (image) => image.decode()));
  return innerHeight + sheet.offsetHeight;
}
