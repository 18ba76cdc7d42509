import type { ElementState } from '@scenewright/compiler';
import { useCallback } from 'react';
import { useEngine } from '../engine/engine-context.ts';
import { callHandler } from '../engine/call-handler.ts';

/** For overlays: a function that calls an element's handler prop, and reports what it throws. */
export function useCallHandler(): (state: ElementState, name: string, event: unknown) => void {
  const engine = useEngine('useCallHandler');
  return useCallback((state, name, event) => callHandler(engine, state, name, event), [engine]);
}
