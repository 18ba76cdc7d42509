import type { Engine } from '../engine/engine.ts';
import type { CanvasSettings } from './start-stage.ts';

/** Device pixels for each CSS pixel in this frame. `largest` is the most that the canvas can hold. */
export function pixelRatioOf({ resolution }: Engine, settings: CanvasSettings, largest: number): number {
  const full = Math.min(devicePixelRatio, settings.maxPixelRatio, largest);
  return Math.max(full * resolution.scale, Math.min(full, settings.minPixelRatio));
}
