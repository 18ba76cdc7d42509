import type { Timeline } from '@scenewright/compiler';
import { use, useLayoutEffect, useMemo, useState } from 'react';
import { useStableCallback } from '../../base/use-stable-callback.ts';
import { OwnSceneContext } from '../../collect/own-scene-context.ts';
import type { SampledFrame } from '../../engine/engine.ts';
import { EngineContext, useFrames } from '../../engine/engine-context.ts';
import { currentStay, readPhases, staysOf, type Phases, type Stay } from './stay.ts';

/** Gives the stays of the component in a timeline, or is `undefined` if it is written in no scene. */
export function useStays(): ((timeline: Timeline) => readonly Stay[]) | undefined {
  const where = use(OwnSceneContext);
  return useMemo(() => {
    if (where === undefined) return undefined;
    let known: { timeline: Timeline; stays: Stay[] } | undefined;
    return (timeline) => {
      // A scene's mark has no id until the story has been read, so finding nothing is not final.
      if (known?.timeline !== timeline || known.stays.length === 0)
        known = { timeline, stays: staysOf(timeline, where) };
      return known.stays;
    };
  }, [where]);
}

/**
 * Calls `listener` on each frame and after each render, unless the component is written in no scene. What it throws
 * is thrown by the component.
 */
export function useStay(listener: (phases: Phases, stay: Stay, sampled: SampledFrame) => void): void {
  const engine = use(EngineContext);
  const staysIn = useStays();
  const [phases] = useState<Phases>({ enter: 0, hold: 0, exit: 0, isSeen: false });
  const onFrame = useStableCallback((sampled: SampledFrame) => {
    const stay = staysIn && currentStay(staysIn(sampled.timeline), sampled.frame);
    if (!stay) return;
    readPhases(stay, sampled.timeline, sampled.frame, phases);
    listener(phases, stay, sampled);
  });
  useFrames(engine, onFrame);
  useLayoutEffect(() => {
    if (engine?.sampled) onFrame(engine.sampled);
  });
}
