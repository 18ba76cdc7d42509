import { probe } from '@scenewright/testing/page';
import {
  Background,
  BackgroundLayer,
  Camera,
  EngineOverlayHost,
  Lighting,
  SceneCanvas,
  SceneEngine,
} from '../index.ts';

/** Unlit and fully saturated, so that tests can find a thing by its colour. */
export const flat = (emissive) => ({ color: 'black', emissive, metalness: 1, roughness: 1 });

export const dark = (
  <>
    <Background color="black" />
    <Lighting intensityScale={0} />
  </>
);

export const Stage = ({ children, canvas, ...props }) => (
  <div style={{ height: '100vh' }}>
    <SceneEngine {...probe} {...props}>
      {children}
      <BackgroundLayer />
      <SceneCanvas toneMapping="none" {...canvas} />
      <EngineOverlayHost />
    </SceneEngine>
  </div>
);

/** With this camera, the plane z = 0 is 10 units high. */
export const tenHigh = <Camera position={[0, 0, 5]} fov={90} />;
