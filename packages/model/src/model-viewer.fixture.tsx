import {
  Background,
  BackgroundLayer,
  Camera,
  corePlugin,
  Environment,
  Lighting,
  Scene,
  SceneCanvas,
  SceneEngine,
} from '@scenewright/core';
import { probe } from '@scenewright/testing/page';
import { createElement } from 'react';
import { Model, modelPlugin } from './index.ts';

export interface Shot {
  readonly src: string;
  readonly hdr: string;
  /** In the file's units. The camera looks at `[0, height, 0]` from `distance` along +z. */
  readonly height: number;
  readonly distance: number;
}

const plugins = [corePlugin(), modelPlugin()];
const FOV = 30;
const GREY = '#808080';
/** Ours stands at another size, since the picture must not depend on units. */
const SCALE = 3;

export const Ours = ({ src, hdr, height, distance }: Shot) => (
  <div style={{ height: '100vh' }}>
    <style>{'.sw-diagnostics,.sw-loading{display:none}'}</style>
    <SceneEngine {...probe} plugins={plugins}>
      <Scene key="only">
        <Background color={GREY} />
        <Camera position={[0, height * SCALE, distance * SCALE]} target={[0, height * SCALE, 0]} fov={FOV} />
        <Lighting intensityScale={0} />
        <Environment src={hdr} />
        <Model id="model" src={src} position={[0, 0, 0]} scale={SCALE} />
      </Scene>
      <BackgroundLayer />
      <SceneCanvas />
    </SceneEngine>
  </div>
);

export const Theirs = ({ src, hdr, height, distance }: Shot) =>
  createElement(
    'model-viewer',
    {
      src,
      style: { width: '100vw', height: '100vh', background: GREY },
      'environment-image': hdr,
      'tone-mapping': 'neutral',
      'camera-target': `0m ${height}m 0m`,
      'camera-orbit': `0deg 90deg ${distance}m`,
      'min-camera-orbit': `auto auto ${distance}m`,
      'max-camera-orbit': `auto auto ${distance}m`,
      'field-of-view': `${FOV}deg`,
      'min-field-of-view': `${FOV}deg`,
      'max-field-of-view': `${FOV}deg`,
    },
    <div slot="progress-bar" />,
  );
