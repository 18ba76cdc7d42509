import {
  colorOnDemand,
  defineElement,
  defineKind,
  flag,
  INVALID,
  number,
  vector2,
  type PropValues,
} from '@scenewright/core';
import { addToDiagramPlugin, diagramPlugin } from '../plugin.ts';
import { ids } from './kinds.ts';

const captions = { about: 'A caption for each hop.' };

const props = {
  path: ids({ required: true, about: 'The nodes or groups that it visits, in order.' }),
  labels: defineKind<readonly string[], readonly string[], typeof captions>(
    {
      kind: 'texts',
      expected: 'a list of texts',
      parse: (value) =>
        Array.isArray(value) && value.every((label) => typeof label === 'string') ? value : INVALID,
    },
    captions,
  ),
  returns: flag({ default: false, about: 'Brings it back the way that it came.' }),
  color: colorOnDemand({ about: 'Default: the theme’s accent.' }),
  during: vector2({ default: [0.1, 0.55], min: 0, about: 'The part of its scene in which it travels.' }),
  hop: number({ min: 0, about: 'Holds it after this many hops.' }),
};

export type TraceProps = PropValues<typeof props>;

/** Every node that a trace visits, the way back included. */
export const visitsOf = ({ path, returns }: TraceProps): readonly string[] =>
  returns ? [...path, ...path.toReversed().slice(1)] : path;

/** A request that travels along a diagram's edges as the scene plays, or a hop for each step of a slide. */
export const DiagramTrace = addToDiagramPlugin(
  defineElement({
    name: 'DiagramTrace',
    parents: ['Diagram', 'Mermaid'],
    plugin: () => diagramPlugin(),
    props,
    imports: ['../explain/annotate.ts'],
    stops(trace) {
      const [start, end] = trace.during;
      const visits = trace.hop === undefined ? visitsOf(trace) : [];
      return visits.map((_, hop) => start + ((end - start) * hop) / (visits.length - 1));
    },
    starter: false,
  }),
);
