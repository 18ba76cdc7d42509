import {
  asset,
  choice,
  defineKind,
  INVALID,
  number,
  text,
  type KindOptions,
  type Props,
} from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';
import { solid, solidProps } from '../primitives/primitives.ts';
import type { TextStyle } from './extrusion.ts';
import { DEFAULT_FONT, fontLoader, outlineLoader } from './loaders.ts';
import { extruderOf } from './pieces.ts';

const MAX_CHARACTERS = 500;

/** Text that is made into outlines, which cost far more than a page's text does. */
export function shortText<const Options extends KindOptions<string>>(options: Options) {
  const kind = text({ about: options.about, required: true });
  const parse = (value: unknown) => {
    const parsed = kind.parse(value);
    return parsed !== INVALID && parsed.length <= MAX_CHARACTERS ? parsed : INVALID;
  };
  const expected = `text of at most ${MAX_CHARACTERS} characters`;
  return defineKind<string | number, string, Options>({ ...kind, expected, parse }, options);
}

export const font = asset({
  loader: fontLoader,
  extensions: ['.ttf', '.otf', '.woff', '.woff2'],
  about: 'The URL of a font file. Default: Inter, with the letters of Western Europe.',
});

const thicknessProps = (depth: number, bevel: number) => ({
  depth: number({ default: depth, min: 0, about: 'From its front to its back, as a fraction of `size`.' }),
  bevel: number({
    default: bevel,
    min: 0,
    max: 0.1,
    about: 'The radius of its edges, as a fraction of `size`.',
  }),
});

const letters = extruderOf((props, assets) =>
  assets.get(props.font as string, fontLoader)?.extrude(props as unknown as TextStyle),
);

const drawing = extruderOf(({ src }, assets) => assets.get(src as string, outlineLoader));

/** Solid letters, facing along z. */
export const Text3D = defineBuiltIn({
  ...solid,
  ...letters,
  name: 'Text3D',
  props: {
    ...solidProps,
    text: shortText({ required: true, about: 'What it says. `\\n` starts a line.' }),
    font,
    weight: number({ min: 1, max: 1000, discrete: true, about: 'For a variable font. Default: 700.' }),
    size: number({ default: 1, min: 0, about: 'The font size, in world units.' }),
    ...thicknessProps(0.2, 0.012),
    align: choice(['left', 'center', 'right'], { default: 'center', about: 'How its lines line up.' }),
    letterSpacing: number({
      default: 0,
      min: -1,
      max: 10,
      discrete: true,
      about: 'Added between letters, in ems.',
    }),
    lineHeight: number({
      default: 1.1,
      min: 0,
      max: 10,
      discrete: true,
      about: 'From one baseline to the next, in ems.',
    }),
  },
  normalize: (props, authored) => solid.normalize({ ...props, font: props.font ?? DEFAULT_FONT }, authored),
});

const isRepainted = ({ color, map }: Props): boolean => color !== undefined || map !== undefined;

/** An SVG drawing, such as a logo, as a solid that faces along z. */
export const Shape = defineBuiltIn({
  ...solid,
  ...drawing,
  name: 'Shape',
  props: {
    ...solidProps,
    src: asset({
      loader: outlineLoader,
      required: true,
      extensions: ['.svg'],
      about: 'The URL of an SVG file.',
    }),
    size: number({ default: 2, min: 0, about: 'The longer side of what the file draws, in world units.' }),
    ...thicknessProps(0.1, 0.006),
    originalColors: number({
      default: 1,
      min: 0,
      max: 1,
      about: 'From `color` to the file’s own colours. With a `color` or a `map`, 0 unless given.',
    }),
  },
  normalize(props, authored) {
    const originalColors =
      authored.originalColors === undefined && isRepainted(authored) ? 0 : props.originalColors;
    return solid.normalize({ ...props, originalColors }, authored);
  },
});
