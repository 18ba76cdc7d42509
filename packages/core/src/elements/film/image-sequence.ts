import { defineKind, INVALID, isUrl, number } from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';
import { frameLoader } from './film-loaders.ts';
import { checkFilm, film, filmProps, unused } from './film.ts';

const MAX_IMAGES = 2000;

/** The digits of a frame's number in the name of its file. */
const DIGITS = /#+/;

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
