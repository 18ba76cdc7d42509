import type { ElementDefinition } from '../define-element.ts';
import type { States } from '../expand/scene-states.ts';
import type { ElementState, Props } from '../story.ts';

/** An element during one segment. It lacks `from` while it enters, and `to` while it exits. */
export interface LiveElement<Values = Props> {
  readonly id: string;
  readonly definition: ElementDefinition;
  /** `values[offset]` is its presence; `definition.slots` gives the rest. */
  readonly offset: number;
  readonly from: ElementState<Values> | undefined;
  readonly to: ElementState<Values> | undefined;
  readonly parent: LiveElement | undefined;
}

/** Pairs the elements of two neighbouring scenes. Parents come before their children. */
export function liveElements(from: States, to: States): LiveElement[] {
  const byOffset = new Map<number, LiveElement>();

  function add({ id, definition, offset, parent }: ElementState): void {
    if (byOffset.has(offset)) return;
    const stateIn = (states: States) => (states.get(id)?.offset === offset ? states.get(id) : undefined);
    const liveParent = parent && byOffset.get(parent.offset);
    byOffset.set(offset, {
      id,
      definition,
      offset,
      from: stateIn(from),
      to: stateIn(to),
      parent: liveParent,
    });
  }

  from.forEach(add);
  to.forEach(add);
  return [...byOffset.values()];
}

/** The state whose discrete props count at `mix`: the nearer of the two. */
export function nearestState<Values>(
  { from, to }: Pick<LiveElement<Values>, 'from' | 'to'>,
  mix: number,
): ElementState<Values> {
  return (mix < 0.5 ? (from ?? to) : (to ?? from))!;
}
