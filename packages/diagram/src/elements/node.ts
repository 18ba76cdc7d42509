import {
  choice,
  colorOnDemand,
  defineElement,
  number,
  text,
  vector2,
  type PropValues,
} from '@scenewright/core';
import { lineStyles } from '@scenewright/marks';
import { deriveBox } from '../expand/placed.ts';
import { iconProp } from '../icons/icon-prop.ts';
import { nodeShapes } from '../notation/symbols.ts';
import { diagramPlugin } from '../plugin.ts';
import { glow, handler, link, place } from './kinds.ts';
import { rows } from './rows.ts';

const props = {
  label: text({ about: 'Its name. Without one it inherits from an earlier scene, or else shows its id.' }),
  sublabel: text({ about: 'A smaller line under the label.' }),
  rows: rows({ about: 'Lines under the label. A list is a row of cells, and `"---"` is a rule.' }),
  icon: iconProp,
  badge: text({ about: 'A count or a word on its corner.' }),
  badgeColor: colorOnDemand({ about: 'Default: the theme’s third colour.' }),
  shape: choice(nodeShapes, {
    default: 'rectangle',
    about: 'Its outline. `start`, `end` and `bar` show no text.',
  }),
  size: vector2({
    uniform: true,
    min: 0,
    about: 'Its least size in diagram units or, under ManualLayout, its size as fractions of the region.',
  }),
  position: place({ about: 'Under ManualLayout, its centre as fractions of the region, y down.' }),
  thickness: number({ default: 0.35, min: 0, about: 'Its depth, in diagram units. It shows under tilt.' }),
  color: colorOnDemand({ about: 'Its face. Default: the theme’s surface.' }),
  borderColor: colorOnDemand({ about: 'Its border. Default: the theme’s, or a tint of `color`.' }),
  borderWidth: number({ default: 0.045, min: 0, about: 'In diagram units.' }),
  borderStyle: choice(lineStyles, { default: 'solid', about: 'How its border is broken up.' }),
  labelColor: colorOnDemand({
    about: 'Default: the theme’s text, or black or white where that reads better.',
  }),
  sublabelColor: colorOnDemand({ about: 'Default: the theme’s muted text, where that reads well enough.' }),
  glow: glow({ about: 'A light round it.' }),
  opacity: number({ default: 1, min: 0, max: 1, about: 'From invisible to solid.' }),
  href: link(['https:', 'http:', 'mailto:', 'tel:'], { about: 'Makes it a link.' }),
  onClick: handler('Called when it is clicked, tapped or activated from the keyboard.'),
  onMouseEnter: handler('Called when the pointer comes over it.'),
  onMouseLeave: handler('Called when the pointer leaves it.'),
};

export type NodeProps = PropValues<typeof props>;

/** A box in a diagram. Its full id is `diagram/node`, whatever group holds it. */
export const DiagramNode = defineElement({
  name: 'DiagramNode',
  parents: ['Diagram', 'DiagramGroup'],
  plugin: () => diagramPlugin(),
  props,
  derive: deriveBox,
  editor: { icon: 'node' },
  starter: {
    id: 'node',
    write: ({ id, neighbours }) => ({
      name: 'DiagramNode',
      props: { id, ...(neighbours.some(({ editor }) => editor?.manualLayout) && { position: [0.5, 0.5] }) },
    }),
  },
});
