import { flushSync } from 'react-dom';
import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';
import type { Engine } from '../engine/engine.ts';
import { copyPicture } from './copy-picture.ts';

/** The pictures of one story take no more than this in all, however many scenes it has. */
const MAX_PIXELS = 60e6;
/** In CSS pixels: it fits A4 and Letter, for browsers that cannot scale to the paper. */
const PAPER_WIDTH = 680;

/**
 * On paper, the sheet stands in for the layers, and whatever is round it grows to hold it. `tan(atan2())` is how
 * CSS divides one length by another.
 */
export const PRINT_CSS = `
.sw-print{display:none}
@media print{
.sw-print{display:block;print-color-adjust:exact;-webkit-print-color-adjust:exact}
.sw-print *{animation:none!important;transition:none!important}
.sw-print>*{position:relative;width:min(100%,94vh*var(--sw-width)/var(--sw-height));aspect-ratio:var(--sw-width)/var(--sw-height);margin:0 auto;container-type:size;contain:strict;break-inside:avoid}
.sw-print>*+*{margin-top:16px}
.sw-print[data-incomplete]::before{content:"Some pictures were still loading, and are missing or out of date. Printing again may bring them.";display:block;margin-bottom:8px;background:#fff;color:#000;font:12px/1.5 system-ui}
.sw-print>*>*{position:absolute;left:0;top:0;width:calc(var(--sw-width)*1px);height:calc(var(--sw-height)*1px);transform-origin:0 0;scale:calc(${PAPER_WIDTH}/max(var(--sw-width),var(--sw-height)))}
@supports (scale:tan(atan2(1cqw,1px))){.sw-print>*>*{scale:tan(atan2(100cqw,var(--sw-width)*1px))}}
:has(.sw-print){position:static!important;height:auto!important;max-height:none!important;aspect-ratio:auto!important;overflow:visible!important;contain:none!important;container-type:normal!important}
.sw-frame:has(.sw-print)>*{width:100%!important}
:has(>.sw-print)>:is(.sw-layer,.sw-controls),.sw-stage:has(.sw-print)~*,.sw-print :is(.sw-pause,.sw-loading,.sw-click){display:none!important}
}
`;

/** Gives a copy's gradients and clips ids of their own. Those of the original are not displayed, and so draw nothing. */
function renameDefinitions(copy: HTMLElement, suffix: string): void {
  const ids = new Set(Array.from(copy.querySelectorAll('svg [id]'), ({ id }) => id));
  if (ids.size === 0) return;
  const rename = (whole: string, id: string) => (ids.has(id) ? whole + suffix : whole);
  for (const { attributes } of copy.querySelectorAll('svg,svg *')) {
    for (const attribute of attributes) {
      const { localName: name, value } = attribute;
      const reference = name === 'id' ? /(.+)/ : name === 'href' ? /^#(.+)/ : /url\(["']?#([^"')]+)/g;
      const renamed = value.replace(reference, rename);
      if (renamed !== value) attribute.value = renamed;
    }
  }
}

/** A copy of each scene at rest, with all its steps taken. Text stays text, and the canvas becomes a picture. */
function copyScenes(engine: Engine, stage: HTMLElement): HTMLElement {
  const { width, height } = engine.surface.viewport.value;
  const scenes = engine.timeline.value?.scenes ?? [];
  const maxWidth = Math.sqrt((MAX_PIXELS / scenes.length) * (width / height));
  const sheet = Object.assign(document.createElement('div'), { className: 'sw-print' });
  sheet.style.cssText = `--sw-width:${width};--sw-height:${height}`;
  const { printing } = engine.capture;
  flushSync(() => printing.set(true));
  scenes.forEach(({ start, end }, index) => {
    const progress = start + (end - start) * (engine.capture.cuesOf(index)?.stops.at(-1) ?? 0);
    // Twice: the first frame may make React render what the second then places.
    for (let pass = 0; pass < 2; pass++) flushSync(() => engine.drawAside(progress));
    const picture = sheet
      .appendChild(document.createElement('div'))
      .appendChild(document.createElement('div'));
    for (const layer of stage.querySelectorAll(':scope>.sw-layer'))
      picture.append(copyPicture(layer, { maxWidth, keepsIds: true }));
    renameDefinitions(picture, `-print-${index}`);
    if (!engine.preloader.isSettled(index) || engine.readiness.isDelayed) sheet.dataset.incomplete = '';
  });
  flushSync(() => printing.set(engine.capture.shot.value?.purpose === 'print'));
  flushSync(() => engine.drawAside(engine.playhead.progress));
  for (const node of sheet.querySelectorAll('[hidden=until-found]')) node.removeAttribute('hidden');
  return sheet;
}

/** Gives the browser's Print every scene, one under another. Returns the function that stops. */
export function printScenes(engine: Engine): () => void {
  let sheet: HTMLElement | undefined;
  const remove = () => sheet?.remove();

  function prepare(): void {
    const layer = engine.surface.node.value;
    remove();
    // One inside a scene is copied with that scene.
    if (!layer?.parentElement || layer.clientHeight === 0 || layer.closest('.sw-box,[inert]')) return;
    // Too late for this printing, which cannot wait, but not for the next.
    engine.preloader.loadAll();
    sheet = layer.parentElement.appendChild(copyScenes(engine, layer.parentElement));
    engine.capture.printSheets.emit(sheet);
  }

  return allOf(listen(window, 'beforeprint', prepare), listen(window, 'afterprint', remove), remove);
}
