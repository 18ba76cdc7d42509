import {
  asset,
  choice,
  defineKind,
  INVALID,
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
import { videoLoader } from './film-loaders.ts';
import { isMapOf } from './is-film.ts';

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

export const filmProps = {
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

export const unused = (message: string): Problem => ({
  code: 'unused-prop',
  severity: 'warning',
  message,
  fix: 'Remove it.',
});

export function checkFilm(state: ElementState, context: CheckContext): void {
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

export const film = {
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
