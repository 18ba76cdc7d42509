import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';

const FRAMES = 'iframe:not([data-sw-keep-alive])';
const UNSEEN = '.sw-box:not([data-shown])';

/** The frames that are unloaded, each with its own `srcdoc`. */
const unloaded = new WeakMap<Element, string | null>();

/** An empty `srcdoc` outranks `src`. Changed outside the document, it adds no entry to the page's history. */
function setSrcdoc(frame: HTMLIFrameElement, srcdoc: string | null): void {
  const { parentNode, nextSibling } = frame;
  frame.remove();
  if (srcdoc === null) frame.removeAttribute('srcdoc');
  else frame.srcdoc = srcdoc;
  parentNode!.insertBefore(frame, nextSibling);
}

const mediaIn = (root: ParentNode) => root.querySelectorAll<HTMLMediaElement>('video,audio');
const framesIn = (root: ParentNode) => root.querySelectorAll<HTMLIFrameElement>(FRAMES);

/** A frame of our own origin is paused. Nothing inside another's can be reached, so it is unloaded. */
function stop(frame: HTMLIFrameElement): void {
  const inner = frame.contentDocument;
  if (inner) {
    for (const media of mediaIn(inner)) media.pause();
    framesIn(inner).forEach(stop);
  } else if (!unloaded.has(frame)) {
    unloaded.set(frame, frame.getAttribute('srcdoc'));
    setSrcdoc(frame, '');
  }
}

function restart(frame: HTMLIFrameElement): void {
  const srcdoc = unloaded.get(frame);
  const inner = frame.contentDocument;
  if (srcdoc !== undefined) {
    unloaded.delete(frame);
    setSrcdoc(frame, srcdoc);
  } else if (inner) {
    // A browser that wants a click first leaves it paused, as it would on any page.
    for (const media of mediaIn(inner)) if (media.autoplay) media.play().catch(() => undefined);
    framesIn(inner).forEach(restart);
  }
}

function update(box: Element): void {
  if (box.hasAttribute('data-shown')) {
    // A reel in the box has scenes of its own.
    for (const frame of framesIn(box)) if (!frame.closest(UNSEEN)) restart(frame);
    return;
  }
  framesIn(box).forEach(stop);
  for (const media of mediaIn(box)) if (!media.muted) media.pause();
}

/** One that starts by itself would be heard before its scene is seen. Any other may load ahead. */
function onLoad({ target }: Event): void {
  if (!(target instanceof HTMLIFrameElement) || !target.matches(FRAMES) || !target.closest(UNSEEN)) return;
  if (target.contentDocument || /[?&#]auto_?(play|start)(?!=(0|false))/i.test(target.src)) stop(target);
}

/** Silences the players in a stage's boxes while those are out of sight. Returns the function that stops watching. */
export function stopUnseenPlayers(stage: HTMLElement): () => void {
  const observer = new MutationObserver((records) =>
    new Set(records.map(({ target }) => target as Element)).forEach(update),
  );
  observer.observe(stage, { subtree: true, attributeFilter: ['data-shown'] });
  return allOf(listen(stage, 'load', onLoad, { capture: true }), () => observer.disconnect());
}
