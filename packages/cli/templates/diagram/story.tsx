import { Scene, TextBox } from '@scenewright/core';
import { Diagram, DiagramEdge, DiagramNode, HierarchicalLayout } from '@scenewright/diagram';

const heading = { x: 0.06, y: 0.07, w: 0.88, h: 0.16 };
const region = { x: 0.06, y: 0.25, w: 0.88, h: 0.68 };

export default function Story() {
  return (
    <>
      <Scene key="start" title="How our app grew">
        <TextBox {...heading}>
          <h2>One server was enough</h2>
        </TextBox>
        <Diagram id="app" {...region}>
          <HierarchicalLayout direction="left-right" portrait={{ direction: 'top-down' }} />
          <DiagramNode id="browser" label="Browser" icon="ui:globe-alt" />
          <DiagramNode id="api" label="API" icon="aws:ecs" />
          <DiagramNode id="database" label="Database" icon="aws:rds" />
          <DiagramEdge from="browser" to="api" />
          <DiagramEdge from="api" to="database" />
        </Diagram>
      </Scene>

      <Scene key="cache">
        <TextBox {...heading}>
          <h2>Then we added a cache</h2>
        </TextBox>
        <Diagram id="app" {...region}>
          <HierarchicalLayout direction="left-right" portrait={{ direction: 'top-down' }} />
          {/* A node with no label is as it was in the scene before. */}
          <DiagramNode id="browser" />
          <DiagramNode id="api" />
          <DiagramNode id="database" />
          <DiagramNode id="cache" label="Cache" icon="tech:redis" glow />
          <DiagramEdge from="browser" to="api" />
          <DiagramEdge from="api" to="database" label="misses" />
          <DiagramEdge from="api" to="cache" flow="forward" />
        </Diagram>
      </Scene>
    </>
  );
}
