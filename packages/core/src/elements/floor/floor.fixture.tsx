import {
  Ambient,
  Background,
  Camera,
  Directional,
  Effects,
  Floor,
  Fog,
  Lighting,
  Scene,
  Sphere,
} from '../../index.ts';
import { flat, Stage } from '../stage.fixture.tsx';

export const Ground = ({ castShadow = false, reflectivity = 0, fog = false, bloom = 0 }) => (
  <Stage>
    <Scene key="only">
      <Background color="black" />
      <Camera position={[0, 3, 8]} />
      <Lighting>
        <Ambient intensity={0.3} />
        <Directional position={[-5, 5, 0]} intensity={3} castShadow={castShadow} />
      </Lighting>
      <Floor color="#aaa" reflectivity={reflectivity} />
      <Fog enabled={fog} color="blue" near={0} far={8} />
      <Effects bloom={bloom} />
      <Sphere position={[0, 1.5, 0]} radius={0.7} {...flat('red')} emissiveIntensity={3} />
    </Scene>
  </Stage>
);
