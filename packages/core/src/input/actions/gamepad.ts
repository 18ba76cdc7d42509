import type { ElementState } from '@scenewright/compiler';
import { GamepadMap } from '../../elements/input.ts';
import type { Engine } from '../../engine/engine.ts';
import { listen } from '../../base/listen.ts';
import { allOf } from '../../base/signal.ts';
import { along, bindingsOf } from './bindings.ts';
import type { Perform } from './perform.ts';

const POLL_MS = 16;
const DEAD_ZONE = 0.15;
/** Viewport heights a second, with the stick fully over. */
const STICK_SPEED = 0.7;
const BUTTON_STEP = 0.1;

const connectedPads = (): Gamepad[] =>
  ('getGamepads' in navigator ? navigator.getGamepads() : []).filter((pad) => pad !== null);

const isPressed = (button: number): boolean =>
  connectedPads().some(({ buttons }) => buttons[button]?.pressed);

const beyondDeadZone = (value = 0): number => (Math.abs(value) < DEAD_ZONE ? 0 : value);

/** Gamepads have no events for their sticks, so they are polled: by timer, and only while one is connected. */
export function bindGamepad(maps: readonly ElementState[], perform: Perform, engine: Engine): () => void {
  const bindings = bindingsOf(maps, GamepadMap);
  if (bindings.length === 0) return () => undefined;
  // A button still held from the scene before is not a new press.
  const held = bindings.map(({ map }) => map.button !== undefined && isPressed(map.button));
  let timer: ReturnType<typeof setInterval> | undefined;
  let polledAt = performance.now();

  function poll(): void {
    const step = (Math.min(performance.now() - polledAt, 250) / 1000) * STICK_SPEED;
    polledAt = performance.now();
    bindings.forEach((binding, index) => {
      const { button, stick, axis } = binding.map;
      if (button !== undefined) {
        const wasHeld = held[index];
        held[index] = isPressed(button);
        if (held[index] && !wasHeld) perform(binding, { source: 'button', dx: BUTTON_STEP, dy: 0 });
        return;
      }
      for (const { axes } of connectedPads()) {
        const first = stick === 'left' ? 0 : 2;
        const move = along(axis, beyondDeadZone(axes[first]) * step, beyondDeadZone(axes[first + 1]) * step);
        if (move.dx !== 0 || move.dy !== 0) perform(binding, { source: 'stick', ...move });
      }
    });
  }

  function update(): void {
    clearInterval(timer);
    if (engine.surface.visible.value && connectedPads().length > 0) timer = setInterval(poll, POLL_MS);
  }

  update();
  return allOf(
    listen(window, 'gamepadconnected', update),
    listen(window, 'gamepaddisconnected', update),
    engine.surface.visible.subscribe(update),
    () => clearInterval(timer),
  );
}
