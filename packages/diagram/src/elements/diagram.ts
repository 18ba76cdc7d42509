import { defineElement, text, type PropValues } from '@scenewright/core';
import { figure, figureProps, themeProp } from '@scenewright/marks';
import { expandDiagram } from '../expand/expand-diagram.ts';
import { DiagramOverlay } from '../overlay/diagram-overlay.tsx';
import { paintDiagram } from '../paint/paint-diagram.ts';
import { diagramPlugin } from '../plugin.ts';
import { ids } from './kinds.ts';

const props = {
  ...figureProps,
  theme: themeProp,
  focus: ids({ about: 'Nodes, groups or edges to zoom to and light up, while the rest dims.' }),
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
});
