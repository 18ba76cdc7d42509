import type { ElementDefinition } from '../define-element.ts';
import type { ElementNode, ElementState } from '../story.ts';

/** The offset and the latest index of the element with one full id. */
export interface OffsetEntry {
  /** One flat, hashed copy of the id for all scenes. */
  readonly id: string;
  definition: ElementDefinition;
  offset: number;
  /** The number of the last keyed scene that contained it, and its index in that scene. */
  keying: number;
  index: number;
  /** Its offsets as other kinds of element. */
  offsetsByType: Map<ElementDefinition, number> | undefined;
}

/** Every distinct element's place in the frame buffer. It only grows, so places outlast edits. */
export interface OffsetTable {
  readonly entries: Map<string, OffsetEntry>;
  /** The last scene's entries. Most scenes list their elements as it did, and a guess is cheaper than a lookup. */
  readonly recent: OffsetEntry[];
  /** The states of settings, which later scenes share. */
  readonly carried: WeakMap<ElementNode, ElementState>;
  bufferLength: number;
  /** Its length after its first compilation. */
  firstLength: number | undefined;
  /** Counts the scenes keyed so far. */
  keying: number;
}

const SPARE_SLOTS = 4096;

export const createOffsetTable = (): OffsetTable => ({
  entries: new Map(),
  recent: [],
  carried: new WeakMap(),
  bufferLength: 0,
  firstLength: undefined,
  keying: 0,
});

/** Whether the table should be rebuilt, without the ids that edits have left behind. */
export const needsCompacting = ({ bufferLength, firstLength = 0 }: OffsetTable): boolean =>
  bufferLength > 2 * firstLength + SPARE_SLOTS;

const reserve = (offsetTable: OffsetTable, { width }: ElementDefinition): number =>
  (offsetTable.bufferLength += width) - width;

/** The entry of the element that is to stand at `index` in its scene. */
export function entryOf(
  offsetTable: OffsetTable,
  id: string,
  definition: ElementDefinition,
  index: number,
): OffsetEntry {
  const guess = offsetTable.recent[index];
  if (guess?.id === id) return guess;
  let entry = offsetTable.entries.get(id);
  if (!entry) {
    entry = {
      id,
      definition,
      offset: reserve(offsetTable, definition),
      keying: -1,
      index,
      offsetsByType: undefined,
    };
    offsetTable.entries.set(id, entry);
  }
  return (offsetTable.recent[index] = entry);
}

/** Marks an id as taken in the scene being keyed, and returns the element's offset. */
export function claimOffset(
  offsetTable: OffsetTable,
  entry: OffsetEntry,
  definition: ElementDefinition,
  index: number,
): number {
  entry.keying = offsetTable.keying;
  entry.index = index;
  if (entry.definition !== definition) {
    entry.offsetsByType ??= new Map();
    entry.offsetsByType.set(entry.definition, entry.offset);
    entry.definition = definition;
    entry.offset = entry.offsetsByType.get(definition) ?? reserve(offsetTable, definition);
  }
  return entry.offset;
}
