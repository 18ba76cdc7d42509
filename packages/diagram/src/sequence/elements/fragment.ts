import { choice, colorOnDemand, text, type PropValues } from '@scenewright/core';
import { definePart } from './define-part.ts';
import { STEP_PARENTS } from './message.ts';

/** UML's interaction operators, its `ref`, and a tinted area with no name. */
const KINDS = [
  'loop',
  'alt',
  'opt',
  'par',
  'critical',
  'break',
  'seq',
  'strict',
  'neg',
  'assert',
  'ignore',
  'consider',
  'ref',
  'highlight',
] as const;

const props = {
  kind: choice(KINDS, {
    required: true,
    about: 'The name in its corner. "highlight" is a tint with no frame.',
  }),
  label: text({ about: 'Its condition, or that of its first branch.' }),
  color: colorOnDemand({ about: 'Tints it. Default: the theme’s.' }),
};

export type FragmentProps = PropValues<typeof props>;

/** A frame round messages that repeat, are optional, run side by side, and so on. Fragments nest. */
export const Fragment = definePart({
  name: 'Fragment',
  parents: STEP_PARENTS,
  props,
  editor: { flattensIds: true },
  starter: false,
});

const branchProps = { label: text({ about: 'Its condition. Under "alt", the default is "else".' }) };

export type BranchProps = PropValues<typeof branchProps>;

/** A further part of a fragment, under a dashed line: the "else" of an `alt`, or the "and" of a `par`. */
export const Branch = definePart({
  name: 'Branch',
  parents: ['Fragment'],
  props: branchProps,
  editor: { flattensIds: true },
  starter: false,
});
