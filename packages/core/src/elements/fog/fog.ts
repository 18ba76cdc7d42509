import { colorOnDemand, number } from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';

/** Fades things with their distance from the camera. */
export const Fog = defineBuiltIn({
  name: 'Fog',
  setting: 'fog',
  view: () => import('./fog-view.ts'),
  imports: ['./fog-view.ts'],
  passiveView: true,
  props: {
    color: colorOnDemand({ about: 'What things fade to. Follows the background unless given.' }),
    near: number({ default: 5, min: 0, about: 'Where it begins.' }),
    far: number({ default: 30, above: 0, about: 'Where it hides everything.' }),
    density: number({ min: 0, about: 'Thickness per unit of distance, instead of `near` and `far`.' }),
  },
  normalize(props, authored, report) {
    if (props.density !== undefined && (authored.near !== undefined || authored.far !== undefined)) {
      const message = 'near and far have no effect beside density.';
      report({ code: 'unused-prop', severity: 'warning', message, fix: 'Give density, or near and far.' });
    }
    return props;
  },
});
