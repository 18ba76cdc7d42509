import { number, regionProps, type ElementSpec } from '@scenewright/core';
import { loadFont } from '../text/font.ts';
import { locate } from './locate-parts.ts';
import type { Morph, Painter } from './painter.ts';

/** The props that place a figure. Spread them into its own. */
export const figureProps = {
  ...regionProps,
  z: number({ default: 0, about: 'Towards the camera, in world units. It stays in its region.' }),
  tilt: number({
    default: 0,
    min: -Math.PI / 2,
    max: Math.PI / 2,
    unit: 'radians',
    about: 'Turns it about its horizontal axis. Below zero, its top leans away.',
  }),
  scale: number({ default: 1, min: 0, about: 'Multiplies the size that fits its region.' }),
  opacity: number({ default: 1, min: 0, max: 1, about: 'From 0, unseen, to 1.' }),
};

/** The view waits for the font, so no text is drawn in another. */
const view: NonNullable<ElementSpec['view']> = async () =>
  (await Promise.all([import('../gl/figures-view.ts'), loadFont()]))[0];

const canvas: NonNullable<ElementSpec['canvas']> = {
  view: async () => (await Promise.all([import('../canvas/canvas-view.ts'), loadFont()]))[0],
  imports: ['../canvas/canvas-view.ts'],
  ignores: ['tilt'],
};

/**
 * Makes an element a figure. Spread the result into its `defineElement`, beside `figureProps`. `morphs` are by the
 * name of another kind of figure, with which it would otherwise crossfade when they share an id.
 */
export function figure<Input>(
  paint: Painter<Input>,
  morphs?: Readonly<Record<string, Morph>>,
): Pick<ElementSpec, 'view' | 'imports' | 'canvas' | 'overFloor' | 'playsMotion'> {
  const parts = {
    view,
    imports: ['../gl/figures-view.ts'],
    canvas,
    overFloor: true,
    playsMotion: 'whole' as const,
    paint,
    morphs,
    locate,
  };
  return parts;
}
