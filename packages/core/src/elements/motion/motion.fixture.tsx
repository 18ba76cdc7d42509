import { useLayoutEffect } from 'react';
import {
  Background,
  Box,
  Camera,
  ContactShadow,
  Group,
  Motion,
  Plane,
  ProgressManager,
  Scene,
  Sphere,
  TextBox,
  useSceneEngine,
  View,
} from '../../index.ts';
import { dark, flat, Stage, tenHigh } from '../stage.fixture.tsx';

const story = (...scenes) => (
  <Stage>
    {scenes.map((content, index) => (
      <Scene key={index}>
        {dark}
        {tenHigh}
        <ProgressManager ease="none" />
        {content}
      </Scene>
    ))}
  </Stage>
);

/** A sheet twice as wide as high, far from its group's origin. */
const sheet = <Plane id="sheet" position={[300, 40, 0]} size={[60, 30]} {...flat('red')} />;

export const Fitted = () =>
  story(
    <View x={0.5} w={0.5}>
      <Group id="group" w={0.5}>
        {sheet}
      </Group>
    </View>,
    <Group id="group" x={0} y={0.5} w={0.5} h={0.5} scale={0.5}>
      {sheet}
    </Group>,
  );

export const Grounded = () => (
  <Stage>
    <Scene key="only">
      <Background color="white" />
      <Camera position={[0, 3, 5]} />
      <ContactShadow />
      <Group id="group" x={0.6} y={0.2} w={0.3} h={0.5}>
        <Sphere id="ball" position={[500, 0, 0]} radius={40} {...flat('red')} />
      </Group>
    </Scene>
  </Stage>
);

export const Detour = () =>
  story(
    <Sphere id="ball" {...flat('red')} />,
    <Sphere id="ball" {...flat('red')} via={[{ position: [5, 0, 0] }]} timing={{ end: 0.5 }} />,
  );

function Pause() {
  const engine = useSceneEngine();
  useLayoutEffect(() => engine.pause(), [engine]);
  return null;
}

/** The clock is the progress through the scene, since the story is paused. */
export const Moving = () => (
  <Stage>
    <Pause />
    <Scene key="only">
      {dark}
      {tenHigh}
      <ProgressManager animationTimeScale={1} />
      <Group id="arm">
        <Motion commands={[{ type: 'spin', axis: 'z', speed: 2 * Math.PI }]} />
        <Plane id="hand" position={[3, 0, 0]} {...flat('red')} />
      </Group>
      <Plane id="buoy" position={[-8, 0, 0]} size={2} {...flat('lime')}>
        <Motion commands={[{ type: 'bob', amount: 1, period: 1 }]} />
      </Plane>
      <Plane id="sign" position={[7, 0, 0]} rotation={[0, Math.PI / 2, 0]} size={2} {...flat('blue')}>
        <Motion commands={[{ type: 'look-at', target: [7, 0, 100] }]} />
      </Plane>
    </Scene>
  </Stage>
);

export const Hovering = () =>
  story(
    <>
      <Group id="group" position={[-5, 0, 0]} hover={{ scale: 2 }} onClick={() => undefined}>
        <Box id="box" size={[2, 2, 0.01]} {...flat('red')} />
      </Group>
      <TextBox id="words" x={0.7} y={0.4} w={0.2} h={0.2} opacity={0.5} hover={{ opacity: 1 }}>
        Words
      </TextBox>
    </>,
    null,
  );

export const ParallaxLeftBehind = () => (
  <Stage>
    {[true, false].map((parallax, index) => (
      <Scene key={index}>
        <Camera parallax={parallax} />
        <Sphere id="ball" />
      </Scene>
    ))}
  </Stage>
);

export const Lens = (camera) => (
  <Stage>
    <Scene key="only">
      {dark}
      <Camera position={[0, 0, 5]} fov={90} {...camera} />
      <Sphere id="near" position={[0, 0, 2.5]} radius={0.2} {...flat('red')} />
      <Sphere id="aside" position={[2.5, 0, 0]} radius={0.3} {...flat('lime')} />
    </Scene>
  </Stage>
);
