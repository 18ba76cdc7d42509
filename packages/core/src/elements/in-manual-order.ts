import type { ElementDefinition } from '@scenewright/compiler';

/** The order of the manual and the studio, whichever module loads first. An element that is not here comes last. */
const ORDER = `Camera Background Environment Floor ContactShadow Fog Effects
Lighting Ambient Hemisphere Directional Point Spot AreaLight
Group Box Sphere Cylinder Cone Torus Plane Icosahedron Text3D Shape
InputController Action PointerMap WheelMap KeyMap PinchMap GamepadMap
Motion Particles ClipPlane View TextBox Prose Video ImageSequence`.split(/\s/);

const rankOf = ({ name }: ElementDefinition): number =>
  ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length;

/** The elements of `corePlugin()`, which lists them as they loaded, in the order that people are shown them. */
export const inManualOrder = (definitions: readonly ElementDefinition[]): ElementDefinition[] =>
  definitions.toSorted((a, b) => rankOf(a) - rankOf(b));
