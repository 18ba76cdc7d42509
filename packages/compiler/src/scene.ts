import { defineElement, type PropValues } from './define-element.ts';
import { text } from './kinds/discrete.ts';
import { number } from './kinds/numeric.ts';
import { defineKind, INVALID } from './kinds/prop-kind.ts';

/** A part of the move between two scenes, from 0 to 1. */
export type Window = readonly [start: number, end: number];

const names = ['dissolve', 'crossfade', 'none'] as const;

/** How a scene's own elements come and go. A window that is left out is that of a dissolve. */
export type Transition = (typeof names)[number] | { readonly exit?: Window; readonly enter?: Window };

function isWindow(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 2) return false;
  const [start, end] = value as unknown[];
  return typeof start === 'number' && typeof end === 'number' && 0 <= start && start <= end && end <= 1;
}

function isTransition(value: unknown): value is Transition {
  if (typeof value !== 'object' || value === null) return names.some((name) => name === value);
  return Object.entries(value).every(
    ([side, window]) => (side === 'exit' || side === 'enter') && (window === undefined || isWindow(window)),
  );
}

const transitionOptions = { default: 'dissolve', about: 'How its own elements come and go.' } as const;

/** One snapshot of the story. */
export const sceneDefinition = defineElement({
  name: 'Scene',
  parents: [],
  props: {
    title: text({ about: 'Its name for people: in player controls and for screen readers.' }),
    transition: defineKind<Transition, Transition, typeof transitionOptions>(
      {
        kind: 'transition',
        expected: '"dissolve", "crossfade", "none" or { exit: [a, b], enter: [c, d] } with 0 ≤ a ≤ b ≤ 1',
        hint: { options: names },
        parse: (value) => (isTransition(value) ? value : INVALID),
      },
      transitionOptions,
    ),
    exitStart: number({ default: 0.8, min: 0, max: 1, about: 'Where in the move a dissolve begins.' }),
  },
});

/** A scene's own props. */
export type SceneProps = PropValues<typeof sceneDefinition.props>;
