import { deriveValues } from '../expand/derive-values.ts';
import type { ElementState, Props } from '../story.ts';
import { nearestState, type LiveElement } from './live-elements.ts';
import { frameReporters, type Frame } from './sampler.ts';

/** An element's presence and props at one moment. Colours are `#rrggbb`. */
export type ElementValues<Values = Props> = Values & { readonly presence: number };

/** Reads an element out of a frame as a plain object. It allocates, so keep it out of loops over many elements. */
export function readElement<Values = Props>(
  frame: Frame,
  element: Pick<LiveElement<Values>, 'from' | 'to'>,
): ElementValues<Values> {
  const state = nearestState(element, frame.mix);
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
  const blend = { from: element.from?.props as Props, to: element.to?.props as Props, mix: frame.mix };
  const derived =
    definition.derive && deriveValues(state as ElementState, read, blend, frameReporters.get(frame));
  return Object.assign(read, derived) as ElementValues<Values>;
}
