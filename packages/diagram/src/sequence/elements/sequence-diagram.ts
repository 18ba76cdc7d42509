import { choice, flag, number, text, vector2, type PropValues } from '@scenewright/core';
import { figure, figureProps, themeProp } from '@scenewright/marks';
import { definePart } from './define-part.ts';
import { expandSequence } from '../expand/expand-sequence.ts';
import type { PlacedProps } from '../expand/placed.ts';
import { SequenceOverlay } from '../overlay/sequence-overlay.tsx';
import { morphWithDiagram } from '../paint/morph.ts';
import { paintSequence } from '../paint/paint-sequence.ts';
import { stopsOf } from '../paint/play.ts';

const props = {
  ...figureProps,
  theme: themeProp,
  numbered: flag({ default: false, about: 'Numbers its messages from 1.' }),
  reveal: flag({
    default: false,
    about: 'Its messages and notes come one by one as the scene plays, or one for each step of a slide.',
  }),
  upTo: number({
    min: 0,
    discrete: true,
    about: 'How many of its messages this scene shows. The rest keep their room for a later scene.',
  }),
  during: vector2({
    default: [0.1, 0.55],
    min: 0,
    about: 'The part of its scene in which its messages come, or in which it scrolls.',
  }),
  overflow: choice(['scroll', 'fit'], {
    default: 'scroll',
    about: 'Whether one that is too long to read at once scrolls under its participants, or shrinks.',
  }),
  description: text({ about: 'What it shows, for screen readers.' }),
};

export type SequenceProps = PropValues<typeof props>;

/** Participants and the messages between them, in order. Under a `Diagram`'s id, that diagram's nodes become its participants. */
export const SequenceDiagram = definePart({
  name: 'SequenceDiagram',
  props,
  normalize(values, _, report) {
    const [start, end] = values.during;
    if (start < end && end <= 1) return values;
    const message = `during is [${start}, ${end}]; expected a start before an end of at most 1.`;
    report({
      code: 'invalid-prop',
      message,
      fix: 'Write it as fractions of the scene, such as [0.1, 0.55].',
    });
    return { ...values, during: props.during.default };
  },
  expand: (appearances, context) => expandSequence(appearances, context),
  stops: (values) => stopsOf(values as PlacedProps),
  overlay: SequenceOverlay,
  ...figure(paintSequence, { Diagram: morphWithDiagram }),
  editor: { icon: 'diagram' },
  starter: {
    write: ({ id }) => ({
      name: 'SequenceDiagram',
      props: { id, x: 0.1, y: 0.2, w: 0.8, h: 0.7 },
      children: [
        { name: 'Participant', props: { id: 'client', label: 'Client' } },
        { name: 'Participant', props: { id: 'server', label: 'Server' } },
        { name: 'Message', props: { from: 'client', to: 'server', label: 'Request' } },
        { name: 'Message', props: { from: 'server', to: 'client', label: 'Response', style: 'dashed' } },
      ],
    }),
  },
});
