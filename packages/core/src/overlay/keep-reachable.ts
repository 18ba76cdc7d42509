import type { Props } from '@scenewright/compiler';
import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';
import type { Engine } from '../engine/engine.ts';

/** A box of a scene. DOM written directly under the scene has no region, and fills the stage. */
export interface RestingBox {
  readonly node: HTMLElement;
  readonly props: Props;
}

type BoxProps = Partial<Record<'x' | 'y' | 'w' | 'h', number> & { overflow: string }>;
type Sides = readonly [top: number, right: number, bottom: number, left: number];

/** A box that starts nearer the bottom than this, in pixels, is waiting off stage. */
const LEAST_ROOM = 24;
const CONTROLS = 'button,input,select,textarea,a[href]';

const hasText = ({ childNodes }: Element): boolean =>
  [...childNodes].some((child) => child instanceof Text && child.data.trim() !== '');

/** Where the last text or control ends, from the box's top. By layout, so that an entrance's transform does not count. */
function bottomOfText(box: HTMLElement): number {
  let lowest = hasText(box.firstElementChild ?? box) ? box.scrollHeight : 0;
  for (const element of box.querySelectorAll('*')) {
    if (!(element instanceof HTMLElement) || !(hasText(element) || element.matches(CONTROLS))) continue;
    let bottom = element.offsetHeight;
    for (
      let node: Element | null = element;
      node instanceof HTMLElement && node !== box;
      node = node.offsetParent
    )
      bottom += node.offsetTop;
    lowest = Math.max(lowest, bottom);
  }
  // Less, if something inside the box clips or scrolls it.
  return box.clientTop + Math.min(lowest, box.scrollHeight);
}

function fit({ node, props }: RestingBox, [top, right, bottom, left]: Sides): void {
  const { clientWidth: width, clientHeight: height } = node.offsetParent ?? node;
  const { x = 0, y = 0, w = 1, h = 1, overflow = 'visible' } = props as BoxProps;
  const { style, scrollTop } = node;
  const room = height * (1 - y);
  if (room < LEAST_ROOM) return;

  // A clear border takes the notch's and the toolbar's share, from placed and flowing content alike.
  const taken = (inset: number, gap: number) => Math.max(inset - Math.max(gap, 0), 0);
  const gaps = [y * height, (1 - x - w) * width, (1 - y - h) * height, x * width];
  const widths = [top, right, bottom, left].map((inset, side) => taken(inset, gaps[side]!));
  style.border = widths.some(Boolean) ? 'solid transparent' : '';
  if (widths.some(Boolean)) style.borderWidth = widths.map((pixels) => `${pixels}px`).join(' ');
  style.marginTop = '';
  node.removeAttribute('data-cut');
  if (overflow === 'hidden') return;

  const isScroller = overflow !== 'visible';
  const mayBeCut = node.clientTop + node.scrollHeight > room - bottom + 1;
  const excess = mayBeCut && !(isScroller && y + h <= 1) ? bottomOfText(node) - (room - bottom) : 0;
  if (excess <= 1) return;
  // What only a toolbar hides moves up. What the screen is too short for scrolls.
  const lift = Math.min(excess, bottom, Math.max(y * height - top, 0));
  style.marginTop = `${-lift}px`;
  if (excess - lift <= 1) return;
  if (widths[2]) style.borderBottomWidth = '0';
  style.setProperty('--sw-room', `${room - bottom + lift}px`);
  node.toggleAttribute('data-cut', true);
  node.scrollTop = scrollTop;
}

/** What a phone's notch and toolbars cover, which the style sheet has worked out. */
function insetsOf(layer: HTMLElement): Sides {
  const style = getComputedStyle(layer);
  const read = (side: string) => parseFloat(style.getPropertyValue(`scroll-padding-${side}`)) || 0;
  return [read('top'), read('right'), read('bottom'), read('left')];
}

/**
 * Keeps the text of the current scene and of the next clear of a phone's notch and toolbars, and lets a box scroll
 * if its text would otherwise run off the stage. Returns the function that stops.
 */
export function keepReachable(
  engine: Engine,
  layer: HTMLElement,
  boxesOf: (sceneIndex: number) => readonly RestingBox[],
): () => void {
  const edits = new MutationObserver(refit);

  function refit(): void {
    const { index } = engine.scene.value;
    // The current scene comes last, and so decides for a box that both have.
    const boxes = new Map([...boxesOf(index + 1), ...boxesOf(index)].map((box) => [box.node, box]));
    edits.disconnect();
    if (boxes.size === 0 || layer.clientHeight === 0) return;
    const insets = insetsOf(layer);
    for (const box of boxes.values()) {
      fit(box, insets);
      edits.observe(box.node, { childList: true, subtree: true });
    }
  }

  // After the frame that puts the boxes in their places.
  let isDue = true;
  let wasAtRest = false;
  if (engine.sampled) refit();
  return allOf(
    engine.frames.subscribe(({ frame }) => {
      const isAtRest = frame.mix === 0;
      if (isDue || (isAtRest && !wasAtRest)) refit();
      [isDue, wasAtRest] = [false, isAtRest];
    }),
    engine.scene.subscribe(() => (isDue = true)),
    engine.surface.viewport.subscribe(() => (isDue = true)),
    listen(layer, 'load', refit, { capture: true }),
    listen(layer, 'toggle', refit, { capture: true }),
    // Test environments such as jsdom have no fonts.
    listen((document.fonts as FontFaceSet | undefined) ?? layer, 'loadingdone', refit),
    () => edits.disconnect(),
  );
}
