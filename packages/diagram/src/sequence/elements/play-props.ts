import { choice, flag, number, vector2 } from '@scenewright/core';

/** How a sequence diagram plays in its scene. A `Mermaid` has these too, without the rest of its code. */
export const playProps = {
  reveal: flag({
    default: false,
    about:
      'Brings a sequence’s messages and notes one by one as the scene plays, or one for each step of a slide.',
  }),
  upTo: number({
    min: 0,
    discrete: true,
    about: 'How many of a sequence’s messages this scene shows. The rest keep their room for a later scene.',
  }),
  during: vector2({
    default: [0.1, 0.55],
    min: 0,
    about: 'The part of its scene in which a sequence’s messages come, or in which it scrolls.',
  }),
  overflow: choice(['scroll', 'fit'], {
    default: 'scroll',
    about: 'Whether a sequence that is too long to read at once scrolls under its participants, or shrinks.',
  }),
};
