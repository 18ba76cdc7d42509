import {
  asset,
  choice,
  defineKind,
  INVALID,
  isUrl,
  number,
  text,
  type CheckContext,
  type ElementState,
  type KindOf,
  type Problem,
  type PropValues,
  type Vector2,
} from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';
import { boxProps } from '../box-props.ts';
import { frameLoader, videoLoader } from './film-loaders.ts';
import { isMapOf } from './is-film.ts';

const MAX_IMAGES = 2000;

/** The digits of a frame's number in the name of its file. */
const DIGITS = /#+/;

function parseScrub(value: unknown): Vector2 | false | typeof INVALID {
  if (typeof value === 'boolean') return value && [0, 1];
  if (!Array.isArray(value) || value.length !== 2) return INVALID;
  const [from, to] = value as unknown[];
  const isWindow = typeof from === 'number' && typeof to === 'number' && from >= 0 && from < to && to <= 1;
  return isWindow ? [from, to] : INVALID;
}

const scrub: KindOf<boolean | Vector2, Vector2 | false, { default: false }> = defineKind(
  { kind: 'flag', expected: 'true, false, or [from, to] rising from 0 to 1', parse: parseScrub },
  {
    default: false,
    about: 'Progress moves it, and not the clock: through its scenes, or this part of them.',
  },
);

const count = (about: string, min: number, max: number) =>
  defineKind<number, number, { about: string }>(
    {
      kind: 'number',
      expected: `a whole number from ${min} to ${max}`,
      hint: { min, max },
      parse: (value) =>
        typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max
          ? value
          : INVALID,
    },
    { about },
  );

const images = defineKind<string | readonly string[], readonly string[], { required: true; about: string }>(
  {
    kind: 'asset',
    expected: `a URL such as "/frames/###.webp", or a list of up to ${MAX_IMAGES} URLs`,
    loader: frameLoader,
    parse(value) {
      const urls = [value].flat();
      return urls.length > 0 && urls.length <= MAX_IMAGES && urls.every(isUrl) ? urls : INVALID;
    },
  },
  { required: true, about: 'Its images: a list, or one URL with a # for each digit of the frame’s number.' },
);

/** What only a film in a region has. */
const regionOnlyProps = {
  ...boxProps,
  fit: choice(['cover', 'contain', 'fill'], {
    default: 'cover',
    about: 'Whether it is cropped to its region, shown whole, or stretched.',
  }),
  radius: number({ default: 0, min: 0, discrete: true, about: 'Rounds its region’s corners, in pixels.' }),
  alt: text({ about: 'What it shows, for screen readers. Without it, they pass over it.' }),
};

const seconds = { discrete: true, unit: 'seconds' } as const;

const filmProps = {
  ...regionOnlyProps,
  scrub,
  start: number({ ...seconds, default: 0, min: 0, about: 'The time in the film at which it begins.' }),
  end: number({
    ...seconds,
    above: 0,
    about: 'The time in the film at which it ends. Default: the film’s end.',
  }),
  speed: number({ discrete: true, default: 1, min: 0, about: 'How fast it plays, unless it scrubs.' }),
};

/** The props of a `Video` or an `ImageSequence`. */
export type FilmValues = PropValues<typeof filmProps> & {
  readonly src: string | readonly string[];
  readonly fps?: number;
};

const unused = (message: string): Problem => ({
  code: 'unused-prop',
  severity: 'warning',
  message,
  fix: 'Remove it.',
});

function checkFilm(state: ElementState, context: CheckContext): void {
  const { node, parent } = state;
  const props = state.props as FilmValues;
  if (props.end !== undefined && props.end <= props.start) {
    const message = `end (${props.end}) is not after start (${props.start}), so it stands still.`;
    context.report({ code: 'invalid-prop', message, fix: 'Swap them.' });
  }
  if (props.scrub && node.authored.speed !== undefined)
    context.report(unused('speed has no effect with scrub.'));
  for (const name of parent && isMapOf(parent) ? Object.keys(regionOnlyProps) : [])
    if (node.authored[name] !== undefined) context.report(unused(`${name} has no effect on a shape’s map.`));
}

const film = {
  parents: ['Scene', 'Box', 'Sphere', 'Cylinder', 'Cone', 'Torus', 'Plane', 'Icosahedron', 'Text3D', 'Shape'],
  starter: false,
} as const;

/** A silent video in a region, or as a shape's `map`. It loops, or with `scrub` follows progress frame by frame. */
export const Video = defineBuiltIn({
  ...film,
  name: 'Video',
  props: {
    ...filmProps,
    src: asset({
      loader: videoLoader,
      required: true,
      extensions: ['.mp4', '.webm', '.mov'],
      about: 'An MP4, WebM, MOV or MKV file.',
    }),
  },
  check: (state, context) => checkFilm(state, context),
});

/** Numbered images, shown as a `Video` is. */
export const ImageSequence = defineBuiltIn({
  ...film,
  name: 'ImageSequence',
  props: {
    ...filmProps,
    src: images,
    count: count('How many images a `src` with # stands for.', 1, MAX_IMAGES),
    first: count('The number of the first of them. Default: 1.', 0, 1e9),
    fps: number({ discrete: true, default: 30, above: 0, about: 'How many images make a second.' }),
  },
  check: (state, context) => checkFilm(state, context),
  normalize(props, _, report) {
    const pattern = props.src.length === 1 && DIGITS.test(props.src[0]!) ? props.src[0] : undefined;
    if (pattern === undefined) {
      if ((props.count ?? props.first) !== undefined) {
        const message = 'count and first have no effect, since src is not one URL with # in it.';
        report({ ...unused(message), fix: 'Write a # for each digit, as in "/frames/###.webp".' });
      }
      return props;
    }
    if (props.count === undefined)
      report({ code: 'missing-prop', message: 'count is required with # in src.', fix: 'Count the files.' });
    const src = Array.from({ length: props.count ?? 0 }, (_, index) =>
      pattern.replace(DIGITS, ({ length }) => String((props.first ?? 1) + index).padStart(length, '0')),
    );
    return { ...props, src };
  },
});
