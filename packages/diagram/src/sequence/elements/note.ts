import { choice, colorOnDemand, text, type PropValues } from '@scenewright/core';
import { ids } from '../../elements/kinds.ts';
import { definePart } from './define-part.ts';
import { STEP_PARENTS } from './message.ts';

const props = {
  target: ids(
    {
      required: true,
      about: 'The id of the participant that it is about, or a list of those that it spans.',
    },
    'SequenceDiagram',
  ),
  text: text({ required: true, about: 'What it says.' }),
  side: choice(['over', 'left', 'right'], { default: 'over', about: 'Where it stands by the lifeline.' }),
  color: colorOnDemand({ about: 'Its face. Default: a tint from the theme’s palette.' }),
};

export type NoteProps = PropValues<typeof props>;

/** A remark between the messages of a sequence diagram. */
export const Note = definePart({ name: 'Note', parents: STEP_PARENTS, props, starter: false });
