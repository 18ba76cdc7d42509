import { choice, defineElement, defineKind, flag, INVALID, number, vector2 } from '@scenewright/core';
import { directions } from '../layout/graph.ts';
import { diagramPlugin } from '../plugin.ts';

const layout = { parents: ['Diagram', 'DiagramGroup'], plugin: () => diagramPlugin() };

const direction = choice([...directions, 'auto'], {
  about:
    'The way that it runs; "auto" takes whichever gives larger text. Without one: top-down, or auto in portrait.',
});

const columnsOptions = { about: 'How many cells a row has. Without it, as many as best fill the region.' };

/** Ranks nodes along their edges. It is the default. */
export const HierarchicalLayout = defineElement({
  ...layout,
  name: 'HierarchicalLayout',
  props: {
    direction,
    wrap: flag({
      default: true,
      about: 'Where text would be small, long chains wrap, wide ranks fold and unconnected parts pack.',
    }),
    spacing: vector2({
      default: [0.9, 1.7],
      uniform: true,
      min: 0,
      about: 'The least room across and along the direction, in diagram units.',
    }),
  },
});

/** Fills rows with nodes, in the order in which they are written. */
export const GridLayout = defineElement({
  ...layout,
  name: 'GridLayout',
  props: {
    columns: defineKind<number | 'auto', number | 'auto', typeof columnsOptions>(
      {
        kind: 'count',
        expected: 'a whole number of at least 1, or "auto"',
        hint: { min: 1 },
        parse: (value) =>
          value === 'auto' || (Number.isInteger(value) && (value as number) >= 1)
            ? (value as number | 'auto')
            : INVALID,
      },
      columnsOptions,
    ),
    spacing: vector2({
      default: [1.5, 1.5],
      uniform: true,
      min: 0,
      about: 'The least room between columns and between rows, in diagram units.',
    }),
  },
});

/** Puts nodes in one line, in the order in which they are written. */
export const FlowLayout = defineElement({
  ...layout,
  name: 'FlowLayout',
  props: {
    direction,
    gap: number({ default: 1.5, min: 0, about: 'The least room between neighbours, in diagram units.' }),
  },
});

/** Takes each node's `position` and `size` as fractions of the diagram's region. */
export const ManualLayout = defineElement({
  ...layout,
  name: 'ManualLayout',
  props: {},
  editor: { manualLayout: true },
});
