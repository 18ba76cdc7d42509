import { easeNames, parseEase, type Ease } from '../ease.ts';
import { defineKind, INVALID, type KindOf, type KindOptions } from './prop-kind.ts';

/** The name of an ease, or a function. */
export function ease<const Options extends KindOptions<string | Ease>>(
  options: Options,
): KindOf<string | Ease, Ease, Options> {
  return defineKind<string | Ease, Ease, Options>(
    {
      kind: 'ease',
      expected:
        'a GSAP ease name such as "power2.out", "none", "spring", "cubic-bezier(0.2, 0, 0, 1)", or a function',
      callable: true,
      hint: { options: easeNames },
      parse(value) {
        if (typeof value === 'function') return value as Ease;
        return (typeof value === 'string' && parseEase(value)) || INVALID;
      },
    },
    options,
  );
}
