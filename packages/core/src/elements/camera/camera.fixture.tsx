import { Camera, Scene, Sphere } from '../../index.ts';
import { dark, flat, Stage } from '../stage.fixture.tsx';

export const Cameras = ({ cameras, size = 2, at = [0, 0, 0] }) => (
  <Stage>
    {cameras.map((camera, index) => (
      <Scene key={index}>
        {dark}
        {camera && <Camera {...camera} />}
        <Sphere id="ball" position={at} radius={size / 2} {...flat('red')} />
        {camera && <Sphere id="marker" position={[4, 0, 0]} radius={0.3} {...flat('lime')} />}
      </Scene>
    ))}
  </Stage>
);
