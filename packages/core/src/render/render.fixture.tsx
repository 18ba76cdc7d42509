import { Strict } from '@scenewright/testing/page';
import {
  Box,
  Cone,
  corePlugin,
  defineElement,
  definePlugin,
  Directional,
  Effects,
  Environment,
  Floor,
  Fog,
  Group,
  Lighting,
  Plane,
  Point,
  Scene,
  SceneReel,
  Sphere,
  Spot,
  TextBox,
  Torus,
} from '../index.ts';
import { dark, flat, Stage, tenHigh } from '../elements/stage.fixture.tsx';

export { Ground } from '../elements/floor/floor.fixture.tsx';

export const Slide = (props) => (
  <Stage {...props}>
    {[-4, 4].map((x) => (
      <Scene key={x}>
        {dark}
        {tenHigh}
        <Plane id="card" position={[x, 0, 0]} size={2} {...flat('red')} enter={{ scale: 0 }} />
        <TextBox id="caption" x={0.5 + x / 20} y={0.8} w={0.2} h={0.1}>
          Caption
        </TextBox>
      </Scene>
    ))}
  </Stage>
);

export const Doubled = () => (
  <Strict>
    <Slide />
  </Strict>
);

export const Changing = () => (
  <Stage>
    <Scene key="plain">
      <Box id="thing" />
    </Scene>
    <Scene key="lit">
      <Lighting>
        <Spot castShadow />
        <Point castShadow />
      </Lighting>
      <Floor reflectivity={0.5} grid />
      <Torus id="thing" opacity={0.5} />
    </Scene>
    <Scene key="dressed">
      <Lighting>
        <Directional castShadow />
      </Lighting>
      <Environment preset="sunset" background />
      <Fog density={0.05} />
      <Effects bloom vignette />
      <Cone map="/red.svg" />
    </Scene>
  </Stage>
);

export const Many = ({ count }) => (
  <div style={{ display: 'grid', gridTemplateColumns: 'repeat(6, 1fr)' }}>
    {Array.from({ length: count }, (_, index) => (
      <SceneReel key={index} height={72} ref={(engine) => void ((window.reels ??= [])[index] = engine)}>
        <Scene key="only">
          {dark}
          <Box {...flat(index % 2 ? 'red' : 'lime')} />
        </Scene>
      </SceneReel>
    ))}
  </div>
);

const clicked = (name) => (event) => (window.clicks ??= []).push(`${name} ${event.id}`);

export const Clickable = ({ hidden = false }) => (
  <div style={{ display: hidden ? 'none' : 'block', transform: 'scale(0.5)', transformOrigin: '0 0' }}>
    <Stage>
      <Scene key="only">
        {dark}
        {tenHigh}
        <Group id="group" onClick={clicked('group')}>
          <Torus id="ring" radius={3} tube={0.5} {...flat('red')} />
        </Group>
        <Sphere id="ball" position={[7, 0, 0]} radius={1} onClick={clicked('ball')} />
        <TextBox>
          <p>A box as large as the stage</p>
        </TextBox>
      </Scene>
    </Stage>
  </div>
);

const viewOf = (view) => async () => ({
  default: (stage) => ({ update() {}, dispose() {}, ...view(stage) }),
});

const Faulty = defineElement({
  name: 'Faulty',
  props: {},
  view: viewOf(() => ({
    update() {
      throw new Error('boom');
    },
  })),
});

const panRight = viewOf((stage) => ({
  update(_, { clock }) {
    (window.clocks ??= []).push(clock);
    stage.keepLooping();
  },
  driveCamera: (pose) => ({ ...pose, target: [4, 0, 0] }),
}));

const extras = definePlugin({ name: 'extras', elements: [Faulty], systems: [panRight] });

export const Plugged = () => (
  <Stage plugins={[corePlugin(), extras]}>
    <Scene key="only">
      {dark}
      {tenHigh}
      <Faulty />
      <Plane size={2} {...flat('red')} />
    </Scene>
  </Stage>
);
