import { choice, colorOnDemand, defineElement, reference, text, type PropValues } from '@scenewright/core';
import { sides } from '../layout/graph.ts';
import { addToDiagramPlugin, diagramPlugin } from '../plugin.ts';
import { textOf } from './text-of.ts';

const props = {
  target: reference({
    within: 'Diagram',
    required: true,
    about: 'The node, group or edge that it is about.',
  }),
  text: text({ about: 'What it says. It may be written as the children.' }),
  side: choice(sides, { about: 'Where it stands. Default: where there is room.' }),
  color: colorOnDemand({ about: 'Default: the theme’s second colour.' }),
};

export type NoteProps = PropValues<typeof props>;

/** A callout beside a part of a diagram. It takes free room, so nothing moves for it. */
export const DiagramNote = addToDiagramPlugin(
  defineElement({
    name: 'DiagramNote',
    parents: ['Diagram', 'DiagramGroup', 'Mermaid'],
    plugin: () => diagramPlugin(),
    props,
    textChildren: true,
    normalize: (values, { children }) => ({ ...values, text: values.text ?? textOf(children) }),
    starter: { asks: { target: props.target, text: props.text } },
    imports: ['../explain/annotate.ts'],
  }),
);
