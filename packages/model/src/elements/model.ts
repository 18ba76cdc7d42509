import {
  asset,
  callback,
  defineElement,
  number,
  regionProps,
  text,
  vector3,
  type ElementEvent,
  type PropValues,
} from '@scenewright/core';
import { catalogName } from '../catalog.ts';
import { modelLoader } from '../file/model-loader.ts';
import { AltText } from '../labels/alt-text.tsx';
import type { ModelEntry } from '../manifest.ts';
import { modelPlugin } from '../model-plugin.ts';
import { expandModel } from './expand-model.ts';
import { finishProps, modelView } from './shared-props.ts';

const rotation = vector3({
  default: [0, 0, 0],
  unit: 'radians',
  about: 'Turns about x, y and z, in three’s XYZ order.',
});

const extensions = ['.glb', '.gltf'];

const fileProps = {
  src: asset({ loader: modelLoader, extensions, about: 'The URL of a .glb or .gltf file.' }),
  variant: catalogName<'variant'>('One of the file’s material variants.'),
  explode: number({ default: 0, min: 0, max: 1, about: 'How far its parts move out from its centre.' }),
  ...finishProps,
};

/** What a model and a contained model have in common. Expansion adds `entry` to one that the manifest lists. */
export type FileProps = PropValues<typeof fileProps> & { readonly entry?: ModelEntry };

const modelProps = {
  type: catalogName<'type'>('The name of a model in the manifest.'),
  ...regionProps,
  z: number({ default: 0, about: 'Moves it towards the camera without leaving its region.' }),
  position: vector3({ about: 'Where the file’s origin stands, in world units, instead of a region.' }),
  rotation,
  scale: number({
    default: 1,
    min: 0,
    about: 'Multiplies its fit to the region or, with a position, its size.',
  }),
  ...fileProps,
  alt: text({ about: 'What it shows, for screen readers.' }),
  onClick: callback<(event: ElementEvent) => void>({ about: 'Called when it is clicked or tapped.' }),
};

export type ModelProps = PropValues<typeof modelProps> & FileProps;

/** A glTF model, fitted to a region or standing in the world. */
export const Model = defineElement({
  name: 'Model',
  formerName: 'ModelRouter',
  parents: ['Scene', 'Group'],
  props: modelProps,
  plugin: () => modelPlugin(),
  expand: (appearances, context) => expandModel(appearances, context),
  ...modelView,
  playsMotion: 'with-parts',
  overlay: AltText,
  editor: { icon: 'solid' },
  starter: {
    asks: { src: text({ extensions, about: 'The glTF model: a file in public/, or a URL.' }) },
    write: ({ id, answers }) => ({
      name: 'Model',
      props: { id, ...answers, x: 0.1, y: 0.2, w: 0.8, h: 0.7 },
    }),
  },
  normalize(props, authored, report) {
    const unused = [...Object.keys(regionProps), 'z'].filter((name) => authored[name] !== undefined);
    if (props.position && unused.length > 0) {
      report({
        code: 'unused-prop',
        severity: 'warning',
        message: `it has a position, so its region (${unused.join(', ')}) has no effect.`,
        fix: 'Give it a region or a position, not both.',
      });
    }
    return props;
  },
});

const offsetProps = {
  position: vector3({ default: [0, 0, 0], about: 'From what it hangs on, in the axes and units of that.' }),
  rotation,
  scale: vector3({ default: 1, uniform: true, about: 'Multiplies its size.' }),
};

/** A place on a model where other models hang. */
export const ModelPart = defineElement({
  name: 'ModelPart',
  parents: ['Model', 'ContainedModel', 'BodyParts'],
  props: {
    anchor: catalogName<'bone'>('The bone or node that it follows. Without one, the file’s origin.'),
    ...offsetProps,
    opacity: finishProps.opacity,
  },
  plugin: () => modelPlugin(),
  defaultId: ({ anchor }, order) => `part:${anchor ?? order}`,
  ...modelView,
});

/** A model that hangs on a `ModelPart`. */
export const ContainedModel = defineElement({
  name: 'ContainedModel',
  parents: ['ModelPart'],
  props: {
    modelId: catalogName<'type'>('The name of a model in the manifest.'),
    ...offsetProps,
    ...fileProps,
  },
  plugin: () => modelPlugin(),
  defaultId: (_, order) => (order === 1 ? 'model' : `model:${order}`),
  playsMotion: 'with-parts',
  ...modelView,
});
