import { Box, ImageSequence, Plane, Scene, TextBox, Video } from '../../index.ts';
import { Ambient, Lighting } from '../lighting/lighting.ts';
import { dark, flat, Stage, tenHigh } from '../stage.fixture.tsx';

const filmOf = ({ images, ...props }) => (images ? <ImageSequence {...props} /> : <Video {...props} />);

/** One scene for each of `films`. */
export const InRegion = ({ films }) => (
  <Stage>
    {films.map((film, index) => (
      <Scene key={index}>
        {dark}
        {film && filmOf({ id: 'film', ...film })}
        <TextBox y={0.8}>Caption</TextBox>
      </Scene>
    ))}
  </Stage>
);

/** In this light a matte surface shows its own colour, near enough. */
export const OnShape = ({ film, beside }) => (
  <Stage>
    <Scene key="only">
      {tenHigh}
      <Lighting>
        <Ambient intensity={Math.PI} />
      </Lighting>
      <Plane size={[20, 10]} roughness={1} map={typeof film === 'string' ? film : filmOf(film)} />
      {beside && <Video src={beside} w={0.5} />}
    </Scene>
  </Stage>
);

export const Layers = ({ behind }) => (
  <Stage>
    <Scene key="only">
      {dark}
      {tenHigh}
      <TextBox behind={behind} x={0.25} y={0.4} w={0.5} h={0.2} scale={1.5}>
        <p style={{ height: '100%', background: 'lime', color: 'transparent' }}>First</p>
      </TextBox>
      <TextBox id="turned" w={0.2} h={0.1} y={0.2} rotation={Math.PI / 2} blur={3}>
        <p>Second</p>
      </TextBox>
      <Video src="/film.webm" behind={behind} scrub />
      <Box {...flat('red')} size={2} />
    </Scene>
  </Stage>
);

export const BehindGlass = () => (
  <Stage>
    <Scene key="only">
      {dark}
      {tenHigh}
      <Video src="/film.webm" x={0.5} w={0.5} behind scrub />
      <Box size={[12, 6, 0.1]} transmission={1} ior={1} />
    </Scene>
  </Stage>
);
