import { choice, colorOnDemand, flag, reference, text, type PropValues } from '@scenewright/core';
import { allArrowheads, lineStyles } from '@scenewright/marks';
import { definePart } from './define-part.ts';

/** What messages, notes and fragments may stand under. */
export const STEP_PARENTS = ['SequenceDiagram', 'Fragment', 'Branch'];

const participant = (about: string) => reference({ within: 'SequenceDiagram', required: true, about });

const props = {
  from: participant('The id of the participant that sends it.'),
  to: participant('The id of the participant that receives it, which may be the sender.'),
  label: text({ about: 'Text above the line.' }),
  style: choice(lineStyles, { default: 'solid', about: 'How the line is broken up. A reply is dashed.' }),
  arrowStart: choice(allArrowheads, { default: 'none', about: 'What it starts with.' }),
  arrowEnd: choice(allArrowheads, {
    default: 'filled',
    about: 'What it ends in: "open" for one that is not waited for, "cross" for one that is lost.',
  }),
  color: colorOnDemand({ about: 'The line. Default: the theme’s.' }),
  number: text({
    about: 'What its badge says, in place of its count. With "" it has none, and is not counted.',
  }),
  activate: flag({ default: false, about: 'Starts an activation of the receiver.' }),
  deactivate: flag({ default: false, about: 'Ends the sender’s latest activation.' }),
  creates: flag({ default: false, about: 'The receiver’s lifeline starts here.' }),
  destroys: choice(['from', 'to'], { about: 'The end whose lifeline stops here, with a cross.' }),
};

export type MessageProps = PropValues<typeof props>;

/** An arrow from one participant to another. Its id is `from->to` unless it is given one. */
export const Message = definePart({
  name: 'Message',
  parents: STEP_PARENTS,
  props,
  editor: { icon: 'edge', label: ({ from, to }) => [from, to].join(' → ') },
});

/** Starts an activation, a bar on a lifeline, at the message before it. */
export const Activate = definePart({
  name: 'Activate',
  parents: STEP_PARENTS,
  props: { participant: participant('The id of the participant that starts work.') },
  starter: false,
});

/** Ends a participant's latest activation, at the message before it. */
export const Deactivate = definePart({
  name: 'Deactivate',
  parents: STEP_PARENTS,
  props: { participant: participant('The id of the participant that stops work.') },
  starter: false,
});
