import type { Engine } from '../engine/engine.ts';

const TYPING =
  'input,textarea,select,[contenteditable]:not([contenteditable=false]),video,audio,[role=slider],[role=listbox],[role=menu],[role=tablist],[role=radiogroup],dialog';
const PRESSED_BY_SPACE = 'button,summary,[role=button],[role=checkbox],[role=switch]';

/** The element that holds an engine's layers. */
const playerOf = (layer: Element | undefined): Element | undefined => layer?.parentElement ?? undefined;

/** How far the middle of the window is from a player; zero when the player covers it. */
function distanceFromMiddle(player: Element): number {
  const { top, bottom, left, right, height } = player.getBoundingClientRect();
  const [x, y] = [innerWidth / 2, innerHeight / 2];
  return height === 0
    ? Infinity
    : Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

/** Whether a key press is somebody's typing, or works the control that has the focus. */
export function isForControl(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (event.defaultPrevented || event.isComposing) return true;
  return (
    target instanceof Element &&
    target.closest(event.key === ' ' ? `${TYPING},${PRESSED_BY_SPACE}` : TYPING) !== null
  );
}

/** Whether keys are meant for this engine: it holds the focus, or none does and it is nearest the middle of the window. */
export function hasKeyboard(engine: Engine): boolean {
  const own = playerOf(engine.surface.node.value);
  if (!own || own.contains(document.activeElement)) return true;
  if (!engine.surface.visible.value) return false;
  const players = [...document.querySelectorAll('[data-sw-keys]')].flatMap((layer) => playerOf(layer) ?? []);
  if (players.some((player) => player.contains(document.activeElement))) return false;
  const distance = distanceFromMiddle(own);
  // A scroll story that is only coming into view leaves the keys to the page.
  if (engine.surface.track.value && distance > 0 && own.clientHeight >= innerHeight / 2) return false;
  return players.every((player) => distanceFromMiddle(player) >= distance);
}
