import { Scene } from '@scenewright/core';
import { createElement } from 'react';
import { Diagram, DiagramEdge, DiagramNode, HierarchicalLayout } from '../src/index.ts';

export const NODES = 200;
export const COLOR = '#c0392b';

/** A tree with some cross links. */
export const edges = Array.from({ length: NODES }, (_, to) => [
  ...(to > 0 ? [[Math.floor((to - 1) / 2), to]] : []),
  ...(to > 20 && to % 5 === 0 ? [[Math.floor(to / 2) + 1, to]] : []),
]).flat();

/** Every node and every edge moves between its two scenes. */
export const scenes = [
  [0.9, 1.7],
  [1.6, 9],
].map((spacing, index) =>
  createElement(
    Scene,
    { key: `scene-${index}` },
    createElement(
      Diagram,
      { id: 'd' },
      createElement(HierarchicalLayout, { spacing }),
      Array.from({ length: NODES }, (_, id) =>
        createElement(DiagramNode, { key: id, id, label: `Service ${id}`, color: COLOR }),
      ),
      edges.map(([from, to]) => createElement(DiagramEdge, { key: `${from} ${to}`, from, to })),
    ),
  ),
);
