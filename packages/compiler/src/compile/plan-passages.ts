import type { States } from '../expand/scene-states.ts';
import type { Window } from '../scene.ts';
import type { ElementState } from '../story.ts';
import { staggerWindow } from './windows.ts';

/** An element that enters or exits, and when. */
export interface Passage {
  readonly state: ElementState;
  readonly window: Window;
  /** An element of another type with the same id in the other scene, which it turns into or comes from. */
  readonly twin: ElementState | undefined;
}

function isSetting(state: ElementState): boolean {
  return state.parent ? isSetting(state.parent) : state.definition.setting !== undefined;
}

/**
 * The elements of `scene` that `other` lacks. They pass over `own`, the scene's exit or enter window, which
 * staggering parents divide. Settings and twins pass over `shared`.
 */
export function planPassages(scene: States, other: States, own: Window, shared: Window): Passage[] {
  const passing: ElementState[] = [];
  const counts = new Map<ElementState, number>();
  for (const state of scene.values()) {
    if (other.get(state.id)?.definition === state.definition) continue;
    passing.push(state);
    if (state.parent?.node.stagger) counts.set(state.parent, (counts.get(state.parent) ?? 0) + 1);
  }

  const orders = new Map<ElementState, number>();
  const parentWindows = new Map<ElementState, Window>();
  return passing.map((state) => {
    const { parent } = state;
    const twin = other.get(state.id);
    let window = (parent && parentWindows.get(parent)) ?? (isSetting(state) ? shared : own);
    if (parent?.node.stagger) {
      const order = orders.get(parent) ?? 0;
      orders.set(parent, order + 1);
      window = staggerWindow(window, parent.node.stagger, order, counts.get(parent)!);
    }
    if (twin) window = shared;
    if (state.node.children.length > 0) parentWindows.set(state, window);
    return { state, window, twin };
  });
}
