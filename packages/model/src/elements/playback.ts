import { asset, defineElement, flag, number, type PropValues } from '@scenewright/core';
import { catalogName } from '../catalog.ts';
import { modelLoader } from '../file/model-loader.ts';
import { modelPlugin } from '../model-plugin.ts';
import { MODELS, modelView } from './shared-props.ts';

/** Groups a model's `Animation` and `Motion` elements. It is no part of their ids. */
export const Playback = defineElement({
  name: 'Playback',
  parents: MODELS,
  props: {},
  plugin: () => modelPlugin(),
});

const seconds = { unit: 'seconds', discrete: true } as const;

// Timing is discrete: a speed that interpolated would be multiplied by the clock, and race.
const props = {
  clipName: catalogName<'clip'>(
    'A clip in the file, or an animation in the manifest. Without it, the first clip.',
  ),
  gltfUrl: asset({
    loader: modelLoader,
    about: 'Another file to take the clip from. Bones are matched by name.',
  }),
  clipRepeat: flag({
    default: true,
    about: 'Whether it loops. Otherwise it plays once, on the way into its scene.',
  }),
  scrub: flag({ default: false, about: 'Makes the scene’s progress the clip’s time.' }),
  weight: number({
    default: 1,
    min: 0,
    about: 'Its share of the pose, against other clips and the rest pose.',
  }),
  speed: number({ default: 1, discrete: true, about: 'Multiplies its pace. Below 0 it plays backwards.' }),
  fadeInSeconds: number({
    ...seconds,
    min: 0,
    about: 'How much of the end of the move into its scene it takes to blend in. Without it, all the move.',
  }),
  clipStart: number({ ...seconds, min: 0, about: 'Where in the clip to start.' }),
  clipEnd: number({ ...seconds, min: 0, about: 'Where in the clip to end.' }),
};

/** Expansion adds `firstClip` when `clipName` names an animation of the manifest, not a clip of the file. */
export type AnimationProps = PropValues<typeof props> & { readonly firstClip?: boolean };

/** A clip that a model plays. */
export const Animation = defineElement({
  name: 'Animation',
  editor: { label: ({ clipName }) => clipName },
  parents: ['Playback', ...MODELS],
  props,
  plugin: () => modelPlugin(),
  defaultId: ({ clipName }, order) => `clip:${clipName ?? order}`,
  ...modelView,
});
