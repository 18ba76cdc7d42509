import { ContactShadows, RoundedBox } from '@react-three/drei';
import { useFrame } from '@react-three/fiber';
import {
  Ambient,
  Background,
  Box,
  Camera,
  color,
  ContactShadow,
  Lighting,
  number,
  Scene,
  SceneReel,
  vector3,
} from '@scenewright/core';
import { probe } from '@scenewright/testing/page';
import { lazy } from 'react';
import { defineFiberElement } from './index.ts';

function PillView({ position, color, presence, id }) {
  return (
    <RoundedBox
      args={[2, 2, 0.2]}
      radius={0.05}
      position={position}
      onClick={() => (window.clicks ??= []).push(id)}
    >
      <meshStandardMaterial color={color} transparent opacity={presence} />
    </RoundedBox>
  );
}

const props = {
  position: vector3({ default: [0, 0, 0], about: 'Its centre.' }),
  color: color({ default: 'white', about: 'Its colour.' }),
};

const Pill = defineFiberElement({
  name: 'Pill',
  props,
  view: lazy(() => new Promise((resolve) => setTimeout(resolve, 100, { default: PillView }))),
  bounds: ({ position }) => ({
    min: position.map((part) => part - 1),
    max: position.map((part) => part + 1),
  }),
});

function ClockView({ fail }) {
  useFrame(({ clock }) => {
    if (fail === 2) throw new Error('bang');
    (window.times ??= []).push(clock.elapsedTime);
  });
  if (fail === 1) throw new Error('boom');
  return null;
}

const Clock = defineFiberElement({
  name: 'Clock',
  props: { fail: number({ default: 0, about: 'Whether it throws: 1 as it renders, 2 in a frame.' }) },
  view: ClockView,
});

/** With this camera, in a 400 × 200 page, the plane z = 0 is 20 units by 10. The only light is red. */
export const Story = ({ withPill = true, framed = false }) => (
  <SceneReel height="100vh" inferPlugins {...probe}>
    <Scene key="left" transition="crossfade">
      <Background color="black" />
      <Camera enabled={!framed} position={[0, 0, 5]} fov={90} />
      <Lighting>
        <Ambient color="red" intensity={3} />
      </Lighting>
      <Pill id="pill" enabled={withPill} position={framed ? [90, 0, 0] : [-6, 0, 0]} />
    </Scene>
    <Scene key="right">
      <Pill id="pill" enabled={withPill} position={[6, 0, 0]} />
      <Box id="screen" position={[6, 0.6, 0.3]} size={[4, 1.2, 0.1]} color="black" emissive="lime" />
    </Scene>
    <Scene key="gone" />
  </SceneReel>
);

export const Ticking = () => (
  <SceneReel inferPlugins {...probe}>
    <Scene key="ticking">
      <Clock id="worse" fail={2} />
      <Clock id="good" />
      <Clock id="bad" fail={1} />
    </Scene>
    <Scene key="still" />
  </SceneReel>
);

const Boundless = defineFiberElement({ name: 'Boundless', props, view: PillView });

const DreiShadows = defineFiberElement({
  name: 'DreiShadows',
  props: {},
  view: () => <ContactShadows scale={8} blur={1} far={2} resolution={64} color="blue" />,
});

export const OverDreiShadows = () => (
  <SceneReel height="100vh" inferPlugins {...probe}>
    <Scene key="only">
      <Background color="white" />
      <Camera position={[0, 2, 5]} />
      <Box position={[-2, 0.7, 0]} color="red" />
      <DreiShadows />
    </Scene>
  </SceneReel>
);

export const Grounded = () => (
  <SceneReel height="100vh" inferPlugins {...probe}>
    <Scene key="only">
      <Background color="white" />
      <Camera position={[0, 2, 5]} />
      <ContactShadow color="blue" opacity={1} />
      <Boundless id="pill" color="lime" hover={{ color: 'red' }} />
    </Scene>
  </SceneReel>
);
