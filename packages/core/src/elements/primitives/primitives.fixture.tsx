import { Box, Group, Plane, Scene, Torus } from '../../index.ts';
import { dark, flat, Stage, tenHigh } from '../stage.fixture.tsx';

export const Crowd = ({ count }) => (
  <Stage>
    <Scene key="boxes">
      {Array.from({ length: count }, (_, index) => (
        <Box
          key={index}
          id={index}
          position={[index % 40, Math.floor(index / 40), 0]}
          size={0.5}
          color={`hsl(${index} 80% 50%)`}
          roughness={index / count}
        />
      ))}
    </Scene>
    <Scene key="empty" />
  </Stage>
);

export const Fading = () => (
  <Stage>
    <Scene key="assembly" transition="crossfade">
      {dark}
      {tenHigh}
      <Box id="case" position={[-4, 0, 0]} size={[4, 4, 1]} {...flat('red')} />
      <Box id="inside" position={[-4, 0, 0]} size={[2, 2, 0.5]} {...flat('lime')} />
      <Torus
        id="ring"
        position={[4, 0, 0]}
        rotation={[Math.PI / 2, 0, 0]}
        radius={1.5}
        tube={0.5}
        {...flat('red')}
      />
    </Scene>
    <Scene key="glass">
      <Plane id="near" position={[0, 0, 1]} size={2} opacity={0.5} {...flat('red')} />
      <Box id="far" size={[2, 2, 0.1]} opacity={0.5} {...flat('blue')} />
      <Group id="group" position={[4, 0, 0]} rotation={[0, 0, Math.PI / 2]} scale={2} opacity={0.5}>
        <Plane id="child" position={[1, 0, 0]} {...flat('lime')} />
      </Group>
    </Scene>
  </Stage>
);
