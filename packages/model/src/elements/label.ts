import {
  choice,
  defineElement,
  defineKind,
  INVALID,
  text,
  vector2,
  vector3,
  type PropValues,
  type Vector2,
  type Vector3,
} from '@scenewright/core';
import type { ReactNode } from 'react';
import { LabelOverlay } from '../labels/label-overlay.tsx';
import { modelPlugin } from '../model-plugin.ts';
import { modelView } from './shared-props.ts';

const offsetOptions = {
  about:
    'From the anchor to the text: [x, y] in pixels, y down, or [x, y, z] in world units. Without it, beside the model.',
};
const pixels = vector2({ ...offsetOptions, required: true });
const units = vector3({ ...offsetOptions, required: true });

const props = {
  text: text({ about: 'What it says, unless it has children.' }),
  offset: defineKind<Vector2 | Vector3, Vector2 | Vector3, typeof offsetOptions>(
    {
      kind: 'offset',
      expected: '[x, y] in pixels or [x, y, z] in world units',
      parse: (value) => (pixels.parse(value) === INVALID ? units.parse(value) : pixels.parse(value)),
    },
    offsetOptions,
  ),
  side: choice(['auto', 'left', 'right'], {
    default: 'auto',
    about: 'Which side of the model, without an offset.',
  }),
  at: vector3({
    default: [0, 0, 0],
    about:
      'Moves the anchor from the middle of its part: 1 is the edge of the part, along the part’s own axes.',
  }),
};

export type LabelProps = PropValues<typeof props> & { readonly children?: ReactNode };

/** Text with a leader line, which follows a part. */
export const Label = defineElement({
  name: 'Label',
  parents: ['BodyPart', 'Subpart'],
  content: true,
  props,
  plugin: () => modelPlugin(),
  ...modelView,
  overlay: LabelOverlay,
  normalize(values, authored, report) {
    if (values.text === undefined && authored.children === undefined) {
      report({
        code: 'missing-prop',
        severity: 'warning',
        message: 'it has nothing to say.',
        fix: 'Give it text or children.',
      });
    }
    return values;
  },
});
