import { probe } from '@scenewright/testing/page';
import { useRef } from 'react';
import {
  EngineOverlayHost,
  KeyboardInput,
  ProgressManager,
  Scene,
  SceneEngine,
  ScrollInput,
  ScrollStage,
  ScrollStory,
  TextBox,
} from '../index.ts';

/** Four scenes of 1,000 pixels each, with text alone, so that no test here waits for WebGL. */
const scenes = (prefix = '', pacing = {}) =>
  ['a', 'b', 'c', 'd'].map((id) => (
    <Scene key={prefix + id}>
      <ProgressManager transitionDuration={150} {...pacing} />
      <TextBox x={0.1} y={0.1} w={0.5} h={0.5} portrait={{ y: 0.4 }}>
        <h1>Scene {prefix + id}</h1>
        <input aria-label={`Field ${prefix + id}`} />
      </TextBox>
    </Scene>
  ));

export const Page = ({ above = 0, extra = false, image, pacing = {}, ...props }) => (
  <>
    <div id="above" style={{ height: above }} />
    {image && <img src={image} style={{ display: 'block' }} />}
    <ScrollStory {...probe} {...props}>
      {extra && <Scene key="extra" />}
      {scenes('', pacing)}
    </ScrollStory>
    <div style={{ height: 2000 }} />
  </>
);

export const Two = () => (
  <>
    <ScrollStory {...probe}>{scenes()}</ScrollStory>
    <ScrollStory ref={(second) => void Object.assign(window, { second })}>{scenes('2')}</ScrollStory>
  </>
);

export function Panel({ byRef = false, scale = 1 }) {
  const panel = useRef(null);
  return (
    <div
      id="panel"
      ref={panel}
      style={{
        marginTop: 40,
        height: 200,
        overflowY: 'auto',
        transform: `scale(${scale})`,
        transformOrigin: '0 0',
      }}
    >
      <SceneEngine {...probe}>
        {scenes()}
        <ScrollStage>
          <EngineOverlayHost />
        </ScrollStage>
        <ScrollInput source={byRef ? panel : 'window'} />
        <KeyboardInput />
      </SceneEngine>
    </div>
  );
}

export const UnderHeader = () => (
  <div style={{ '--sw-stage-top': '60px' }}>
    <header style={{ position: 'sticky', top: 0, height: 60 }} />
    <ScrollStory {...probe}>{scenes()}</ScrollStory>
  </div>
);
