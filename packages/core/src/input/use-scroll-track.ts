import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Engine } from '../engine/engine.ts';
import type { ScrollTrack } from '../engine/surface.ts';
import { settleStage } from './settle-stage.ts';

/** Refs for a tall element and the sticky one inside it, which are the engine's track while there is any travel. */
export function useScrollTrack(
  engine: Engine,
  { travel, snap, pace }: Pick<ScrollTrack, 'travel' | 'snap' | 'pace'>,
): Record<'outer' | 'stage', RefObject<HTMLDivElement | null>> {
  const outer = useRef<HTMLDivElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const [panel, setPanel] = useState<HTMLElement>();

  const hasLength = travel > 0;
  useLayoutEffect(
    () => (outer.current && hasLength ? settleStage(engine, outer.current, setPanel) : undefined),
    [engine, hasLength],
  );
  useLayoutEffect(() => {
    if (!outer.current || !stage.current || travel === 0) return undefined;
    engine.surface.track.set({ outer: outer.current, stage: stage.current, panel, travel, snap, pace });
    return () => engine.surface.track.set(undefined);
  }, [engine, panel, travel, snap, pace]);
  return { outer, stage };
}
