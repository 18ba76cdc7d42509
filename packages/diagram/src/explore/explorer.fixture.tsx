import { corePlugin, Scene, SceneReel } from '@scenewright/core';
import { probe } from '@scenewright/testing/page';
import { Diagram, DiagramEdge, DiagramGroup, DiagramNode, diagramPlugin, FlowLayout } from '../index.ts';

export const Explored = () => (
  <SceneReel {...probe} height={360} plugins={[corePlugin(), diagramPlugin()]}>
    {['first', 'second'].map((key) => (
      <Scene key={key}>
        <Diagram id="d" interactive>
          <FlowLayout direction="left-right" />
          <DiagramNode id="web" label="Web" />
          <DiagramGroup id="back" label="Back end">
            <DiagramNode id="api" label="API" />
            <DiagramNode id="db" label="Store" />
          </DiagramGroup>
          <DiagramEdge from="web" to="api" />
          <DiagramEdge from="api" to="db" />
        </Diagram>
      </Scene>
    ))}
  </SceneReel>
);
