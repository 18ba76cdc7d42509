import { defineKind, number, vector3, type PropKind } from '@scenewright/compiler';
import { defineBuiltIn } from '../built-in.ts';

/** A strength, where `true` stands for a pleasant one. */
function strength(about: string, pleasant: number, max?: number): PropKind<number | boolean, number, false> {
  const kind = number({ about, min: 0, max, required: true });
  const parse = (value: unknown) => kind.parse(typeof value === 'boolean' ? Number(value) * pleasant : value);
  const options = { about, default: 0 };
  return defineKind<number | boolean, number, typeof options>(
    { ...kind, expected: `true, false or ${kind.expected}`, parse },
    options,
  );
}

/** Effects on the finished picture. Their code is loaded only by stories that use them. */
export const Effects = defineBuiltIn({
  name: 'Effects',
  setting: 'effects',
  props: {
    bloom: strength('How much bright and emissive things glow. `true` is 0.6.', 0.6),
    vignette: strength('How much the corners darken, up to 1. `true` is 0.5.', 0.5, 1),
    depthOfField: strength('How much blurs before and behind `focus`, up to 2. `true` is 0.6.', 0.6, 2),
    focus: vector3({ about: 'A point that stays sharp. Default: the camera’s target.' }),
    ambientOcclusion: strength('How much creases and contacts darken, up to 2. `true` is 0.7.', 0.7, 2),
  },
  view: () => import('./effects-view.ts'),
  imports: ['./effects-view.ts'],
});
