import { flag, text, type PropValues } from '@scenewright/core';
import { figure, figureProps, themeOnDemand } from '@scenewright/marks';
import { definePart } from './define-part.ts';
import { expandSequence } from '../expand/expand-sequence.ts';
import type { PlacedProps } from '../expand/placed.ts';
import { SequenceOverlay } from '../overlay/sequence-overlay.tsx';
import { morphWithDiagram } from '../paint/morph.ts';
import { paintSequence } from '../paint/paint-sequence.ts';
import { stopsOf } from '../paint/play.ts';
import { playProps } from './play-props.ts';

const props = {
  ...figureProps,
  theme: themeOnDemand,
  numbered: flag({ default: false, about: 'Numbers its messages from 1.' }),
  ...playProps,
  description: text({ about: 'What it shows, for screen readers.' }),
};

export type SequenceProps = PropValues<typeof props>;

/** Participants and the messages between them, in order. Under a `Diagram`'s id, that diagram's nodes become its participants. */
export const SequenceDiagram = definePart({
  name: 'SequenceDiagram',
  props,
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
