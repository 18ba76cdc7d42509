import { choice, colorOnDemand, text, type PropValues } from '@scenewright/core';
import { allShapeNames } from '@scenewright/marks';
import { link } from '../../elements/kinds.ts';
import { iconProp } from '../../icons/icon-prop.ts';
import { definePart } from './define-part.ts';

const props = {
  label: text({ about: 'Its name. Default: its id.' }),
  sublabel: text({ about: 'A smaller line under the label.' }),
  icon: iconProp,
  shape: choice(allShapeNames, { default: 'rectangle', about: 'Its outline.' }),
  color: colorOnDemand({ about: 'Its face. Default: the theme’s surface.' }),
  borderColor: colorOnDemand({ about: 'Its border. Default: the theme’s, or a tint of `color`.' }),
  labelColor: colorOnDemand({
    about: 'Default: the theme’s text, or black or white where that reads better.',
  }),
  sublabelColor: colorOnDemand({ about: 'Default: the theme’s muted text, where that reads well enough.' }),
  href: link(['https:', 'http:', 'mailto:', 'tel:'], { about: 'Makes it a link.' }),
};

export type ParticipantProps = PropValues<typeof props>;

/** A column of a sequence diagram: a box, and the lifeline under it. They stand in the order in which they are written. */
export const Participant = definePart({
  name: 'Participant',
  parents: ['SequenceDiagram', 'ParticipantGroup'],
  props,
  editor: { icon: 'node' },
  starter: { id: 'participant' },
});

const groupProps = {
  label: text({ about: 'Its heading.' }),
  color: colorOnDemand({ about: 'Tints it. Default: the theme’s.' }),
};

export type ParticipantGroupProps = PropValues<typeof groupProps>;

/** A panel behind neighbouring participants and their lifelines. */
export const ParticipantGroup = definePart({
  name: 'ParticipantGroup',
  parents: ['SequenceDiagram'],
  props: groupProps,
  editor: { flattensIds: true },
  starter: false,
});
