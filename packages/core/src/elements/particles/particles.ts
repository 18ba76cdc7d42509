import {
  asset,
  choice,
  colorOnDemand,
  defineKind,
  INVALID,
  number,
  type KindOf,
  type Vector3,
} from '@scenewright/compiler';
import { imageLoader } from '../../assets/image-loader.ts';
import { defineBuiltIn } from '../built-in.ts';
import { font, shortText } from '../extruded/extruded.ts';
import { DEFAULT_FONT } from '../extruded/loaders.ts';
import { nodeProps } from '../primitives/primitives.ts';

const MAX_PARTICLES = 1_000_000;

/** What can give the formation. The first of them that is given does. */
const SOURCES = ['points', 'src', 'text', 'shape'];

export const formationNames = ['sphere', 'box', 'torus', 'galaxy', 'wave', 'cloud'] as const;

const isPoint = (point: unknown): boolean =>
  Array.isArray(point) && point.length === 3 && point.every(Number.isFinite);

const points: KindOf<readonly Vector3[], readonly Vector3[], object> = defineKind(
  {
    kind: 'points',
    expected: `a list of 1 to ${MAX_PARTICLES} points [x, y, z]`,
    parse: (list) =>
      Array.isArray(list) && list.length > 0 && list.length <= MAX_PARTICLES && list.every(isPoint)
        ? (list as Vector3[])
        : INVALID,
  },
  { about: 'Places of your own to stand at. They are centred, and fitted to `size`.' },
);

const { position, rotation, scale, opacity } = nodeProps;

/** Many small points in a formation. With the same id in the next scene, they fly to its formation. */
export const Particles = defineBuiltIn({
  name: 'Particles',
  parents: ['Scene', 'Group'],
  props: {
    position,
    rotation,
    scale,
    opacity,
    count: number({
      default: 20_000,
      min: 0,
      max: MAX_PARTICLES,
      discrete: true,
      about: 'How many there are. With `points`, one for each unless given.',
    }),
    shape: choice(formationNames, { default: 'sphere', about: 'A built-in formation.' }),
    text: shortText({ about: 'Words to spell.' }),
    font,
    src: asset({
      loader: imageLoader,
      extensions: ['.svg', '.png', '.webp', '.jpg'],
      about: 'An image, such as a logo. They cover what is not transparent.',
    }),
    points,
    size: number({ default: 4, min: 0, about: 'The longest side of the formation, in world units.' }),
    pointSize: number({
      default: 0.01,
      min: 0,
      about: 'The width of one, in world units. Unless given, it follows `size` and `count`.',
    }),
    color: colorOnDemand({ default: '#6ea8ff', about: 'Their colour.' }),
    accent: colorOnDemand({
      default: '#f08cff',
      about: 'A second colour, across the formation. `color` if only that is given.',
    }),
    originalColors: number({
      default: 1,
      min: 0,
      max: 1,
      about: 'From `color` to the colours of `src`. With a `color`, 0 unless given.',
    }),
    scatter: number({
      default: 0,
      min: 0,
      about: 'How far they lie from their places, as a fraction of `size`.',
    }),
    drift: number({ default: 0, min: 0, about: 'How far they wander as time passes, in world units.' }),
  },
  normalize(props, authored, report) {
    const [source, ...others] = SOURCES.filter((name) => authored[name] !== undefined);
    const unused = source !== 'text' && authored.font !== undefined ? [...others, 'font'] : others;
    if (unused.length > 0) {
      const message = `${unused.join(' and ')} would have no effect beside ${source ?? 'shape'}.`;
      report({
        code: 'unused-prop',
        severity: 'warning',
        message,
        fix: 'Give one of shape, text, src and points.',
      });
    }
    const isRepainted = authored.color !== undefined;
    const count = Math.round(
      authored.count === undefined ? (props.points?.length ?? props.count) : props.count,
    );
    // So that they cover about as much, however many there are.
    const pointSize = props.size * Math.min(0.38 / Math.sqrt(count), 0.02);
    return {
      ...props,
      count,
      pointSize: authored.pointSize === undefined ? pointSize : props.pointSize,
      font: source === 'text' ? (props.font ?? DEFAULT_FONT) : undefined,
      accent: isRepainted && authored.accent === undefined ? props.color : props.accent,
      originalColors: isRepainted && authored.originalColors === undefined ? 0 : props.originalColors,
    };
  },
  view: () => import('./particles-view.ts'),
  imports: ['./particles-view.ts'],
});
