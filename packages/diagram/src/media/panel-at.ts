import { readElement, type Frame, type LiveElement, type Timeline } from '@scenewright/core';
import type { PanelProps } from '../elements/panels.ts';

/** The props of a panel in each scene that has it. */
export function statesOf<Values>(timeline: Timeline | undefined, id: string, name: string): Values[] {
  const states = timeline?.segments.flatMap(({ states }) => states.get(id) ?? []) ?? [];
  return states.filter(({ definition }) => definition.name === name).map(({ props }) => props as Values);
}

/** A panel in one frame, or `undefined` if neither of the frame's two scenes has it. */
export function panelAt<Values extends PanelProps>(timeline: Timeline, frame: Frame, id: string) {
  const found = timeline
    .elementsAt(frame.sceneIndex)
    .find((other) => other.id === id && 'bezel' in other.definition.props);
  if (!found) return undefined;
  const element = found as unknown as LiveElement<Values>;
  const values = readElement(frame, element);
  return { element, values, opacity: values.presence * values.opacity };
}
