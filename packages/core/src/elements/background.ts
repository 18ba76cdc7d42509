import {
  asset,
  colorOnDemand,
  defineKind,
  INVALID,
  number,
  readLinearColor,
  type Frame,
  type Rgb,
  type Timeline,
} from '@scenewright/compiler';
import { backdropLoader } from '../assets/image-loader.ts';
import { defineBuiltIn } from './built-in.ts';

export const DEFAULT_BACKGROUND = '#0b0d14';
/** What a scene with no `Background` shows. */
export const DEFAULT_GRADIENT = `radial-gradient(120% 100% at 50% 20%, #1b2032, ${DEFAULT_BACKGROUND} 75%)`;
/** The default colour, in linear sRGB. */
const DEFAULT_RGB: Rgb = { r: 0.00335, g: 0.00402, b: 0.007 };

const GRADIENT = /^\s*(repeating-)?(linear|radial|conic)-gradient\(.*\)\s*$/is;
const gradientOptions = { about: 'A CSS gradient, over the colour.' };

const anyColor = colorOnDemand({ about: 'A colour stop.' });

/** The middle colour of a gradient, if all its colours are opaque and so hide whatever is under it. */
function middleColorOf(gradient: string): string | undefined {
  const words = gradient.match(/#\w+|\w+\([^()]*\)|[a-z]+/gi) ?? [];
  const stops = words.filter((word) => anyColor.parse(word) !== INVALID);
  const encoded = new Float64Array(4);
  const isOpaque = (stop: string) => (anyColor.codec!.encode(stop, encoded, 0), encoded[3] === 1);
  return stops.every(isOpaque) ? stops[stops.length >> 1] : undefined;
}

/** What is behind everything. It is DOM, so it shows before WebGL starts. */
export const Background = defineBuiltIn({
  name: 'Background',
  setting: 'background',
  props: {
    color: colorOnDemand({
      default: DEFAULT_BACKGROUND,
      about:
        'A flat colour. Fog, the floor and the default text colour follow it. Unless given, it follows an opaque gradient.',
    }),
    gradient: defineKind<string, string, typeof gradientOptions>(
      {
        kind: 'gradient',
        expected: 'a CSS gradient such as "linear-gradient(navy, black)"',
        parse: (value) => (typeof value === 'string' && GRADIENT.test(value) ? value : INVALID),
      },
      gradientOptions,
    ),
    imageUrl: asset({
      loader: backdropLoader,
      about: 'An image that covers the viewport, under the gradient.',
    }),
    opacity: number({ default: 1, min: 0, max: 1, about: 'Below 1, the page shows through.' }),
  },
  normalize(props, authored) {
    const derived =
      authored.color === undefined && props.gradient && middleColorOf(props.gradient.replace('(', ' '));
    return derived ? { ...props, color: derived } : props;
  },
});

/** Writes the background's flat colour at this frame, in linear sRGB. */
export function readBackgroundColor({ segments }: Timeline, { sceneIndex, values }: Frame, into: Rgb): void {
  const state =
    segments[sceneIndex]?.states.get('background') ?? segments[sceneIndex + 1]?.states.get('background');
  const authored = state?.definition === Background.definition;
  const alpha = authored
    ? readLinearColor(values, state.offset + Background.definition.slots.color, into)
    : 0;
  const weight = authored ? values[state.offset]! * alpha : 0;
  into.r = DEFAULT_RGB.r + (into.r - DEFAULT_RGB.r) * weight;
  into.g = DEFAULT_RGB.g + (into.g - DEFAULT_RGB.g) * weight;
  into.b = DEFAULT_RGB.b + (into.b - DEFAULT_RGB.b) * weight;
}

/** The colour behind a story at some progress. */
export function backgroundAt(timeline: Timeline, progress: number): { color: string; opacity: number } {
  const { color, opacity } = {
    ...Background.definition.defaults,
    ...timeline.sample(progress).get('background'),
  };
  return { color: String(color), opacity };
}
