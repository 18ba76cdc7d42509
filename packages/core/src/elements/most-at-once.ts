import type { ElementDefinition, Timeline } from '@scenewright/compiler';

/** The most elements of a kind that are ever in play together: those of a scene and of the next. */
export function mostAtOnce({ segments }: Timeline, definition: ElementDefinition): number {
  const offsets = segments.map(({ states }) =>
    [...states.values()].filter((state) => state.definition === definition).map(({ offset }) => offset),
  );
  return offsets.reduce(
    (most, own, index) => Math.max(most, new Set([...own, ...(offsets[index + 1] ?? [])]).size),
    0,
  );
}
