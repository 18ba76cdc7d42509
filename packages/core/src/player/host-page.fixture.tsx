import { probe } from '@scenewright/testing/page';
import { BackgroundLayer, EngineOverlayHost, Scene, SceneCanvas, SceneEngine, TextBox } from '../index.ts';

export const HandMade = ({ canvas, overlay, canvasLast }) => (
  <SceneEngine {...probe}>
    <Scene key="one">
      <TextBox>
        <button style={{ width: 200, height: 100 }}>Press</button>
      </TextBox>
    </Scene>
    <div style={{ position: 'relative', height: 200 }}>
      <BackgroundLayer style={{ zIndex: 0 }} />
      {!canvasLast && <SceneCanvas style={{ zIndex: canvas }} />}
      <EngineOverlayHost style={{ zIndex: overlay }} />
      {canvasLast && <SceneCanvas style={{ zIndex: canvas }} />}
    </div>
  </SceneEngine>
);
