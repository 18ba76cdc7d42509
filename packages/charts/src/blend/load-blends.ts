import type { blendLayouts } from './blend-layouts.ts';

let loaded: typeof blendLayouts | undefined;

/** Loads the moves between two layouts. A chart in several scenes waits for this as it is expanded. */
export async function loadBlends(): Promise<void> {
  loaded ??= (await import('./blend-layouts.ts')).blendLayouts;
}

/** `blendLayouts`, once it has loaded. */
export const loadedBlend = (): typeof blendLayouts | undefined => loaded;
