import { BoxGeometry, Mesh, ShaderMaterial } from 'three';
import { Stage } from '../elements/stage.fixture.tsx';
import {
  Background,
  Box,
  Camera,
  corePlugin,
  defineElement,
  definePlugin,
  Directional,
  Environment,
  Floor,
  Lighting,
  Scene,
  Spot,
} from '../index.ts';
import type { ViewFactory } from '../view.ts';

export const Shadows = () => (
  <Stage>
    {[Directional, Spot].map((Light, scene) => (
      <Scene key={scene}>
        <Background color="black" />
        <Camera position={[0, 2, 4]} />
        <Environment preset="studio" />
        <Floor reflectivity={0.3} />
        <Lighting>
          {[-3, -2, -1, 0, 1, 2, 3].map((x) => (
            <Light key={x} id={`${scene}:${x}`} position={[x, 4, 3]} intensity={0.2} castShadow />
          ))}
        </Lighting>
        <Box
          id="box"
          position={[0, 0.5, 0]}
          color="red"
          map="/white.svg"
          normalMap="/blue.svg"
          clearcoat={0.1}
        />
      </Scene>
    ))}
  </Stage>
);

const brokenView: ViewFactory = (_, root) => {
  root.add(new Mesh(new BoxGeometry(), new ShaderMaterial({ fragmentShader: 'void main() { mistake; }' })));
  return { update() {}, dispose() {} };
};
const Broken = defineElement({ name: 'Broken', props: {}, view: async () => ({ default: brokenView }) });

export const BrokenShader = () => (
  <Stage plugins={[corePlugin(), definePlugin({ name: 'broken', elements: [Broken] })]}>
    <Scene key="one">
      <Broken />
      <Box color="red" />
    </Scene>
  </Stage>
);
