import type { ConformanceSuite, ElementCase } from '@scenewright/testing/conformance';
import type { ReactNode } from 'react';
import {
  Action,
  Ambient,
  Background,
  Box,
  Camera,
  Cone,
  corePlugin,
  Cylinder,
  Directional,
  Effects,
  Environment,
  Floor,
  Fog,
  GamepadMap,
  Group,
  Hemisphere,
  InputController,
  KeyMap,
  Lighting,
  PinchMap,
  Plane,
  Point,
  PointerMap,
  ProgressManager,
  Sphere,
  Spot,
  TextBox,
  Torus,
  WheelMap,
} from './index.ts';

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

const onClick = { unseen: 'A handler.' };
const alt = { unseen: 'It names a button: input/access.test.ts.' };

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

const falloff = { distance: { with: { distance: 14 } } };
const target = { value: [4, 0, -2] };
const INPUT = 'It maps the viewer’s input.';

function map(element: ElementCase['element'], rest: Partial<ElementCase> = {}): ElementCase {
  const wrap = (child: ReactNode) => (
    <InputController id="input">
      <Action id="orbit" type="camera.orbit">
        {child}
      </Action>
    </InputController>
  );
  return { element, wrap, unseen: INPUT, ...rest };
}

const modifiers = { value: ['shift'] };
const orbiting = { with: { position: undefined, mode: 'orbit' } };
const fitting = { with: { position: undefined, mode: 'fit' } };

export default {
  plugin: corePlugin(),
  generated: { SceneContent: <p>Words</p> },
  cases: [
    solid(Box),
    solid(Sphere, { rotation: { with: { map: IMAGE } } }),
    solid(Cylinder),
    solid(Cone),
    solid(Torus),
    solid(Plane),
    { element: Group, base: { children: <Box id="child" /> }, wrap: beside(camera), props: { onClick, alt } },
    {
      element: TextBox,
      base: {
        w: 0.3,
        h: 0.3,
        children: <p style={{ margin: 0, height: '150%', background: 'teal' }}>Words</p>,
      },
    },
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
    { element: Fog, base: { color: 'teal' }, wrap: inView, props: { density: { with: { density: 0.2 } } } },
    {
      element: Effects,
      base: { bloom: 0.3, vignette: 0.3 },
      wrap: inView,
    },
    { element: Lighting, base: { intensityScale: 3 }, wrap: inView },
    light(Ambient),
    light(Hemisphere),
    light(Directional, { target }),
    light(Point, falloff),
    light(Spot, { ...falloff, target, angle: { value: 0.1 }, penumbra: { with: { angle: 0.2 } } }),
    {
      element: ProgressManager,
      unseen: 'It sets the pace.',
      props: {
        fn: { value: (t: number) => t * t },
        ease: { value: 'none' },
        autoAdvance: { value: { duration: 2 } },
      },
    },
    { element: InputController, unseen: INPUT },
    {
      element: Action,
      base: { type: 'camera.orbit' },
      wrap: (action) => <InputController id="input">{action}</InputController>,
      unseen: INPUT,
      props: { type: { value: 'camera.pan' } },
    },
    map(PointerMap, { props: { modifiers } }),
    map(WheelMap, { props: { modifiers } }),
    map(KeyMap, { base: { keyName: 'r' }, props: { modifiers } }),
    map(PinchMap),
    map(GamepadMap),
  ],
} satisfies ConformanceSuite;
