import type { Engine } from '../engine/engine.ts';

const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';
const TYPING = `input,textarea,select,[contenteditable]:not([contenteditable=false]),video,audio,[role=slider],[role=listbox],[role=menu],[role=tablist],[role=radiogroup],${DIALOG}`;
const PRESSED_BY_SPACE = 'button,summary,[role=button],[role=checkbox],[role=switch]';

/** The element that holds an engine's layers. */
const playerOf = (layer: Element | undefined): Element | undefined => layer?.parentElement ?? undefined;

/** Whether it is in a part of the page that is laid out but put away, as some tab panels are. */
const isPutAway = (player: Element): boolean =>
  player.closest('[inert]') !== null || getComputedStyle(player).visibility !== 'visible';

/** How far the middle of the window is from a player; zero when the player covers it. */
function distanceFromMiddle(player: Element): number {
  const { top, bottom, left, right, height } = player.getBoundingClientRect();
  const [x, y] = [innerWidth / 2, innerHeight / 2];
  return height === 0
    ? Infinity
    : Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

/** Whether a key press is somebody's typing, or works the control that has the focus. A dialog round `layer` keeps only Escape. */
export function isForControl(event: KeyboardEvent, layer: Element | undefined): boolean {
  const [target] = event.composedPath();
  if (event.defaultPrevented || event.isComposing) return true;
  if (event.key === 'Escape' && layer?.closest(DIALOG)) return true;
  if (!(target instanceof Element)) return false;
  const control = target.closest(event.key === ' ' ? `${TYPING},${PRESSED_BY_SPACE}` : TYPING);
  return control !== null && !(layer && control.matches(DIALOG) && control.contains(layer));
}

/** Whether keys are meant for this engine: it holds the focus, or none does and it is nearest the middle of the window. */
export function hasKeyboard(engine: Engine): boolean {
  const own = playerOf(engine.surface.node.value);
  if (!own || own.contains(document.activeElement)) return true;
  if (!engine.surface.visible.value || isPutAway(own)) return false;
  // The players behind a dialog that has the focus do not compete with those in it.
  const scope = document.activeElement?.closest(DIALOG) ?? document;
  const players = [...scope.querySelectorAll('[data-sw-keys]')]
    .flatMap((layer) => playerOf(layer) ?? [])
    .filter((player) => !isPutAway(player));
  if (players.some((player) => player.contains(document.activeElement))) return false;
  const distance = distanceFromMiddle(own);
  // A scroll story that is only coming into view leaves the keys to the page.
  const { track } = engine.surface;
  if (track.value && !track.value.panel && distance > 0 && own.clientHeight >= innerHeight / 2) return false;
  return players.every((player) => distanceFromMiddle(player) >= distance);
}
