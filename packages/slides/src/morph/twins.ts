import { MorphLayer, type Traveller } from './morph-layer.ts';
import { travelCode } from './travel-code.ts';
import { travel, type Twins } from './travel.ts';

export type NamedElements = ReadonlyMap<string, readonly Traveller[]>;

/** The elements with a `data-morph` that are shown under `root`, by name, in document order. */
export function namedIn(root: Element): NamedElements {
  const named = new Map<string, Traveller[]>();
  for (const element of root.querySelectorAll<Traveller>('[data-morph]:not(svg *)')) {
    const name = element.dataset.morph;
    if (name && !element.closest('[data-sw-step=waiting]') && element.getClientRects().length > 0)
      named.set(name, [...(named.get(name) ?? []), element]);
  }
  return named;
}

/** Those that share a name pair off in order. */
export function twinsOf(before: NamedElements, after: NamedElements): Twins[] {
  return [...before].flatMap(([name, elements]) =>
    elements.flatMap((from, order): Twins[] => {
      const to = after.get(name)?.[order];
      return to && to !== from && from.isConnected ? [[from, to]] : [];
    }),
  );
}

/** A layer on which each of the twins is on its way, or `undefined` if there are none. */
export function layerFor(all: readonly Twins[]): MorphLayer | undefined {
  if (all.length === 0) return undefined;
  const layer = new MorphLayer(all.flat());
  for (const twins of all) {
    if (twins.every((twin) => twin.matches('.sw-code'))) travelCode(twins, layer);
    else travel(twins, layer);
  }
  return layer;
}
