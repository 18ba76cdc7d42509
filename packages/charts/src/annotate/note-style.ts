import { contrastOf, mixPaints, paintOfProp, type Font, type Paint } from '@scenewright/marks';
import type { Style } from '../layout/layout.ts';

/** The font of names and values on marks. */
export const boldFont = (style: Style): Font => ({ size: style.font, weight: 600 });

/** The font of notes. */
export const plainFont = (style: Style): Font => ({ size: style.font });

/** An author's colour, or else `usual`. */
export const paintOr = (css: string | undefined, usual: Paint): Paint => (css ? paintOfProp(css) : usual);

/** A mark's colour, taken towards that of text until words in it read at 4.5:1. */
export function readable(paint: Paint, { text, background }: Style): Paint {
  const opaque = (paint | 255) >>> 0;
  for (let mix = 0; mix < 1; mix += 0.1) {
    const ink = mix > 0 ? mixPaints(opaque, text, mix) : opaque;
    if (contrastOf(ink, background) >= 4.5) return ink;
  }
  return text;
}
