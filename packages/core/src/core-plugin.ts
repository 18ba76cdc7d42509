import { definePlugin, type Plugin } from './define-plugin.ts';
import { Background } from './elements/background.ts';
import { Camera } from './elements/camera.ts';
import { Effects } from './elements/effects.ts';
import { Environment } from './elements/environment.ts';
import { Floor } from './elements/floor.ts';
import { Fog } from './elements/fog.ts';
import {
  Action,
  GamepadMap,
  InputController,
  KeyMap,
  PinchMap,
  PointerMap,
  WheelMap,
} from './elements/input.ts';
import { Ambient, Directional, Hemisphere, Lighting, Point, Spot } from './elements/lighting.ts';
import { Box, Cone, Cylinder, Group, Plane, Sphere, Torus } from './elements/primitives.ts';
import { sceneContentDefinition } from './elements/scene.tsx';
import { TextBox } from './elements/text-box.ts';

const settings = [Camera, Background, Environment, Floor, Fog, Effects];
const lights = [Lighting, Ambient, Hemisphere, Directional, Point, Spot];
const primitives = [Group, Box, Sphere, Cylinder, Cone, Torus, Plane];
const inputs = [InputController, Action, PointerMap, WheelMap, KeyMap, PinchMap, GamepadMap];

/** The built-in elements: settings, lights, primitives, text and input. */
export function corePlugin(): Plugin {
  return definePlugin({
    name: 'core',
    elements: [...settings, ...lights, ...primitives, ...inputs, TextBox, sceneContentDefinition],
  });
}
