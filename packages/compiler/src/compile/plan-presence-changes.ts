import type { States } from '../expand/scene-states.ts';
import type { Window } from '../scene.ts';
import type { ElementState } from '../story.ts';
import { staggerWindow } from './windows.ts';

/** An element that enters or exits, and when. */
export interface PresenceChange {
  readonly state: ElementState;
  readonly window: Window;
  /** An element of another type with the same id in the other scene, which it turns into or comes from. */
  readonly counterpart: ElementState | undefined;
}

function isSetting(state: ElementState): boolean {
  return state.parent ? isSetting(state.parent) : state.definition.setting !== undefined;
}

/**
 * The elements of `scene` that `other` lacks. They fade during `own`, the scene's exit or enter window, which
 * staggering parents divide. Settings, and elements with a counterpart, fade during `shared`.
 */
export function planPresenceChanges(
  scene: States,
  other: States,
  own: Window,
  shared: Window,
): PresenceChange[] {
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
    const counterpart = other.get(state.id);
    let window = (parent && parentWindows.get(parent)) ?? (isSetting(state) ? shared : own);
    if (parent?.node.stagger) {
      const order = orders.get(parent) ?? 0;
      orders.set(parent, order + 1);
      window = staggerWindow(window, parent.node.stagger, order, counts.get(parent)!);
    }
    if (counterpart) window = shared;
    if (state.node.children.length > 0) parentWindows.set(state, window);
    return { state, window, counterpart };
  });
}
