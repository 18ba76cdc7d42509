import type { ElementState, Timeline } from '@scenewright/compiler';
import type { ComponentType } from 'react';
import { sameValue } from '../base/same-value.ts';
import { presentationOf, type OverlayProps } from '../collect/define-element.tsx';
import { sceneContentDefinition } from '../elements/scene.tsx';
import { TextBox } from '../elements/text-box.ts';

/** One look of a box: its content through the scenes in which that content stays the same. */
export interface Look {
  readonly kind: 'text' | 'scene';
  readonly key: string;
  readonly id: string;
  readonly states: { readonly sceneIndex: number; readonly state: ElementState }[];
  /** All the looks of its box, this one too. */
  readonly looks: readonly Look[];
}

/** An element that brings its own overlay component. */
export interface Custom {
  readonly kind: 'custom';
  readonly key: string;
  readonly id: string;
  readonly Component: ComponentType<OverlayProps>;
}

export interface OverlayPlan {
  /** In story order, which is the order for screen readers. */
  readonly entries: readonly (Look | Custom)[];
  /** For each scene, the look of each of its boxes by id. */
  readonly scenes: readonly ReadonlyMap<string, Look>[];
  /** For each scene, its elements that bring their own. */
  readonly customs: readonly (readonly Custom[])[];
  /** Whether any box is in more than one scene. */
  readonly shares: boolean;
}

export function planOverlays({ segments, definitions }: Timeline): OverlayPlan {
  const entries: (Look | Custom)[] = [];
  const boxes = new Map<string, Look[]>();
  const known = new Set<string>();
  const customs = segments.map((): Custom[] => []);
  const shown = new Set(
    [...definitions].filter((definition) => definition.content ?? presentationOf(definition).overlay),
  );

  function lookFor(state: ElementState, kind: Look['kind']): Look {
    const looks = boxes.get(state.id) ?? [];
    const last = looks.at(-1);
    if (last && sameValue(last.states.at(-1)!.state.props.children, state.props.children, 'ignore-functions'))
      return last;
    const look: Look = { kind, key: `${state.id} ${looks.length}`, id: state.id, states: [], looks };
    looks.push(look);
    boxes.set(state.id, looks);
    entries.push(look);
    return look;
  }

  const scenes = segments.map(({ states }, sceneIndex) => {
    const looks = new Map<string, Look>();
    for (const state of shown.size > 0 ? states.values() : []) {
      const { id, definition } = state;
      if (!shown.has(definition)) continue;
      const Component = presentationOf(definition).overlay;
      if (definition === TextBox.definition || definition === sceneContentDefinition) {
        const look = lookFor(state, definition === sceneContentDefinition ? 'scene' : 'text');
        look.states.push({ sceneIndex, state });
        looks.set(id, look);
      } else if (Component) {
        const custom: Custom = { kind: 'custom', key: `${definition.name}:${id}`, id, Component };
        customs[sceneIndex]!.push(custom);
        if (!known.has(custom.key)) entries.push(custom);
        known.add(custom.key);
      }
    }
    return looks;
  });
  const shares = [...boxes.values()].some((looks) => looks.length > 1 || looks[0]!.states.length > 1);
  return { entries, scenes, customs, shares };
}

/** The index of the last item that begins at or before `position`, or 0. */
function lastBegun<Item>(
  items: readonly Item[],
  position: number,
  beginningOf: (item: Item) => number,
): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (beginningOf(items[middle]!) <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A look's appearance in the scene nearest to `position`. */
export function nearestOf({ states }: Look, position: number): Look['states'][number] {
  const index = lastBegun(states, position, ({ sceneIndex }) => sceneIndex);
  const [before, after = before] = [states[index]!, states[index + 1]];
  return after.sceneIndex - position < position - before.sceneIndex ? after : before;
}

/** The look of its box that is mounted as live DOM at `position`. The others are still copies. */
export function liveLookOf({ looks }: Look, position: number): Look {
  const index = lastBegun(looks, position, ({ states }) => states[0]!.sceneIndex);
  const [before, after = before] = [looks[index]!, looks[index + 1]];
  const apart = (look: Look) => Math.abs(nearestOf(look, position).sceneIndex - position);
  return apart(after) < apart(before) ? after : before;
}
