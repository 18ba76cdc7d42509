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
  /** Whether `mixOf` gives it another mix than the frame's. */
  readonly isTimed?: boolean;
}

/** Pairs the elements of two neighbouring scenes. Parents come before their children. `timed` is by offset. */
export function liveElements(from: States, to: States, timed?: ReadonlyMap<number, unknown>): LiveElement[] {
  // At its likely length, since a list that grows is copied several times.
  const elements = new Array<LiveElement>(from.size);
  let count = 0;
  const parents = new Map<number, LiveElement>();

  function add(before: ElementState | undefined, after: ElementState | undefined): void {
    const { id, definition, offset, parent } = (before ?? after)!;
    const element = {
      id,
      definition,
      offset,
      from: before,
      to: after,
      parent: parent && parents.get(parent.offset),
      isTimed: timed?.has(offset) === true,
    };
    elements[count++] = element;
    if (before?.node.children.length || after?.node.children.length) parents.set(offset, element);
  }

  const listed = to.values();
  let shared = 0;
  for (const state of from.values()) {
    // Most scenes list their elements as the one before did, and a guess is cheaper than a lookup.
    const guess = listed.next().value;
    const next = guess?.offset === state.offset ? guess : to.get(state.id);
    if (next?.offset === state.offset) shared++;
    add(state, next?.offset === state.offset ? next : undefined);
  }
  if (shared === to.size) return elements;
  for (const state of to.values()) if (from.get(state.id)?.offset !== state.offset) add(undefined, state);
  return elements;
}

/** The state whose discrete props count at `mix`: the nearer of the two. */
export function nearestState<Values>(
  { from, to }: Pick<LiveElement<Values>, 'from' | 'to'>,
  mix: number,
): ElementState<Values> {
  return (mix < 0.5 ? (from ?? to) : (to ?? from))!;
}
