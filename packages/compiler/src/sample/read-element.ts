import { deriveValues } from '../expand/derive-values.ts';
import type { ElementState, Props } from '../story.ts';
import { nearestState, type LiveElement } from './live-elements.ts';
import { frameSources, mixOf, type Frame } from './sampler.ts';

/** An element's presence and props at one moment. Colours are `#rrggbb`. */
export type ElementValues<Values = Props> = Values & { readonly presence: number };

/** Reads an element out of a frame as a plain object. It allocates, so keep it out of loops over many elements. */
export function readElement<Values = Props>(
  frame: Frame,
  element: Pick<LiveElement<Values>, 'from' | 'to'>,
): ElementValues<Values> {
  const mix = mixOf(frame, element.from ?? element.to);
  const state = nearestState(element, mix);
  const { definition, offset, props, node } = state;
  const read: Record<string, unknown> = { presence: frame.values[offset] };
  for (const name in definition.props) {
    const value = (props as Props)[name];
    const passing = element.from ? (element.to ? undefined : node.exit) : node.enter;
    const { codec } = definition.props[name]!;
    if (codec && (value ?? passing?.[name]) !== undefined) {
      read[name] = codec.decode(frame.values, offset + definition.slots[name]!);
    } else if (value !== undefined) {
      read[name] = value;
    }
  }
  if (!definition.derive) return read as ElementValues<Values>;
  const source = frameSources.get(frame.values);
  const moment = source && { frame, segments: source.segments };
  const blend = { from: element.from?.props as Props, to: element.to?.props as Props, mix, moment };
  const derived = deriveValues(state as ElementState, read, blend, source?.report);
  return Object.assign(read, derived) as ElementValues<Values>;
}
