import { Scene } from '@scenewright/core';
import { Diagram, DiagramEdge, DiagramNode } from '@scenewright/diagram';

export default (
  <Scene id="shop">
    <Diagram id="shop">
      <DiagramNode id="web" label="Web" />
      <DiagramNode id="api" label="API" />
      <DiagramEdge from="web" to="api" />
    </Diagram>
  </Scene>
);
