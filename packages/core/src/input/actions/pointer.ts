import type { ElementState } from '@scenewright/compiler';
import { buttonNames, PinchMap, PointerMap } from '../../elements/input.ts';
import { isDrag } from '../../base/is-drag.ts';
import { listen } from '../../base/listen.ts';
import { allOf } from '../../base/signal.ts';
import { along, bindingsOf, holds, inScope } from './bindings.ts';
import { ExitMeter } from './exit-meter.ts';
import type { Perform } from './perform.ts';

const CLICK_STEP = 0.1;

interface Press {
  readonly down: PointerEvent;
  last: PointerEvent;
  dragged: boolean;
}

const apart = (a: PointerEvent, b: PointerEvent): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/** Drags, clicks and two-finger pinches. */
export function bindPointer(
  maps: readonly ElementState[],
  canvas: HTMLElement,
  perform: Perform,
): () => void {
  const pointers = bindingsOf(maps, PointerMap);
  const pinches = bindingsOf(maps, PinchMap);
  if (pointers.length + pinches.length === 0) return () => undefined;
  const presses = new Map<number, Press>();
  const swipes = new ExitMeter(1);
  const touchDrags = pointers.filter(
    ({ map }) => map.event === 'drag' && map.button === 'left' && map.modifiers.length === 0,
  );

  const matching = (event: 'drag' | 'click', down: PointerEvent) =>
    pointers.filter((binding) => {
      const { map } = binding;
      return (
        map.event === event &&
        map.button === buttonNames[down.button] &&
        holds(down, map.modifiers) &&
        inScope(binding, down, canvas)
      );
    });

  function claimTouch(): void {
    const vertical = touchDrags.some(({ map }) => map.axis !== 'x') && !swipes.spent();
    const unmapped = [
      touchDrags.length === 0 && 'pan-x',
      !vertical && 'pan-y',
      pinches.length === 0 && 'pinch-zoom',
    ];
    canvas.style.touchAction = unmapped.filter(Boolean).join(' ') || 'none';
  }

  function onDown(event: PointerEvent): void {
    presses.set(event.pointerId, { down: event, last: event, dragged: false });
    // Otherwise the drag would select text.
    if (event.pointerType === 'mouse' && matching('drag', event).length > 0) event.preventDefault();
  }

  function onMove(event: PointerEvent): void {
    const press = presses.get(event.pointerId);
    if (!press) return;
    const { down, last } = press;
    const other = [...presses.values()].find((candidate) => candidate !== press);
    press.last = event;
    press.dragged ||= other !== undefined || isDrag(down, event);
    if (other) {
      const dy = Math.log(apart(last, other.last) / apart(event, other.last));
      for (const binding of Number.isFinite(dy) ? pinches : []) {
        if (inScope(binding, down, canvas)) perform(binding, { source: 'pinch', dx: 0, dy });
      }
      return;
    }
    // The box on screen, not in layout, so that a CSS-scaled parent changes nothing.
    const height = canvas.getBoundingClientRect().height;
    const dx = (event.clientX - last.clientX) / height;
    const dy = (event.clientY - last.clientY) / height;
    for (const binding of matching('drag', down))
      perform(binding, { source: 'drag', ...along(binding.map.axis, dx, dy) });
    if (event.pointerType === 'touch') swipes.add(dy);
  }

  function onEnd(event: PointerEvent): void {
    const press = presses.get(event.pointerId);
    presses.delete(event.pointerId);
    claimTouch();
    if (!press || press.dragged || event.type === 'pointercancel') return;
    for (const binding of matching('click', press.down))
      perform(binding, { source: 'click', dx: CLICK_STEP, dy: 0 });
  }

  function onContextMenu(event: MouseEvent): void {
    const mapped = pointers.some(
      (binding) => binding.map.button === 'right' && inScope(binding, event, canvas),
    );
    if (mapped) event.preventDefault();
  }

  claimTouch();
  canvas.style.cursor = touchDrags.length > 0 ? 'grab' : '';
  return allOf(
    listen(window, 'pointerdown', onDown),
    listen(window, 'pointermove', onMove),
    listen(window, 'pointerup', onEnd),
    listen(window, 'pointercancel', onEnd),
    listen(window, 'contextmenu', onContextMenu),
    () => {
      canvas.style.touchAction = canvas.style.cursor = '';
    },
  );
}
