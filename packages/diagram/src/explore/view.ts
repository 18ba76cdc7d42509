import type { Viewport } from '@scenewright/core';
import type { Drawing } from '@scenewright/marks';
import { clamp, lerp, type Pair } from '../box.ts';

/** What the reader has zoomed to. `x` and `y` are its centre, from the region's, in fractions of the region. */
export interface View {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export const WHOLE: View = { zoom: 1, x: 0, y: 0 };

/** The picture cannot be pushed out of its region. */
function limited({ zoom, x, y }: View): View {
  const reach = (1 - 1 / zoom) / 2;
  return { zoom, x: clamp(x, -reach, reach), y: clamp(y, -reach, reach) };
}

/** Zooms so that what is at `pivot`, in fractions of the region from its centre, stays there. */
export function zoomAbout(view: View, factor: number, [x, y]: Pair, maxZoom: number): View {
  const zoom = clamp(view.zoom * factor, 1, maxZoom);
  const shift = 1 / view.zoom - 1 / zoom;
  return limited({ zoom, x: view.x + x * shift, y: view.y + y * shift });
}

/** Drags the picture by fractions of the region. */
export const panBy = ({ zoom, x, y }: View, [dx, dy]: Pair): View =>
  limited({ zoom, x: x - dx / zoom, y: y - dy / zoom });

export const centreOn = ({ zoom }: View, [x, y]: Pair): View => limited({ zoom, x, y });

/** The sides of the view move evenly, so a pivot stays still on the way. */
export const mixViews = (from: View, to: View, mix: number): View => ({
  zoom: 1 / lerp(1 / from.zoom, 1 / to.zoom, mix),
  x: lerp(from.x, to.x, mix),
  y: lerp(from.y, to.y, mix),
});

/** The whole region, about its centre, in the drawing's units. */
export function regionOf({ bounds }: Drawing, size: Viewport) {
  const pixel = Math.max(bounds.width / size.width, bounds.height / size.height);
  const [x, y] = [bounds.x + bounds.width / 2, bounds.y + bounds.height / 2];
  return { x, y, width: size.width * pixel, height: size.height * pixel, pixel };
}

export function seenThrough(drawing: Drawing, view: View, size: Viewport): Drawing {
  if (view.zoom < 1 + 1e-6) return drawing;
  const whole = regionOf(drawing, size);
  const [width, height] = [whole.width / view.zoom, whole.height / view.zoom];
  const [x, y] = [whole.x + view.x * whole.width, whole.y + view.y * whole.height];
  return { ...drawing, clip: true, bounds: { x: x - width / 2, y: y - height / 2, width, height } };
}
