import {
  choice,
  colorOnDemand,
  defineElement,
  flag,
  number,
  text,
  vector2,
  type PropValues,
} from '@scenewright/core';
import { lineStyles } from '@scenewright/marks';
import { deriveBox } from '../expand/placed.ts';
import { iconProp } from '../icons/icon-prop.ts';
import { diagramPlugin } from '../plugin.ts';
import { place } from './kinds.ts';

const props = {
  label: text({ about: 'Its heading.' }),
  icon: iconProp,
  variant: choice(['boundary', 'cluster', 'swimlane', 'container'], {
    default: 'boundary',
    about: 'A dashed frame, a tinted area, a lane as long as its siblings, or a solid panel.',
  }),
  color: colorOnDemand({ about: 'Tints its fill and its border. Default: the theme’s.' }),
  borderColor: colorOnDemand({ about: 'Its border.' }),
  borderStyle: choice([...lineStyles, 'none'], { about: 'How its border is drawn. Default: by variant.' }),
  labelColor: colorOnDemand({ about: 'Its heading. Default: the theme’s muted text.' }),
  fillOpacity: number({ min: 0, max: 1, about: 'How strongly `color` fills it. Default: by variant.' }),
  opacity: number({ default: 1, min: 0, max: 1, about: 'Of its own frame and heading.' }),
  collapsed: flag({ default: false, about: 'Folds it into one node, which takes over its edges.' }),
  position: place({ about: 'Under ManualLayout, its centre. One that holds its own layout needs it.' }),
  size: vector2({
    uniform: true,
    min: 0,
    about: 'Its least size, in the units of a node’s. A ManualLayout inside it takes fractions of this.',
  }),
};

export type GroupProps = PropValues<typeof props>;

/** A frame round nodes and other groups. It may hold a layout of its own. */
export const DiagramGroup = defineElement({
  name: 'DiagramGroup',
  parents: ['Diagram', 'DiagramGroup'],
  plugin: () => diagramPlugin(),
  props,
  derive: deriveBox,
  editor: { flattensIds: true },
  starter: { id: 'group' },
});
