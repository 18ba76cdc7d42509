import type { ElementDefinition } from '@scenewright/core';

/** The elements that annotate a chart. Their module adds them, so that a page which imports none has none. */
export const noteDefinitions: ElementDefinition[] = [];
