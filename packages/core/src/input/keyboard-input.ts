import { useEffect } from 'react';
import type { Engine } from '../engine/engine.ts';
import { neighbourOf, travelTo } from '../engine/handle.ts';
import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';
import { useStableCallback } from '../base/use-stable-callback.ts';
import { useEngine, useSignal } from '../engine/engine-context.ts';
import { hasKeyboard, isForControl } from './keyboard-focus.ts';
import { keyAsRead } from './reading-direction.ts';

const STEPS: Readonly<Record<string, 1 | -1>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};

const ENDS: Readonly<Record<string, number>> = { Home: 0, End: 1 };

/** A key that would move the story nowhere is left to the page, so that the viewer can always go on past it. */
function onKey(engine: Engine, event: KeyboardEvent): void {
  const step = STEPS[keyAsRead(event.key, engine.surface.node.value)];
  const end = ENDS[event.key];
  if (step === undefined && end === undefined) return;
  const progress = step ? neighbourOf(engine, event.key === ' ' && event.shiftKey ? -1 : step) : end;
  if (progress === undefined || progress === engine.playhead.destination) return;
  event.preventDefault();
  if (step) travelTo(engine, progress);
  else engine.playhead.seek(progress);
}

/** Hears the keys that are meant for this engine: not typing, not the browser's shortcuts, not another player's. */
export function useKeys(listener: (event: KeyboardEvent) => void): void {
  const engine = useEngine('useKeys');
  const layer = useSignal(engine.surface.node);
  const onKeyDown = useStableCallback((event: KeyboardEvent) => {
    if (event.altKey || event.ctrlKey || event.metaKey || isForControl(event, layer) || !hasKeyboard(engine))
      return;
    listener(event);
  });
  useEffect(() => {
    layer?.toggleAttribute('data-sw-keys', true);
    return allOf(listen(window, 'keydown', onKeyDown), () => layer?.removeAttribute('data-sw-keys'));
  }, [layer, onKeyDown]);
}

/** Moves between scenes with the arrows, space, Page Up and Down, Home and End. It is silent while someone types. */
export function KeyboardInput(): null {
  const engine = useEngine('KeyboardInput');
  useKeys((event) => onKey(engine, event));
  return null;
}
