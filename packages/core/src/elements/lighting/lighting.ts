import { colorOnDemand, flag, number, vector3, type PropKinds } from '@scenewright/compiler';
import type { ElementComponent } from '../../collect/define-element.tsx';
import { defineBuiltIn } from '../built-in.ts';

/** The lights of a scene, in place of the default ones. With no children it scales the default ones. */
export const Lighting = defineBuiltIn({
  name: 'Lighting',
  setting: 'lighting',
  editor: { icon: 'light' },
  props: {
    intensityScale: number({ default: 1, min: 0, about: 'Multiplies the intensity of every light.' }),
  },
});

const glowProps = (intensity: number, unit: string) => ({
  color: colorOnDemand({ default: 'white', about: 'The colour of the light.' }),
  intensity: number({ default: intensity, min: 0, about: `Its strength, ${unit}.` }),
});

const sourceProps = {
  position: vector3({ default: [3, 5, 4], about: 'Where the light comes from.' }),
  castShadow: flag({ default: false, about: 'Whether things in its way cast shadows.' }),
};

const target = vector3({ default: [0, 0, 0], about: 'What it shines at.' });

const falloffProps = {
  distance: number({ default: 0, min: 0, about: 'How far it reaches; 0 is without end.' }),
  decay: number({ default: 2, min: 0, about: 'How fast it dims with distance; 2 is physical.' }),
};

const view = () => import('./lights-view.ts');

/** Lights with no id pair by kind and order: the second `Point` is `lighting/point-2`. */
function defineLight<Kinds extends PropKinds>(name: string, props: Kinds): ElementComponent<Kinds> {
  return defineBuiltIn({
    view,
    imports: ['./lights-view.ts'],
    passiveView: true,
    name,
    props,
    parents: ['Lighting'],
    // Only a light that can cast a shadow has a place. The position of a hemisphere is a direction.
    editor: { icon: 'light', marker: 'castShadow' in props },
    defaultId: (_, order) => `${name.toLowerCase()}-${order}`,
  });
}

/** Even light from everywhere. */
export const Ambient = defineLight('Ambient', glowProps(1, 'as in three'));

/** Light from a sky, fading to another colour from the ground. */
export const Hemisphere = defineLight('Hemisphere', {
  ...glowProps(1, 'as in three'),
  groundColor: colorOnDemand({ default: '#444444', about: 'The colour from the opposite side.' }),
  position: vector3({ default: [0, 1, 0], about: 'The direction of the sky.' }),
});

/** Parallel light, like the sun’s. */
export const Directional = defineLight('Directional', {
  ...glowProps(2, 'as in three'),
  ...sourceProps,
  target,
});

/** Light from one point, like a bulb’s. */
export const Point = defineLight('Point', {
  ...glowProps(60, 'in candela'),
  ...sourceProps,
  ...falloffProps,
});

/** A cone of light. */
export const Spot = defineLight('Spot', {
  ...glowProps(120, 'in candela'),
  ...sourceProps,
  ...falloffProps,
  target,
  angle: number({
    default: Math.PI / 6,
    above: 0,
    max: Math.PI / 2,
    unit: 'radians',
    about: 'From its axis to its edge.',
  }),
  penumbra: number({ default: 0.4, min: 0, max: 1, about: 'How much of the cone is soft edge.' }),
});
