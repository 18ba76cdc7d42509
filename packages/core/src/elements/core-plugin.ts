import { definePlugin, type Plugin } from '../collect/define-plugin.ts';
import { AreaLight } from './area-light/area-light.ts';
import { Background } from './background.ts';
import { Camera } from './camera/camera.ts';
import { ClipPlane } from './clip-plane/clip-plane.ts';
import { ContactShadow } from './contact-shadow/contact-shadow.ts';
import { Effects } from './effects/effects.ts';
import { Environment } from './environment/environment.ts';
import { Shape, Text3D } from './extruded/extruded.ts';
import { ImageSequence, Video } from './film/film.ts';
import { Floor } from './floor/floor.ts';
import { Fog } from './fog/fog.ts';
import { Action, GamepadMap, InputController, KeyMap, PinchMap, PointerMap, WheelMap } from './input.ts';
import { Ambient, Directional, Hemisphere, Lighting, Point, Spot } from './lighting/lighting.ts';
import { Particles } from './particles/particles.ts';
import { Box, Cone, Cylinder, Group, Icosahedron, Plane, Sphere, Torus } from './primitives/primitives.ts';
import { sceneContentDefinition } from '../collect/scene-content.ts';
import { TextBox } from './text-box.ts';
import { Motion } from './motion/motion.ts';
import { View } from './view.ts';

const settings = [Camera, Background, Environment, Floor, ContactShadow, Fog, Effects];
const lights = [Lighting, Ambient, Hemisphere, Directional, Point, Spot, AreaLight];
const primitives = [Group, Box, Sphere, Cylinder, Cone, Torus, Plane, Icosahedron, Text3D, Shape];
const inputs = [InputController, Action, PointerMap, WheelMap, KeyMap, PinchMap, GamepadMap];

/** The built-in elements: settings, lights, primitives, text and input. */
export function corePlugin(): Plugin {
  return definePlugin({
    name: 'core',
    package: '@scenewright/core',
    checkFiles: () => import('./extruded/check-fonts.ts'),
    elements: [
      ...settings,
      ...lights,
      ...primitives,
      ...inputs,
      Motion,
      Particles,
      ClipPlane,
      View,
      TextBox,
      Video,
      ImageSequence,
      sceneContentDefinition,
    ],
  });
}
