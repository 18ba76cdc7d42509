import {
  callback,
  color,
  defineElement,
  defineKind,
  INVALID,
  isRecord,
  text,
  vector3,
  type ElementEvent,
  type PropValues,
} from '@scenewright/core';
import { catalogName } from '../catalog.ts';
import { modelPlugin } from '../model-plugin.ts';
import { finishProps, MODELS, modelView } from './shared-props.ts';

/** Groups a model's `BodyPart` elements. It is no part of their ids. */
export const BodyParts = defineElement({
  name: 'BodyParts',
  parents: MODELS,
  props: {},
  editor: { flattensIds: true },
  plugin: () => modelPlugin(),
});

type Weights = Readonly<Record<string, number>>;

const morphOptions = { about: 'Weights of morph targets, by name. They replace those of a clip.' };

const props = {
  boneId: catalogName<'bone'>(
    'A bone or node, named as in the file. With no meshId either, the id is the name.',
  ),
  meshId: catalogName<'mesh'>('A node, mesh or material, named as in the file.'),
  color: color({ about: 'Replaces its base colour. A texture is tinted by it.' }),
  recolor: color({ about: 'Replaces its colour, and keeps the light and dark detail of its texture.' }),
  ...finishProps,
  onClick: callback<(event: ElementEvent) => void>({ about: 'Called when it is clicked or tapped.' }),
  alt: text({ about: 'With `onClick`, its name for the keyboard and screen readers. Default: its id.' }),
  morph: defineKind<Weights, Weights, typeof morphOptions>(
    {
      kind: 'weights',
      expected: 'finite numbers by name, such as { smile: 1 }',
      parse: (value) =>
        isRecord(value) && Object.values(value).every(Number.isFinite) ? (value as Weights) : INVALID,
    },
    morphOptions,
  ),
};

export type PartProps = PropValues<typeof props>;

const part = {
  props,
  plugin: () => modelPlugin(),
  defaultId: ({ boneId, meshId }: PartProps, order: number) => boneId ?? meshId ?? `unnamed:${order}`,
  editor: { label: ({ meshId, boneId }: Record<string, unknown>) => meshId ?? boneId },
  ...modelView,
};

/** A bone or mesh of a model: to recolour, hide, pose, label or frame. */
export const BodyPart = defineElement({ ...part, name: 'BodyPart', parents: ['BodyParts', ...MODELS] });

/** A bone or mesh of a `ContainedModel`. */
export const Subpart = defineElement({ ...part, name: 'Subpart', parents: ['ContainedModel'] });

/** Turns and moves a part, on top of whatever its clips do. */
export const Pose = defineElement({
  name: 'Pose',
  parents: ['BodyPart', 'Subpart'],
  props: {
    rotate: vector3({ default: [0, 0, 0], unit: 'radians', about: 'Turns about the part’s own x, y and z.' }),
    translate: vector3({
      default: [0, 0, 0],
      about: 'Added to its position, in its parent’s axes and units.',
    }),
  },
  plugin: () => modelPlugin(),
  defaultId: (_, order) => `pose:${order}`,
  ...modelView,
});
