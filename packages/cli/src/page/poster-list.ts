import type { Timeline } from '@scenewright/core';
import { array, boolean, literal, number, object, string, type infer as Infer } from 'zod/mini';

const poster = object({
  /** Which of the page's stories it is of, and which scene, by its id and by `contentsOf`. */
  story: number(),
  scene: string(),
  contents: number(),
  /** Width over height of the stage that it was drawn on. */
  aspect: number(),
  /** The part of that stage that it covers, in fractions. The rest was empty. */
  x: number(),
  y: number(),
  w: number(),
  h: number(),
  /** Whether its stage is in view when the page opens. */
  inView: boolean(),
  /** From the site's root. */
  file: string(),
});

export const posterList = object({ version: literal(1), posters: array(poster) });

/** A picture of one scene's 3D, with a clear background. */
export type Poster = Infer<typeof poster>;

/**
 * A number that stands for the elements that a scene draws and for their files, or 0 if it has nothing for a poster
 * to show. A page that picks its model at run time so never shows the poster of another. The build sends this
 * function to the browser as text, so it must use nothing outside itself.
 */
export function contentsOf({ states, assets }: Timeline['segments'][number]): number {
  // Figures stand in for themselves, as SVG.
  const drawn = [...states.values()].filter(
    ({ definition }) => 'view' in definition && !('paint' in definition),
  );
  if (drawn.length === 0) return 0;
  // The address of an imported file depends on where the site is served.
  const names = [
    ...drawn.map(({ id }) => id),
    ...assets.map(({ url }) => url.slice(url.lastIndexOf('/')).slice(-200)),
  ];
  let hash = 0;
  for (const character of names.join('\n')) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  return hash + 1;
}

const round = (value: number): number => +value.toFixed(4);

/**
 * The CSS that places a poster in a size container. On a stage of other proportions, an object keeps its place and
 * is fitted, as the player fits it. A floor or a sky, which reaches both sides, is cropped to fill the stage.
 */
export function posterStyle({ aspect, x, y, w, h }: Poster): string {
  const fills = w > 0.98;
  const stageWidth = `${fills ? 'max' : 'min'}(100cqw,${round(100 * aspect)}cqh)`;
  const along = (centre: number, scale: number) =>
    fills ? `calc(50% + ${round((centre - 0.5) * scale)}*${stageWidth})` : `${round(centre * 100)}%`;
  const place = `left:${along(x + w / 2, 1)};top:${along(y + h / 2, 1 / aspect)};translate:-50% -50%`;
  const size = `width:calc(${round(w)}*${stageWidth});height:calc(${round(h / aspect)}*${stageWidth})`;
  return `position:absolute;${place};${size};max-width:none;max-height:none;margin:0`;
}
