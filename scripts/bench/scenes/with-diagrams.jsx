import { corePlugin } from '@scenewright/core';
import { Diagram, DiagramEdge, DiagramNode, diagramPlugin, GridLayout } from '@scenewright/diagram';
import { start as startStory } from './story.jsx';

export { show } from './story.jsx';

const figureAt = (step) => (
  <Diagram id={`diagram${step}`} x={0.5} w={0.5} h={0.3}>
    <GridLayout />
    <DiagramNode id="from" />
    <DiagramNode id="to" />
    <DiagramEdge from="from" to="to" />
  </Diagram>
);

export const start = ({ count }) => startStory({ count, figureAt, plugins: [corePlugin(), diagramPlugin()] });
