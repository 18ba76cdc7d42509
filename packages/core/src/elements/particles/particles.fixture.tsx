import { Group, Particles, Scene } from '../../index.ts';
import { dark, Stage, tenHigh } from '../stage.fixture.tsx';

const ENDS = [
  [0, 0, 0],
  [1, 0, 0],
];

export const Morph = () => (
  <Stage>
    <Scene key="ring">
      {dark}
      {tenHigh}
      <Group id="all" position={[3, 0, 0]} scale={[1, 1, 0.01]}>
        <Particles id="dust" count={100_000} shape="torus" size={8} pointSize={0.05} color="red" />
      </Group>
    </Scene>
    <Scene key="image">
      <Group id="all" position={[-3, 0, 0]}>
        <Particles id="dust" count={2000} src="/lime.svg" size={4} pointSize={0.2} />
      </Group>
    </Scene>
    <Scene key="points">
      <Particles
        id="dust"
        points={ENDS}
        size={10}
        pointSize={0.4}
        color="red"
        hover={{ color: 'lime', accent: 'lime' }}
      />
    </Scene>
  </Stage>
);
