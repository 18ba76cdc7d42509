import { useLayoutEffect } from 'react';
import type { CueReader } from '../engine/capture.ts';
import { useEngine, useSignal } from '../engine/engine-context.ts';

/** Tells exports of scenes' steps and notes. Keep `read` stable. */
export function useSceneCues(read: CueReader): void {
  const { capture } = useEngine('useSceneCues');
  useLayoutEffect(() => capture.addCueReader(read), [capture, read]);
}

/** Whether the story is being printed. What can be shown as DOM or SVG should then be, in place of WebGL. */
export function useIsPrinting(): boolean {
  return useSignal(useEngine('useIsPrinting').capture.printing);
}
