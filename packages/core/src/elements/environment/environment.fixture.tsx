import { Camera, Environment, Scene, Sphere } from '../../index.ts';
import { Stage } from '../stage.fixture.tsx';

export const Surroundings = (props) => (
  <Stage>
    <Scene key="only">
      <Camera position={[0, 0, 5]} />
      <Environment background {...props} />
      <Sphere metalness={1} roughness={0} color="white" />
    </Scene>
  </Stage>
);
