import { defineElement, flag, text, type PropValues } from '@scenewright/core';
import { figure, figureProps, themeOnDemand } from '@scenewright/marks';
import { expandDiagram } from '../expand/expand-diagram.ts';
import { DiagramOverlay } from '../overlay/diagram-overlay.tsx';
import { paintDiagram } from '../paint/paint-diagram.ts';
import { diagramPlugin } from '../plugin.ts';
import { ids } from './kinds.ts';

const props = {
  ...figureProps,
  theme: themeOnDemand,
  focus: ids({ about: 'Nodes, groups or edges to zoom to and light up, while the rest dims.' }),
  highlight: ids({ about: 'Like `focus`, without the zoom.' }),
  interactive: flag({ default: false, about: 'Lets the reader zoom, pan and fold groups.' }),
  description: text({ about: 'What it shows, for screen readers.' }),
};

export type DiagramProps = PropValues<typeof props>;

/** Nodes, edges and groups that lay themselves out, and keep their order from scene to scene. */
export const Diagram = defineElement({
  name: 'Diagram',
  plugin: () => diagramPlugin(),
  props,
  expand: (appearances, context) => expandDiagram(appearances, context),
  overlay: DiagramOverlay,
  ...figure(paintDiagram),
  editor: { icon: 'diagram' },
  starter: {
    write: ({ id }) => ({
      name: 'Diagram',
      props: { id, x: 0.1, y: 0.2, w: 0.8, h: 0.7 },
      children: [
        { name: 'HierarchicalLayout', props: { direction: 'left-right' } },
        { name: 'DiagramNode', props: { id: 'first', label: 'First' } },
        { name: 'DiagramNode', props: { id: 'second', label: 'Second' } },
        { name: 'DiagramEdge', props: { from: 'first', to: 'second' } },
      ],
    }),
  },
});
