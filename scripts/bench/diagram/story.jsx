import { Scene } from '@scenewright/core';
import { Diagram, DiagramEdge, DiagramNode, HierarchicalLayout } from '@scenewright/diagram';

export const COLOR = '#c0392b';

/** A binary tree with some cross links. */
export const edgesOf = (count) =>
  Array.from({ length: count }, (_, to) => [
    ...(to > 0 ? [[Math.floor((to - 1) / 2), to]] : []),
    ...(to > 20 && to % 5 === 0 ? [[Math.floor(to / 2) + 1, to]] : []),
  ]).flat();

/** Every node and every edge moves between the two scenes. */
export const scenesOf = (count) =>
  [
    [0.9, 1.7],
    [1.6, 9],
  ].map((spacing, index) => (
    <Scene key={`scene-${index}`}>
      <Diagram id="d">
        <HierarchicalLayout spacing={spacing} />
        {Array.from({ length: count }, (_, id) => (
          <DiagramNode key={id} id={id} label={`Service ${id}`} color={COLOR} />
        ))}
        {edgesOf(count).map(([from, to]) => (
          <DiagramEdge key={`${from} ${to}`} from={from} to={to} />
        ))}
      </Diagram>
    </Scene>
  ));
