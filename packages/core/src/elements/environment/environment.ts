import {
  choice,
  defineKind,
  flag,
  INVALID,
  isUrl,
  number,
  type Vector3,
  vector3,
} from '@scenewright/compiler';
import { panoramaLoader } from './panorama-loader.ts';
import { defineBuiltIn } from '../built-in.ts';

export const presetNames = ['studio', 'soft', 'daylight', 'sunset', 'night'] as const;

export type PresetName = (typeof presetNames)[number];

type Source = string | readonly string[];

const sourceOptions = {
  about: 'An HDR, EXR or equirectangular image, or six cube faces: +x, -x, +y, -y, +z, -z.',
};
const rotationOptions = { default: 0, about: 'A turn about y, or [x, y, z].' };
const euler = vector3({ about: rotationOptions.about, required: true, unit: 'radians' });

/** The surroundings that light a scene and show in its reflections. */
export const Environment = defineBuiltIn({
  name: 'Environment',
  setting: 'environment',
  props: {
    src: defineKind<Source, Source, typeof sourceOptions>(
      {
        kind: 'asset',
        expected: 'a URL, or the URLs of six cube faces',
        loader: panoramaLoader,
        parse: (value) =>
          isUrl(value) || (Array.isArray(value) && value.length === 6 && value.every(isUrl))
            ? value
            : INVALID,
      },
      sourceOptions,
    ),
    preset: choice(presetNames, {
      default: 'studio',
      about: 'Generated surroundings. With `src`, they stand in until it loads.',
    }),
    intensity: number({ default: 1, min: 0, about: 'Multiplies its light.' }),
    rotation: defineKind<number | Vector3, Vector3, typeof rotationOptions>(
      {
        ...euler,
        expected: `an angle or ${euler.expected}`,
        parse: (value) => euler.parse(typeof value === 'number' ? [0, value, 0] : value),
      },
      rotationOptions,
    ),
    background: flag({ default: false, about: 'Whether it is also seen behind the content.' }),
  },
  view: () => import('./sky-view.ts'),
  imports: ['./sky-view.ts'],
  usesView: ({ background }) => background === true,
});
