import type { SegmentTracks } from '../compile/compile-tracks.ts';
import type { ElementDefinition } from '../define-element.ts';
import type { LiveElement } from './live-elements.ts';
import { frameSources, type Frame } from './sampler.ts';

/** By a frame's `values`: a 1 for each slot that changes during the segment last asked about. */
const marked = new WeakMap<
  Float64Array,
  { segment: SegmentTracks | undefined; readonly slots: Uint8Array }
>();

function markChanging({ tracks: { runs, delta }, paths }: SegmentTracks, slots: Uint8Array): void {
  slots.fill(0);
  for (let run = 0, index = 0; run < runs.length; run += 2)
    for (; index < runs[run + 1]!; index++) if (delta[index] !== 0) slots[index + runs[run]!] = 1;
  for (const { slot, width } of paths) slots.fill(1, slot, slot + width);
}

/** By a list of names and a definition: the slots of those props. */
const slotLists = new WeakMap<readonly string[], Map<ElementDefinition, number[]>>();

function slotsOf(definition: ElementDefinition, props: readonly string[]): number[] {
  let lists = slotLists.get(props);
  if (!lists) slotLists.set(props, (lists = new Map<ElementDefinition, number[]>()));
  let slots = lists.get(definition);
  if (!slots) lists.set(definition, (slots = listSlots(definition, props)));
  return slots;
}

const listSlots = ({ numeric }: ElementDefinition, props: readonly string[]): number[] =>
  numeric
    .filter(({ name }) => props.includes(name))
    .flatMap(({ slot, codec }) => Array.from({ length: codec.width }, (_, part) => slot + part));

/**
 * Whether the numbers of these props of an element stay the same all through a frame's segment. Discrete props are
 * passed over. It asks the tracks, because reading each prop of a large scene would allocate its number.
 */
export function numbersRest(
  { values, sceneIndex }: Frame,
  { offset, definition }: LiveElement,
  props: readonly string[],
): boolean {
  const segment = frameSources.get(values)?.segments[sceneIndex]?.numbers;
  if (!segment) return false;
  let marks = marked.get(values);
  if (!marks) marked.set(values, (marks = { segment: undefined, slots: new Uint8Array(values.length) }));
  if (marks.segment !== segment) markChanging((marks.segment = segment), marks.slots);
  for (const slot of slotsOf(definition, props)) if (marks.slots[offset + slot]) return false;
  return true;
}
