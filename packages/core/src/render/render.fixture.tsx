import { probe, Strict } from '@scenewright/testing/page';
import {
  Ambient,
  Background,
  BackgroundLayer,
  Box,
  Camera,
  Cone,
  corePlugin,
  defineElement,
  definePlugin,
  Directional,
  Effects,
  EngineOverlayHost,
  Environment,
  Floor,
  Fog,
  Group,
  Lighting,
  Plane,
  Point,
  Scene,
  SceneCanvas,
  SceneEngine,
  SceneReel,
  Sphere,
  Spot,
  TextBox,
  Torus,
} from '../index.ts';

/** Unlit and fully saturated, so that tests can find a thing by its colour. */
const flat = (emissive) => ({ color: 'black', emissive, metalness: 1, roughness: 1 });

const dark = (
  <>
    <Background color="black" />
    <Lighting intensityScale={0} />
  </>
);

const Stage = ({ children, canvas, ...props }) => (
  <div style={{ height: '100vh' }}>
    <SceneEngine {...probe} {...props}>
      {children}
      <BackgroundLayer />
      <SceneCanvas toneMapping="none" {...canvas} />
      <EngineOverlayHost />
    </SceneEngine>
  </div>
);

/** With this camera, the plane z = 0 is 10 units high. */
const tenHigh = <Camera position={[0, 0, 5]} fov={90} />;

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

export const Ground = ({ castShadow = false, reflectivity = 0, fog = false, bloom = 0 }) => (
  <Stage>
    <Scene key="only">
      <Background color="black" />
      <Camera position={[0, 3, 8]} />
      <Lighting>
        <Ambient intensity={0.3} />
        <Directional position={[-5, 5, 0]} intensity={3} castShadow={castShadow} />
      </Lighting>
      <Floor color="#aaa" reflectivity={reflectivity} />
      <Fog enabled={fog} color="blue" near={0} far={8} />
      <Effects bloom={bloom} />
      <Sphere position={[0, 1.5, 0]} radius={0.7} {...flat('red')} emissiveIntensity={3} />
    </Scene>
  </Stage>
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

export const Surroundings = (props) => (
  <Stage>
    <Scene key="only">
      <Camera position={[0, 0, 5]} />
      <Environment background {...props} />
      <Sphere metalness={1} roughness={0} color="white" />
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
