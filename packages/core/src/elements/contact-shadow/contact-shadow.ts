import { colorOnDemand, number } from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';

/** A soft shadow on the ground under everything. It needs no `Floor` and no light. */
export const ContactShadow = defineBuiltIn({
  name: 'ContactShadow',
  setting: 'contact-shadow',
  props: {
    opacity: number({ default: 0.7, min: 0, max: 1, about: 'How dark it is where things touch the ground.' }),
    blur: number({ default: 0.5, min: 0, max: 1, about: 'From crisp to diffuse.' }),
    color: colorOnDemand({ default: 'black', about: 'Its colour.' }),
    height: number({
      about: 'The y of the ground. Unless given, that of the Floor, or else the lowest point of the scene.',
    }),
  },
  view: () => import('./contact-shadow-view.ts'),
  imports: ['./contact-shadow-view.ts'],
});
