import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';
import type { Engine } from '../engine/engine.ts';
import { isReturning } from '../input/scroll-memory.ts';

/** A box or an element's overlay, and the scenes that show it, in order. */
export interface PlacedOverlay {
  readonly node: HTMLElement;
  readonly scenes: readonly number[];
}

/** Engines that have followed the link that their page was opened with. */
const arrived = new WeakSet<Engine>();
const lastTargets = new WeakMap<Engine, EventTarget | null>();

/** A hash as it was written. One that is not valid percent-encoding stands for itself. */
export function decodeHash(hash: string): string {
  return new URLSearchParams(`to=${hash.slice(1).replace(/[+&]/g, encodeURIComponent)}`).get('to')!;
}

const withoutHash = (url: string): string => url.split('#')[0]!;

/**
 * Brings a scene into view when a link, a text fragment or the browser's search leads into it. Browsers announce
 * a match only for `hidden="until-found"`, so other scenes' overlays carry that; the style sheet keeps them laid out,
 * and read by screen readers. Returns the function that stops.
 */
export function revealScenes(engine: Engine, overlays: () => readonly PlacedOverlay[]): () => void {
  const { playhead, surface, scene } = engine;
  let frame = 0;

  function markUnseen(): void {
    if (!('onbeforematch' in document.body)) return;
    for (const { node, scenes } of overlays()) {
      if (scenes.includes(scene.value.index)) node.removeAttribute('hidden');
      else if (!node.hasAttribute('hidden')) node.setAttribute('hidden', 'until-found');
    }
  }

  /** The browser scrolls to what it has found, too, which on a pinned stage would move the story on. */
  function hold(progress: number, frames: number): void {
    playhead.seek(progress);
    surface.revealed.emit();
    cancelAnimationFrame(frame);
    if (frames > 0) frame = requestAnimationFrame(() => hold(progress, frames - 1));
  }

  function reveal(target: Element | null | undefined, { ifUnseen = false } = {}): void {
    const scenes = target && overlays().find(({ node }) => node.contains(target))?.scenes;
    if (!scenes) return;
    const isCurrent = scenes.includes(scene.value.index);
    const index = isCurrent ? scene.value.index : scenes[0]!;
    const span = engine.timeline.value?.scenes[index];
    if (!span || (isCurrent && ifUnseen)) return;
    const at = engine.capture.cuesOf(index)?.stopFor?.(target) ?? 0;
    if (playhead.playing.value && !surface.track.value) playhead.pause();
    hold(span.start + (span.end - span.start) * at, 2);
  }

  /** A link that names a scene is for the player to follow. */
  function linkedElement(hash = location.hash): Element | null {
    const id = decodeHash(hash);
    if (id === '' || engine.timeline.value?.scenes.some((span) => span.id === id)) return null;
    const name = JSON.stringify(id.replace(/\s/g, ' '));
    return document.getElementById(id) ?? document.querySelector(`a[name=${name}],[data-sw-id=${name}]`);
  }

  const followLink = () => reveal(linkedElement());

  /** It names the overlay, and not what was found in it. */
  function onBeforeMatch({ target }: Event): void {
    const node = overlays().find((overlay) => overlay.node === target)?.node;
    const linked = linkedElement();
    reveal(node?.contains(linked) ? linked : node);
  }

  /** Chrome announces a text fragment only by making its element the `:target`, which the style sheet animates. */
  function onTarget({ animationName, target }: AnimationEvent): void {
    // It is animated again whenever it is displayed again.
    if (animationName !== 'sw-target' || lastTargets.get(engine) === target) return;
    lastTargets.set(engine, target);
    if (target !== linkedElement()) reveal(target as Element);
  }

  /** No `hashchange` follows a link to where the address already points, or one that a router has taken over. */
  function onClick({ target, defaultPrevented }: MouseEvent): void {
    const link = target instanceof Element ? target.closest('a') : null;
    if (!(link instanceof HTMLAnchorElement) || withoutHash(link.href) !== withoutHash(location.href)) return;
    if (defaultPrevented) reveal(linkedElement(link.hash), { ifUnseen: true });
    else if (link.href === location.href) followLink();
  }

  /** Some browsers' searches only select what they find. */
  function onSelect(): void {
    const selection = getSelection();
    if (!selection || selection.isCollapsed) return;
    const common = selection.getRangeAt(0).commonAncestorContainer;
    reveal(common instanceof Element ? common : common.parentElement, { ifUnseen: true });
  }

  markUnseen();
  if (!arrived.has(engine)) {
    // A viewer who returns is put back where they were. Later, because slides count their steps first.
    if (!isReturning() || !surface.track.value) queueMicrotask(followLink);
    arrived.add(engine);
  }
  return allOf(
    scene.subscribe(markUnseen),
    listen(document, 'beforematch', onBeforeMatch),
    listen(document, 'animationstart', onTarget),
    listen(document, 'selectionchange', onSelect),
    listen(window, 'hashchange', followLink),
    listen(window, 'click', onClick),
    () => cancelAnimationFrame(frame),
  );
}
