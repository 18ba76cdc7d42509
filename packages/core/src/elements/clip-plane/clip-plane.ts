import { colorOnDemand, vector3 } from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';

/** Each draws the scene once more. */
const MAX_PLANES = 6;

/** Cuts away the scene’s shapes and models on one side of a plane, and caps what it cuts through. */
export const ClipPlane = defineBuiltIn({
  name: 'ClipPlane',
  props: {
    position: vector3({ default: [0, 0, 0], about: 'A point that the cut passes through.' }),
    normal: vector3({ default: [0, 0, 1], about: 'Points to the side that is cut away.' }),
    color: colorOnDemand({
      default: '#e8623c',
      about: 'The colour of the cut face. `transparent` leaves it open.',
    }),
  },
  editor: { marker: true },
  defaultId: (_, order) => `clip-${order}`,
  normalize(props, _, report) {
    if (props.normal.some((part) => part !== 0)) return props;
    const fix = 'Point it to the side to cut away, such as [0, 0, 1].';
    report({ code: 'invalid-prop', message: 'normal=[0, 0, 0] has no direction.', fix });
    return { ...props, normal: [0, 0, 1] as const };
  },
  check(state, context) {
    if (state.node.hover) {
      const message = 'hover has no effect on a ClipPlane, which cannot be pointed at.';
      context.report({ code: 'unused-prop', severity: 'warning', message, fix: 'Remove it.' });
    }
    const planes = [...context.states.values()].filter(({ definition }) => definition === state.definition);
    if (planes[MAX_PLANES]?.id !== state.id) return;
    const message = `A scene has ${planes.length} clip planes, and with more than ${MAX_PLANES} a phone may draw nothing.`;
    context.report({ code: 'too-many-clip-planes', message, fix: 'Use fewer.' });
  },
  view: () => import('./clip-plane-view.ts'),
  imports: ['./clip-plane-view.ts'],
  passiveView: true,
});
