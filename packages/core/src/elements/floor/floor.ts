import { colorOnDemand, defineKind, INVALID, number, vector3 } from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';

const gridOptions = {
  default: false,
  about: 'Grid lines: `true` for one every unit, or their spacing.',
} as const;

/** A level ground that receives shadows, can reflect, and fades into the background. */
export const Floor = defineBuiltIn({
  name: 'Floor',
  setting: 'floor',
  props: {
    position: vector3({ default: [0, 0, 0], about: 'Its height, and the origin of its grid.' }),
    color: colorOnDemand({ about: 'The colour of its surface. Follows the background unless given.' }),
    opacity: number({ default: 1, min: 0, max: 1, about: 'From invisible to solid.' }),
    reflectivity: number({ default: 0, min: 0, max: 1, about: 'From matte to a mirror.' }),
    grid: defineKind<boolean | number, boolean | number, typeof gridOptions>(
      {
        kind: 'grid',
        expected: 'true, false or a spacing above 0',
        parse: (value) =>
          typeof value === 'boolean' || (typeof value === 'number' && value > 0 && value < Infinity)
            ? value
            : INVALID,
      },
      gridOptions,
    ),
  },
  view: () => import('./floor-view.ts'),
  imports: ['./floor-view.ts'],
});
