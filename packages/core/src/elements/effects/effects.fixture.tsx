import { Box, Effects, Plane, Scene } from '../../index.ts';
import { dark, flat, Stage, tenHigh } from '../stage.fixture.tsx';

/** Both squares are 80 pixels wide in the picture. */
export const Depths = (effects) => (
  <Stage>
    <Scene key="only">
      {dark}
      {tenHigh}
      <Effects {...effects} />
      <Plane id="near" position={[-5, 0, 0]} size={4} {...flat('red')} />
      <Plane id="far" position={[20, 0, -15]} size={16} {...flat('lime')} />
    </Scene>
  </Stage>
);

export const Corner = (effects) => (
  <Stage>
    <Scene key="only">
      {dark}
      {tenHigh}
      <Effects {...effects} />
      <Plane id="wall" size={[20, 10]} {...flat('white')} />
      <Box id="shelf" position={[0, -3, 0.5]} size={[10, 1, 1]} bevel={0} {...flat('white')} />
    </Scene>
  </Stage>
);
