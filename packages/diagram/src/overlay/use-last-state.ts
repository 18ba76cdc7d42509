import { useTimeline, type ElementState } from '@scenewright/core';
import { useMemo } from 'react';

/** A diagram as it finally is, which screen readers still get while it is off the stage. `name` is its element's. */
export function useLastState(id: string, name: string): ElementState | undefined {
  const timeline = useTimeline();
  return useMemo(
    () =>
      timeline?.segments
        .map(({ states }) => states.get(id))
        .findLast((state) => state?.definition.name === name),
    [timeline, id, name],
  );
}
