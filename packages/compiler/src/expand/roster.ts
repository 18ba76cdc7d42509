import type { ElementDefinition } from '../define-element.ts';
import type { ElementNode, ElementState } from '../story.ts';

/** What is known of one full id. */
export interface Entry {
  /** One flat, hashed copy of the id for all scenes. */
  readonly id: string;
  definition: ElementDefinition;
  offset: number;
  /** The last keying of a scene that held it, and its index in that scene. */
  keying: number;
  index: number;
  /** Its offsets as other kinds of element. */
  twins: Map<ElementDefinition, number> | undefined;
}

/** Every distinct element's place in the frame buffer. It only grows, so places outlast edits. */
export interface Roster {
  readonly entries: Map<string, Entry>;
  /** The last scene's entries. Most scenes list their elements as it did, and a guess is cheaper than a lookup. */
  readonly recent: Entry[];
  /** The states of settings, which later scenes share. */
  readonly carried: WeakMap<ElementNode, ElementState>;
  bufferLength: number;
  /** Its length after its first compilation. */
  firstLength: number | undefined;
  /** Counts the scenes keyed so far. */
  keying: number;
}

const SPARE_SLOTS = 4096;

export const createRoster = (): Roster => ({
  entries: new Map(),
  recent: [],
  carried: new WeakMap(),
  bufferLength: 0,
  firstLength: undefined,
  keying: 0,
});

/** Whether it should start again, without the ids that edits have left behind. */
export const isOvergrown = ({ bufferLength, firstLength = 0 }: Roster): boolean =>
  bufferLength > 2 * firstLength + SPARE_SLOTS;

const reserve = (roster: Roster, { width }: ElementDefinition): number =>
  (roster.bufferLength += width) - width;

/** The entry of the element that is to stand at `index` in its scene. */
export function entryOf(roster: Roster, id: string, definition: ElementDefinition, index: number): Entry {
  const guess = roster.recent[index];
  if (guess?.id === id) return guess;
  let entry = roster.entries.get(id);
  if (!entry) {
    entry = { id, definition, offset: reserve(roster, definition), keying: -1, index, twins: undefined };
    roster.entries.set(id, entry);
  }
  return (roster.recent[index] = entry);
}

/** Marks an id as taken in the scene being keyed, and returns the element's offset. */
export function take(roster: Roster, entry: Entry, definition: ElementDefinition, index: number): number {
  entry.keying = roster.keying;
  entry.index = index;
  if (entry.definition !== definition) {
    entry.twins ??= new Map();
    entry.twins.set(entry.definition, entry.offset);
    entry.definition = definition;
    entry.offset = entry.twins.get(definition) ?? reserve(roster, definition);
  }
  return entry.offset;
}
