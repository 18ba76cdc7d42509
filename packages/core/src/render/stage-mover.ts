import type { ElementState, LiveElement } from '@scenewright/compiler';
import { Box3 } from 'three';
import type { Mover } from '../collect/view-contract.ts';
import type { Engine } from '../engine/engine.ts';
import type { ViewSet } from './view-set.ts';

/** Lets a stage's views move elements that others draw, for one frame at a time. */
export class StageMover implements Mover {
  readonly #engine: Engine;
  readonly #views: ViewSet;
  #bounds = new WeakMap<ElementState, Box3>();
  readonly #children = new WeakMap<object, Map<ElementState | undefined, ElementState[]>>();
  readonly #moved = new WeakSet<LiveElement>();

  constructor(engine: Engine, views: ViewSet) {
    this.#engine = engine;
    this.#views = views;
  }

  hasMoved(element: LiveElement): boolean {
    return this.#moved.has(element);
  }

  set(element: LiveElement, prop: string, numbers: Iterable<number>): void {
    const { edits, sampled } = this.#engine;
    let slot = element.offset + element.definition.slots[prop]!;
    for (const number of numbers) edits.set(sampled!.frame.values, slot++, number);
    this.#moved.add(element);
  }

  boundsOf(state: ElementState): Box3 {
    let bounds = this.#bounds.get(state);
    if (bounds) return bounds;
    const own = new Box3();
    this.#views.each((view, { owns }) => owns(state.definition) && view.addBounds?.(state, own));
    bounds = this.#childrenOf(state).reduce((all, child) => all.union(this.boundsOf(child)), own);
    this.#bounds.set(state, bounds);
    return bounds;
  }

  /** Forgets what it measured, for when a file has loaded or the story has changed. */
  clear(): void {
    this.#bounds = new WeakMap();
  }

  #childrenOf(state: ElementState): readonly ElementState[] {
    if (state.node.children.length === 0) return [];
    const { states } = this.#engine.sampled!.timeline.segments.find(({ id }) => id === state.sceneId)!;
    let byParent = this.#children.get(states);
    if (!byParent) {
      this.#children.set(states, (byParent = new Map<ElementState | undefined, ElementState[]>()));
      for (const child of states.values())
        if (!byParent.get(child.parent)?.push(child)) byParent.set(child.parent, [child]);
    }
    return byParent.get(state) ?? [];
  }
}
