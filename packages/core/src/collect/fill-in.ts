import { regionProps, type ElementDefinition, type Props, type StoryNode } from '@scenewright/compiler';
import type { SlotProps } from './slot.tsx';

const REGION = Object.keys(regionProps);

/** `written`, with those of `defaults` that it leaves out. */
function withDefaults(written: Props, defaults: [name: string, value: unknown][]): Props {
  const missing = defaults.filter(([name]) => written[name] === undefined);
  return missing.length > 0 ? { ...written, ...Object.fromEntries(missing) } : written;
}

/** What two slots, one inside the other, give together. */
export function nestSlots(outer: SlotProps | undefined, inner: SlotProps): SlotProps {
  return { ...(inner.w === undefined ? outer : inner), defaults: { ...outer?.defaults, ...inner.defaults } };
}

/** An element's props, with the region and the defaults of the slot that it stands in. */
export function fillSlot(written: Props, { props }: ElementDefinition, slot: SlotProps | undefined): Props {
  if (!slot) return written;
  const { x, y, w, h, portrait, defaults = {} } = slot;
  const filled = withDefaults(
    written,
    Object.entries(defaults).filter(([name]) => name in props),
  );
  const placed = [...REGION, 'position'].some((name) => written[name] !== undefined);
  if (w === undefined || placed || !REGION.every((name) => name in props)) return filled;
  const own = written.portrait;
  const merges = portrait && (own === undefined || typeof own === 'object');
  return { ...filled, x, y, w, h, portrait: merges ? { ...portrait, ...own } : own };
}

/** Adds a scene's fallback settings to its elements, in place. */
export function fillSettings(elements: StoryNode[], fallbacks: readonly StoryNode[]): void {
  for (const fallback of fallbacks) {
    const index = elements.findIndex(({ definition }) => definition === fallback.definition);
    const own = elements[index];
    if (own) elements[index] = { ...own, props: withDefaults(own.props, Object.entries(fallback.props)) };
    else elements.push(fallback);
  }
}

/** Gives the first scene those of a story's fallback settings that it lacks, in place. Later scenes carry them. */
export function fillOpening(scenes: StoryNode[], fallbacks: readonly StoryNode[]): void {
  const [first] = scenes;
  const own = first?.children ?? [];
  const missing = fallbacks.filter((one) => !own.some(({ definition }) => definition === one.definition));
  if (first && missing.length > 0) scenes[0] = { ...first, children: [...own, ...missing] };
}
