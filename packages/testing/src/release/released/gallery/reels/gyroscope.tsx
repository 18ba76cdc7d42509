import {
  Action,
  Background,
  Camera,
  Effects,
  Environment,
  Group,
  InputController,
  PinchMap,
  PointerMap,
  ProgressManager,
  Scene,
  Sphere,
  Torus,
} from '@scenewright/core';
import type { ReactNode } from 'react';

const brass = { color: '#f0c48a', metalness: 1, roughness: 0.24, tube: 0.07 };

function Gyroscope({ turn }: { readonly turn: number }): ReactNode {
  return (
    <Group id="outer" rotation={[0.4, 0.5 + turn, 0]}>
      <Torus id="ring" radius={1.6} {...brass} />
      <Group id="middle" rotation={[0.9 + turn, 0, 0]}>
        <Torus id="ring" radius={1.35} {...brass} />
        <Group id="inner" rotation={[0, 1.1 + 2 * turn, 0]}>
          <Torus id="ring" radius={1.1} {...brass} />
          <Sphere id="core" radius={0.42} color="#401505" emissive="#ff7a2e" emissiveIntensity={1.8} />
        </Group>
      </Group>
    </Group>
  );
}

/** Rotations interpolate by component, so a whole turn is a second scene with 2π added. */
export function GyroscopeScenes(): ReactNode {
  return (
    <>
      <Scene key="start">
        <ProgressManager ease="none" />
        <Background color="#140c12" gradient="radial-gradient(60% 90% at 50% 50%, #35192a, transparent)" />
        <Environment preset="sunset" />
        <Effects bloom />
        <Camera position={[0, 0, 6]} />
        <Gyroscope turn={0} />
        <InputController>
          <Action type="camera.orbit">
            <PointerMap axis="x" />
          </Action>
          <Action type="camera.dolly">
            <PinchMap />
          </Action>
        </InputController>
      </Scene>
      <Scene key="turned">
        <ProgressManager scrollUnits={0.01} />
        <Gyroscope turn={2 * Math.PI} />
      </Scene>
    </>
  );
}
