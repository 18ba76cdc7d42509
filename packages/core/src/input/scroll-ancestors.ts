import type { Diagnostic } from '@scenewright/compiler';

/** What the elements round a scroll stage do to it. */
export interface Ancestry {
  /** The panel that scrolls it, unless the page does. */
  readonly panel: HTMLElement | undefined;
  /** Those that never scroll, but whose `overflow` makes the stage stick to them. `clip` looks the same and does not. */
  readonly idle: readonly HTMLElement[];
  readonly problem: Diagnostic | undefined;
}

const SCROLLS = /auto|scroll/;

function blockedBy(node: Element, what: string, fix: string): Diagnostic {
  const classes = [...node.classList].slice(0, 3).join(' ');
  const name = `<${node.localName}${node.id && ` id="${node.id}"`}${classes && ` class="${classes}"`}>`;
  return {
    code: 'scroll-blocked',
    severity: 'warning',
    message: `ScrollStage: the ${name} round it ${what}.`,
    fix,
  };
}

/** The element whose `overflow` is the window's: the body's goes there, unless the root element has its own. */
function windowOverflowOwner(): HTMLElement {
  const { body, documentElement } = document;
  return getComputedStyle(documentElement).overflow === 'visible' ? body : documentElement;
}

/** Says so if the page's own `overflow` keeps the window from scrolling. */
export function problemOfWindow(): Diagnostic | undefined {
  const owner = windowOverflowOwner();
  const { overflowY } = getComputedStyle(owner);
  if (!/hidden|clip/.test(overflowY)) return undefined;
  return blockedBy(
    owner,
    `has overflow: ${overflowY}, so the page cannot scroll`,
    'Use overflow-x in its place.',
  );
}

/** Looks from a displayed stage's tall element outwards, as far as whatever scrolls it. */
export function inspectAncestors(outer: HTMLElement): Ancestry {
  const idle: HTMLElement[] = [];
  const owner = windowOverflowOwner();
  let problem: Diagnostic | undefined;
  for (let node = outer.parentElement; node && node !== owner; node = node.parentElement) {
    const { overflowX, overflowY } = getComputedStyle(node);
    if (overflowY === 'visible' || node.clientHeight === 0) continue;
    // By its own height, since a wrapper may well clip some ornament that hangs below it.
    const isShorter = node.clientHeight < outer.offsetHeight - 1;
    if (
      SCROLLS.test(overflowY) &&
      (isShorter || (overflowX !== 'hidden' && node.scrollHeight > node.clientHeight + 1))
    )
      return { panel: node, idle, problem };
    if (isShorter) {
      const what = `has overflow: ${overflowY} and is shorter than the story, so it stops the scrolling`;
      problem ??= blockedBy(node, what, 'Remove its height, or give it overflow-y: auto.');
    } else if (SCROLLS.test(overflowX) && node.scrollWidth > node.clientWidth + 1) {
      const what = 'scrolls sideways, so the stage cannot stay in view';
      problem ??= blockedBy(node, what, 'Give it overflow-x: clip, or move the story out of it.');
    } else if (overflowY !== 'clip') {
      idle.push(node);
    }
  }
  return { panel: undefined, idle, problem };
}
