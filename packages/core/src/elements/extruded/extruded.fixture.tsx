import { Ambient, Background, Lighting, Scene, Shape, Text3D } from '../../index.ts';
import { dark, flat, Stage, tenHigh } from '../stage.fixture.tsx';

const sheet = { depth: 0, bevel: 0 };

export const Logos = ({ sources = ['/logo.svg'], ...props }) => (
  <Stage>
    <Scene key="only">
      <Background color="black" />
      <Lighting>
        <Ambient intensity={3} />
      </Lighting>
      {tenHigh}
      {sources.map((src) => (
        <Shape key={src} id={src.slice(1)} src={src} size={20} roughness={1} {...sheet} {...props} />
      ))}
    </Scene>
  </Stage>
);

export const Words = (props) => (
  <Stage>
    <Scene key="only">
      {dark}
      {tenHigh}
      <Text3D
        id="word"
        text="L"
        size={10}
        {...sheet}
        {...flat('red')}
        onClick={({ id }) => (window.clicked = id)}
        {...props}
      />
    </Scene>
  </Stage>
);
