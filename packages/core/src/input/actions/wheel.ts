import type { ElementState } from '@scenewright/compiler';
import { PinchMap, WheelMap } from '../../elements/input.ts';
import { listen } from '../../base/listen.ts';
import { along, bindingsOf, holds, inScope } from './bindings.ts';
import { ExitMeter } from './exit-meter.ts';
import type { Perform } from './perform.ts';

/** Wheel pixels that count as one viewport height of dragging. */
const PIXELS_PER_UNIT = 800;
/** Pixels in a wheel event's unit, by its `deltaMode`: pixels, lines or pages. */
const UNIT_PIXELS = [1, 16, 800];

/** The wheel, and a trackpad's pinch, which browsers report as the wheel with Ctrl held. */
export function bindWheel(maps: readonly ElementState[], canvas: HTMLElement, perform: Perform): () => void {
  const wheels = bindingsOf(maps, WheelMap);
  const pinches = bindingsOf(maps, PinchMap);
  const all = [...wheels, ...pinches];
  if (all.length === 0) return () => undefined;
  const turned = new ExitMeter(2);

  function onWheel(event: WheelEvent): void {
    const scale = (UNIT_PIXELS[event.deltaMode] ?? 1) / PIXELS_PER_UNIT;
    const [dx, dy] = [event.deltaX * scale, event.deltaY * scale];
    for (const binding of event.ctrlKey ? pinches : []) {
      if (!inScope(binding, event, canvas)) continue;
      perform(binding, { source: 'pinch', dx: 0, dy: dy * 8 });
      event.preventDefault();
    }
    const leaving = turned.spent(dy);
    for (const binding of wheels) {
      const { axis, modifiers } = binding.map;
      const mayTrap = modifiers.length === 0 && axis !== 'x';
      const across = axis === (Math.abs(dx) > Math.abs(dy) ? 'y' : 'x');
      if (across || (mayTrap && leaving) || !holds(event, modifiers) || !inScope(binding, event, canvas))
        continue;
      if (perform(binding, { source: 'wheel', ...along(axis, dx, dy) })) event.preventDefault();
    }
    if (event.defaultPrevented) turned.add(dy);
  }

  const target = all.some(({ scope }) => scope === 'window') ? window : canvas;
  return listen(target, 'wheel', onWheel, { passive: false });
}
