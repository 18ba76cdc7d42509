import { defineElement, text, type ElementState } from '@scenewright/core';

/** Ties a compiled scene to the `Slide` that made it, which cannot read its own key. */
export const SlideMarker = defineElement({
  name: 'SlideMarker',
  implicit: true,
  props: { token: text({ required: true, about: 'Tells this slide from the others on the page.' }) },
});

/** Lets the compiler count a slide's layouts, however deep in components they were written. */
export const LayoutMarker = defineElement({
  name: 'Layout',
  implicit: true,
  props: { name: text({ required: true, about: 'The layout’s component.' }) },
  check(state, context) {
    const first = firstOf(context.states, state);
    if (first.id === state.id) return;
    context.report({
      code: 'two-layouts',
      message: `a slide takes one layout, so ${state.props.name} after ${String(first.props.name)} is left out.`,
      fix: 'Move it to a slide of its own.',
    });
  },
});

function firstOf(
  states: ReadonlyMap<string, ElementState>,
  like: Pick<ElementState, 'definition'>,
): ElementState {
  return [...states.values()].find(({ definition }) => definition === like.definition)!;
}

/** The token of a scene's slide; `undefined` for a plain `Scene`. */
export function tokenOf(states: ReadonlyMap<string, ElementState>): string | undefined {
  for (const { definition, props } of states.values()) {
    if (definition === SlideMarker.definition) return props.token as string;
  }
  return undefined;
}
