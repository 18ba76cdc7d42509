import { colorOnDemand, number, vector2, vector3 } from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';

/** Light from a rectangle, like a softbox’s or a window’s. It casts no shadow. */
export const AreaLight = defineBuiltIn({
  name: 'AreaLight',
  parents: ['Lighting'],
  props: {
    color: colorOnDemand({ default: 'white', about: 'The colour of the light.' }),
    intensity: number({ default: 12, min: 0, about: 'The brightness of its surface, in nits.' }),
    position: vector3({ default: [3, 5, 4], about: 'Its centre.' }),
    target: vector3({ default: [0, 0, 0], about: 'What it faces.' }),
    size: vector2({
      default: 4,
      uniform: true,
      min: 0,
      about: 'Width and height. A larger one gives more light.',
    }),
  },
  editor: { icon: 'light', marker: true },
  defaultId: (_, order) => `area-${order}`,
  view: () => import('./area-light-view.ts'),
  imports: ['./area-light-view.ts'],
  passiveView: true,
});
