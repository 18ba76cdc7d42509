import type { ElementState } from '@scenewright/compiler';
import { KeyMap } from '../../elements/input.ts';
import type { Engine } from '../../engine/engine.ts';
import { listen } from '../../base/listen.ts';
import { allOf } from '../../base/signal.ts';
import { hasKeyboard, isForControl } from '../keyboard-focus.ts';
import { bindingsOf, holds } from './bindings.ts';
import type { Perform } from './perform.ts';

const STEP = 0.08;

const DIRECTIONS: Readonly<Record<string, readonly [dx: number, dy: number]>> = {
  ArrowLeft: [-STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
  '+': [0, -STEP],
  '=': [0, -STEP],
  '-': [0, STEP],
};

export function bindKeys(
  maps: readonly ElementState[],
  canvas: HTMLElement,
  perform: Perform,
  engine: Engine,
): () => void {
  const keys = bindingsOf(maps, KeyMap);
  if (keys.length === 0) return () => undefined;

  function onKey(event: KeyboardEvent): void {
    if (isForControl(event, engine.surface.node.value)) return;
    const [dx, dy] = DIRECTIONS[event.key] ?? [STEP, 0];
    for (const binding of keys) {
      const { keyName, modifiers } = binding.map;
      const named = keyName.toLowerCase() === event.key.toLowerCase() || keyName === event.code;
      // Shift is how some characters are typed, so it is not held against them.
      if (!named || !holds(event, modifiers, event.key.length === 1 ? 'shift' : undefined)) continue;
      if (binding.scope === 'canvas' && !hasKeyboard(engine)) continue;
      if (perform(binding, { source: 'key', dx, dy })) event.preventDefault();
    }
  }

  canvas.tabIndex = 0;
  // Capturing, so that a mapped key comes before KeyboardInput.
  return allOf(listen(window, 'keydown', onKey, { capture: true }), () => canvas.removeAttribute('tabindex'));
}
