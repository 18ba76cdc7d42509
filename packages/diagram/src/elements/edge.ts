import {
  choice,
  colorOnDemand,
  defineElement,
  number,
  reference,
  text,
  type PropValues,
} from '@scenewright/core';
import { allArrowheads, lineStyles } from '@scenewright/marks';
import { deriveRoute } from '../expand/placed.ts';
import { routings, sides } from '../layout/graph.ts';
import { diagramPlugin } from '../plugin.ts';

const props = {
  from: reference({
    within: 'Diagram',
    required: true,
    about: 'The id of the node or group where it starts.',
  }),
  to: reference({ within: 'Diagram', required: true, about: 'The id of the node or group where it ends.' }),
  label: text({ about: 'Text on the line.' }),
  startLabel: text({ about: 'A short text beside its start, such as a multiplicity.' }),
  endLabel: text({ about: 'The same beside its end.' }),
  style: choice(lineStyles, { default: 'solid', about: 'How the line is broken up.' }),
  arrowStart: choice(allArrowheads, { default: 'none', about: 'What it starts with.' }),
  arrowEnd: choice(allArrowheads, { default: 'filled', about: 'What it ends in.' }),
  flow: choice(['none', 'forward', 'backward', 'bidirectional'], {
    default: 'none',
    about: 'Pulses that travel along it.',
  }),
  flowColor: colorOnDemand({ about: 'Its pulses. Default: the theme’s accent.' }),
  color: colorOnDemand({ about: 'The line. Default: the theme’s.' }),
  thickness: number({ default: 0.07, min: 0, about: 'The width of the line, in diagram units.' }),
  opacity: number({ default: 1, min: 0, max: 1, about: 'From invisible to solid.' }),
  routing: choice(routings, { default: 'orthogonal', about: 'Its form. Every form goes round other nodes.' }),
  fromPort: choice(sides, { about: 'The side that it leaves by. Default: the best.' }),
  toPort: choice(sides, { about: 'The side that it arrives at. Default: the best.' }),
};

export type EdgeProps = PropValues<typeof props>;

/** A line between two nodes or groups. Its id is `from->to` unless it is given one. */
export const DiagramEdge = defineElement({
  name: 'DiagramEdge',
  parents: ['Diagram', 'DiagramGroup'],
  plugin: () => diagramPlugin(),
  props,
  derive: deriveRoute,
  defaultId: ({ from, to }) => `${from}->${to}`,
  editor: { icon: 'edge', label: ({ from, to }) => [from, to].join(' → ') },
});
