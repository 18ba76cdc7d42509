import { Ambient, Background, Box, ClipPlane, Lighting, Scene, Sphere, Torus } from '../../index.ts';
import { flat, Stage, tenHigh } from '../stage.fixture.tsx';

const onClick = ({ id }) => (window.clicked = [...(window.clicked ?? []), id]);

export const Cutaway = ({ color = 'lime', second = false }) => (
  <Stage>
    <Scene key="only">
      <Background color="black" />
      <Lighting>
        <Ambient intensity={3} />
      </Lighting>
      {tenHigh}
      <Sphere id="shell" onClick={onClick} radius={2} {...flat('red')} />
      <Sphere id="core" onClick={onClick} radius={1} {...flat('red')} />
      <Torus id="ring" position={[-6, 0, 0]} radius={2} tube={0.5} {...flat('red')} />
      <Box id="behind" position={[7, 0, -2]} {...flat('red')} />
      <Box id="before" onClick={onClick} position={[0, 2, 2.5]} size={0.5} {...flat('red')} />
      <ClipPlane color={color} />
      <ClipPlane enabled={second} normal={[0, -1, 0]} />
    </Scene>
  </Stage>
);
