import {
  Background,
  Box,
  Camera,
  ContactShadow,
  Environment,
  Floor,
  Plane,
  Scene,
  Sphere,
} from '../../index.ts';
import { Stage, tenHigh } from '../stage.fixture.tsx';

const neutral = { toneMapping: 'neutral' };

export const Glass = () => (
  <Stage canvas={neutral}>
    <Scene key="plain">
      {tenHigh}
      <Background color="#001a4d" />
      <Plane id="swatch" position={[7, 0, 0]} size={2} color="#f08030" unlit />
    </Scene>
    <Scene key="flat">
      <Sphere id="ball" radius={2} transmission={1} />
    </Scene>
    <Scene key="gradient">
      <Background color="black" gradient="linear-gradient(#a02020 50%, #20a020 50%)" />
      <Sphere id="ball" radius={2} transmission={1} thickness={0} />
    </Scene>
    <Scene key="image">
      <Background color="black" imageUrl="/blue.svg" />
      <Sphere id="ball" radius={2} transmission={1} />
    </Scene>
  </Stage>
);

/** From overhead, the ground is 10 units high. */
const overhead = <Camera position={[0, 5, 0.001]} fov={90} />;

export const Shadows = () => (
  <Stage canvas={neutral}>
    <Scene key="left">
      {overhead}
      <Background color="white" />
      <ContactShadow color="red" />
      <Box id="box" position={[-4, 0.01, 0]} size={[2, 0.02, 2]} color="black" />
    </Scene>
    <Scene key="right">
      <Box id="box" position={[4, 0.01, 2]} size={[2, 0.02, 2]} color="black" />
    </Scene>
  </Stage>
);

export const Ground = () => (
  <Stage canvas={neutral}>
    <Scene key="only">
      {overhead}
      <Background color="#e8d9c5" />
      <Environment preset="night" intensity={3} />
      <Floor color="#e8d9c5" />
      <Plane id="roof" position={[-3, 2, 0]} rotation={[Math.PI / 2, 0, 0]} size={[2, 4]} color="black" />
    </Scene>
  </Stage>
);
