import { AreaLight, Background, Camera, Floor, Lighting, Plane, Scene } from '../../index.ts';
import { Stage } from '../stage.fixture.tsx';

export const Softbox = ({ floor = false, facing = -1 }) => (
  <Stage>
    <Scene key="only">
      <Background color="black" />
      <Camera position={[0, 6, 0.01]} />
      <Lighting>
        <AreaLight position={[0, 1, 0]} target={[0, 1 + facing, 0]} size={2} intensity={1} />
      </Lighting>
      <Floor enabled={floor} color="white" />
      <Plane
        id="sheet"
        enabled={!floor}
        size={9}
        rotation={[-Math.PI / 2, 0, 0]}
        color="white"
        roughness={1}
      />
    </Scene>
  </Stage>
);
