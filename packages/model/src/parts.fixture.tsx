import {
  Background,
  BackgroundLayer,
  Camera,
  corePlugin,
  ContactShadow,
  Scene,
  SceneCanvas,
  SceneEngine,
} from '@scenewright/core';
import { probe } from '@scenewright/testing/page';
import type { ReactNode } from 'react';
import { BodyPart, Model, modelPlugin } from './index.ts';

const plugins = [corePlugin(), modelPlugin()];

const Stage = ({ children }: { readonly children: ReactNode }) => (
  <div style={{ height: '100vh' }}>
    <SceneEngine {...probe} plugins={plugins}>
      {children}
      <BackgroundLayer />
      <SceneCanvas />
    </SceneEngine>
  </div>
);

const note = (what: string) => () => (document.title += what);

/** The plane z = 0 is 4 units high. */
const camera = <Camera position={[0, 0, 20]} fov={11.42} />;

export const Parts = () => (
  <Stage>
    <Scene key="dyed">
      {camera}
      <Background color="white" />
      <Model id="toy" src="/striped.glb" position={[0, 0, 0]} onClick={note('toy')}>
        <BodyPart id="Body" recolor="#4080c0" unlit />
        <BodyPart id="Hand.L" onClick={note('hand')} />
      </Model>
    </Scene>
    <Scene key="glass">
      <Model id="small" src="/small.glb" x={0} w={0.5} />
      <Model id="large" src="/large.glb" x={0.5} w={0.5} />
    </Scene>
    <Scene key="grounded">
      <Camera position={[0, 3, 8]} />
      <ContactShadow color="magenta" />
      <Model id="fitted" src="/striped.glb" x={0.5} y={0.1} w={0.4} h={0.4} />
    </Scene>
  </Stage>
);
