import type { Act, ConformanceSuite, ElementCase } from '@scenewright/conformance';
import type { ReactNode } from 'react';
import {
  Action,
  Ambient,
  AreaLight,
  Background,
  Box,
  Camera,
  ClipPlane,
  Cone,
  corePlugin,
  ContactShadow,
  Cylinder,
  definePlugin,
  Directional,
  Effects,
  Environment,
  Floor,
  Fog,
  GamepadMap,
  Group,
  Hemisphere,
  Icosahedron,
  ImageSequence,
  InputController,
  KeyMap,
  Lighting,
  Particles,
  PinchMap,
  Motion,
  Plane,
  Point,
  PointerMap,
  ProgressManager,
  Prose,
  Shape,
  Sphere,
  Spot,
  Text3D,
  TextBox,
  Torus,
  Video,
  View,
  WheelMap,
  type ActionInput,
  type SceneSnapshotContext,
} from './index.ts';
import { SceneHolderContext } from './collect/scene-holder-context.ts';
import { Passage } from './player/article/passage.tsx';

const IMAGE = '/squares.png';
const camera = <Camera position={[2, 2, 6]} />;

const beside = (others: ReactNode) => (element: ReactNode) => (
  <>
    {others}
    {element}
  </>
);

const things = (
  <>
    <Box id="box" position={[-0.8, 0.5, 0]} />
    <Box id="slab" position={[0, -0.1, 0]} size={[4, 0.1, 4]} />
    <Box id="lamp" position={[1, 0.5, 0]} size={0.5} emissive="orange" emissiveIntensity={3} />
  </>
);
const inView = beside(beside(camera)(things));

const behindGlass = <Box id="behind" position={[-0.6, -0.6, -2]} size={0.7} color="red" />;

const onClick = { act: ({ page }) => page.mouse.click(160, 90) };
const alt = { with: { onClick: () => undefined }, dom: true } as const;

function solid(element: ElementCase['element'], props: ElementCase['props'] = {}): ElementCase {
  return {
    element,
    wrap: beside(camera),
    props: {
      onClick,
      alt,
      map: { value: IMAGE },
      emissiveIntensity: { with: { emissive: 'teal' } },
      roughness: { with: { metalness: 1 } },
      transmission: { with: { color: 'white', roughness: 0 } },
      ior: { with: { color: 'black', roughness: 0.3 }, value: 3 },
      thickness: { with: { transmission: 1 }, value: 3, wrap: beside(beside(camera)(behindGlass)) },
      clearcoat: { with: { color: 'black', roughness: 1 }, value: 1 },
      sheen: { with: { color: 'black' }, value: 1 },
      iridescence: { with: { metalness: 1 }, value: 1 },
      normalMap: { value: IMAGE },
      ...props,
    },
  };
}

function light(element: ElementCase['element'], props: ElementCase['props'] = {}): ElementCase {
  const wrap = (lamp: ReactNode) =>
    inView(
      <Lighting>
        <Ambient id="fill" intensity={0.1} />
        {lamp}
      </Lighting>,
    );
  return { element, wrap, props };
}

const behind = { with: { w: 1, h: 1 }, wrap: inView };
const blur = { value: 6 };

/** Its film lasts a second, and the clock stands at 0.7. */
function film(element: ElementCase['element'], base: object, props: ElementCase['props']): ElementCase {
  return {
    element,
    base: { w: 0.3, h: 0.7, ...base },
    props: {
      behind,
      blur,
      alt: { dom: true },
      radius: { value: 20 },
      start: { value: 0.2 },
      end: { value: 0.5 },
      speed: { value: 0.5 },
      ...props,
    },
  };
}

const inRegion = { with: { x: 0.1, y: 0.1, w: 0.3, h: 0.5, z: 0 } };

/** Observes the picture with the pointer at the edge. Nothing is drawn once the camera has followed it there. */
const pointAside: Act = async ({ page }) => {
  await page.mouse.move(0, 90);
  let [last, picture] = ['', 'none'];
  while (picture !== last) {
    await page.evaluate('new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 600))');
    [last, picture] = [picture, (await page.screenshot()).toString('base64')];
  }
  await page.mouse.move(160, 90);
  return picture;
};

const falloff = { distance: { with: { distance: 14 } } };
const target = { value: [4, 0, -2] };
const INPUT = 'It maps the viewer’s input.';

/** Its action notes each input on the page, by direction, since how far a stick moves depends on the time. */
const recorder = definePlugin({
  name: 'recorder',
  elements: [],
  actions: {
    record: ({ source, dx, dy }: ActionInput) =>
      window.inputs.add(`${source} ${Math.sign(dx)} ${Math.sign(dy)}`),
  },
});

/** Observes which inputs a gesture gives the action. */
const inputsOf =
  (gesture: Act): Act =>
  async (context) => {
    await context.page.evaluate('window.inputs = new Set()');
    await gesture(context);
    await context.page.evaluate('new Promise(requestAnimationFrame)');
    return context.page.evaluate('[...inputs]');
  };

const drag = inputsOf(async ({ page: { mouse } }) => {
  await mouse.move(100, 60);
  await mouse.down();
  await mouse.move(140, 100);
  await mouse.up();
});

const dispatching = (target: string, event: string) =>
  inputsOf(({ page }) => page.evaluate(`${target}.dispatchEvent(${event})`));
const WHEEL = `new WheelEvent('wheel', { deltaX: 10, deltaY: 50, bubbles: true })`;

/** Connects a pad whose sticks lean apart, for as long as it takes to be read once. */
const leanSticks = inputsOf(({ page }) =>
  page.evaluate(`new Promise((resolve) => {
    const pad = { axes: [1, 1, -1, -1], buttons: [] };
    navigator.getGamepads = () => [pad];
    dispatchEvent(new Event('gamepadconnected'));
    navigator.getGamepads = () => (setTimeout(resolve), [pad]);
  }).then(() => {
    delete navigator.getGamepads;
    dispatchEvent(new Event('gamepaddisconnected'));
  })`),
);

function map(element: ElementCase['element'], rest: Partial<ElementCase> = {}): ElementCase {
  const wrap = (child: ReactNode) => (
    <InputController id="input">
      <Action id="record" type="record">
        {child}
      </Action>
    </InputController>
  );
  return { element, wrap, unseen: INPUT, ...rest };
}

/** Observes whether the story is at its next scene a few frames after `start`. */
const arrivesAfter =
  (start: 'next' | 'play'): Act =>
  ({ engine }) =>
    engine.evaluate(async (handle, method) => {
      handle[method]();
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      return handle.sceneId !== 's0';
    }, start);

const besideMovement = beside(<Box id="moving" position={({ sceneIndex }) => [sceneIndex, 0, 0]} />);
const modifiers = { value: ['shift'] };
const orbiting = { with: { position: undefined, mode: 'orbit' } };
const fitting = { with: { position: undefined, mode: 'fit' } };

export default {
  plugin: corePlugin(),
  plugins: [recorder],
  generated: { SceneContent: <p>Words</p> },
  cases: [
    solid(Box),
    solid(Sphere, { rotation: { with: { map: IMAGE } } }),
    solid(Cylinder),
    solid(Cone),
    solid(Torus, { onClick: { ...onClick, with: { radius: 0.3, tube: 0.3 } } }),
    solid(Plane),
    solid(Icosahedron),
    {
      ...solid(Text3D, { font: { value: '/noto.woff' }, weight: { value: 300 } }),
      base: { text: 'I\nHIH\nI' },
    },
    {
      ...solid(Shape, { src: { value: '/ring.svg' }, originalColors: { value: 0.5 } }),
      base: { src: '/logo.svg' },
    },
    {
      element: Group,
      base: { children: <Box id="child" /> },
      wrap: beside(camera),
      props: {
        onClick,
        alt,
        x: inRegion,
        y: inRegion,
        w: inRegion,
        h: inRegion,
        z: { ...inRegion, wrap: beside(beside(camera)(<Box id="wall" size={[20, 20, 0.1]} color="navy" />)) },
      },
    },
    {
      element: View,
      base: {
        w: 0.4,
        h: 0.4,
        children: (
          <TextBox id="words">
            <p style={{ margin: 0, height: '100%', background: 'teal' }} />
          </TextBox>
        ),
      },
    },
    {
      element: Motion,
      base: { commands: [{ type: 'spin' }] },
      wrap: (motion) => beside(camera)(<Box id="box">{motion}</Box>),
      props: {
        commands: { value: [{ type: 'sway', angle: 0.5 }] },
        scenes: { value: [{ duration: 2, commands: [{ type: 'bob', amount: 0.2 }] }] },
      },
    },
    {
      element: TextBox,
      base: {
        w: 0.3,
        h: 0.3,
        children: <p style={{ margin: 0, height: '150%', background: 'teal' }}>Words</p>,
      },
      props: { behind, blur },
    },
    {
      element: Prose,
      base: { children: <p>Words</p> },
      // As in an article, without which it warns.
      wrap: (prose) => (
        <SceneHolderContext value={Passage}>
          <Passage mark={{ id: undefined }}>{prose}</Passage>
        </SceneHolderContext>
      ),
      unseen: 'It is beside the stage, and never on it.',
      act: ({ page }) =>
        page
          .locator('.sw-prose')
          .first()
          .evaluate((node) => node.outerHTML),
      props: { style: { value: { color: 'teal' } } },
    },
    film(Video, { src: '/first.webm' }, { src: { value: '/second.webm' } }),
    film(
      ImageSequence,
      { src: '/frame-#.png', count: 8, fps: 8 },
      {
        src: { value: '/frame-0#.png' },
        count: { value: 3 },
        first: { value: 3 },
        fps: { value: 4 },
      },
    ),
    {
      element: Camera,
      base: { position: [2, 2, 6] },
      wrap: beside(things),
      props: {
        mode: { ...orbiting, value: 'fit' },
        azimuth: orbiting,
        polar: orbiting,
        distance: orbiting,
        targetId: { ...fitting, value: 'lamp' },
        padding: fitting,
        near: { with: { near: 5 }, value: 6.5 },
        far: { with: { far: 8 }, value: 6 },
        parallax: { act: pointAside },
        path: {
          with: { position: ({ sceneIndex }: SceneSnapshotContext) => [sceneIndex, sceneIndex % 2, 6] },
          at: 0.5,
          following: <Camera position={[-3, 0, 5]} />,
        },
      },
    },
    {
      element: Background,
      base: { color: 'navy' },
      props: { gradient: { value: 'linear-gradient(red, blue)' }, imageUrl: { value: IMAGE } },
    },
    {
      element: Environment,
      base: { preset: 'sunset' },
      wrap: inView,
      props: { src: { value: IMAGE }, rotation: { value: 2 } },
    },
    {
      element: Floor,
      base: { color: 'gray' },
      wrap: beside(beside(camera)(<Box id="box" position={[0, 1, 0]} />)),
      props: { grid: { value: true } },
    },
    {
      element: ContactShadow,
      base: { color: 'teal' },
      wrap: beside(beside(camera)(<Box id="box" position={[0, 0.5, 0]} />)),
      props: { height: { with: { height: 0 }, value: -0.5 } },
    },
    { element: Fog, base: { color: 'teal' }, wrap: inView, props: { density: { with: { density: 0.2 } } } },
    {
      element: Effects,
      base: { bloom: 0.3, vignette: 0.3 },
      wrap: inView,
      props: { focus: { with: { depthOfField: 1, focus: [0, 0, 0] }, value: [1, 1, 3] } },
    },
    { element: ClipPlane, wrap: inView },
    {
      element: Particles,
      base: { count: 500, pointSize: 0.1 },
      wrap: beside(camera),
      props: {
        font: { with: { text: 'Ag' }, value: '/noto.woff' },
        src: { value: IMAGE },
        points: {
          value: [
            [0, 0, 0],
            [1, 1, 0],
          ],
        },
        originalColors: { with: { src: IMAGE } },
      },
    },
    { element: Lighting, base: { intensityScale: 3 }, wrap: inView },
    light(Ambient),
    light(Hemisphere),
    light(AreaLight, { target }),
    light(Directional, { target }),
    light(Point, falloff),
    light(Spot, { ...falloff, target, angle: { value: 0.1 }, penumbra: { with: { angle: 0.2 } } }),
    {
      element: ProgressManager,
      unseen: 'It sets the pace.',
      props: {
        fn: { value: (t: number) => t * t, wrap: besideMovement },
        hold: { wrap: besideMovement },
        ease: { value: 'none', wrap: besideMovement },
        autoAdvance: {
          with: { autoAdvance: { duration: 1e6 } },
          value: { duration: 1e-6 },
          act: arrivesAfter('play'),
        },
        transitionDuration: { with: { transitionDuration: 1e9 }, value: 0, act: arrivesAfter('next') },
      },
    },
    {
      element: InputController,
      base: {
        children: (
          <Action id="record" type="record">
            <WheelMap />
          </Action>
        ),
      },
      unseen: INPUT,
      act: dispatching('document.body', WHEEL),
    },
    {
      element: Action,
      base: { type: 'record', children: <PointerMap /> },
      wrap: (action) => <InputController id="input">{action}</InputController>,
      unseen: INPUT,
      act: drag,
      props: { type: { value: 'camera.reset' }, speed: { value: -1 } },
    },
    map(PointerMap, { act: drag, props: { modifiers } }),
    map(WheelMap, { act: dispatching('document.elementFromPoint(160, 90)', WHEEL), props: { modifiers } }),
    map(KeyMap, {
      base: { keyName: 'r' },
      act: inputsOf(({ page }) => page.keyboard.press('r')),
      props: { modifiers },
    }),
    map(PinchMap),
    map(GamepadMap, { act: leanSticks }),
  ],
} satisfies ConformanceSuite;
