import { mixOf, type LiveElement } from '@scenewright/core';
import { mixPaints, paintOfProp, readPaint, type Paint, type Theme } from '@scenewright/marks';
import { clamp, lerp } from '../box.ts';

/** What every part of a diagram is painted with, in one frame. */
export interface PaintState {
  readonly values: Float64Array;
  readonly mix: number;
  /** The diagram's own presence, which is applied to the whole of it. */
  readonly presence: number;
  /** The full id of the node under the pointer, or with the keyboard's focus. */
  readonly hovered: string | undefined;
  readonly paints: ThemePaints;
}

/** A theme, or a blend of two, as paints. */
export type ThemePaints = Readonly<
  Record<'background' | 'text' | 'mutedText' | 'accent' | 'surface' | 'shadow', Paint> &
    Record<'roundness' | 'bevel' | 'glow', number>
>;

/** How much shows of what lies outside the focus. */
const DIMMED = 0.16;

export function themePaintsOf(from: Theme, to: Theme, mix: number): ThemePaints {
  const paint = (name: 'background' | 'text' | 'mutedText' | 'accent' | 'surface' | 'shadow') =>
    mixPaints(paintOfProp(from[name]), paintOfProp(to[name]), mix);
  return {
    background: paint('background'),
    text: paint('text'),
    mutedText: paint('mutedText'),
    accent: paint('accent'),
    surface: paint('surface'),
    shadow: paint('shadow'),
    roundness: lerp(from.roundness, to.roundness, mix),
    bevel: lerp(from.bevel, to.bevel, mix),
    glow: lerp(from.glow, to.glow, mix),
  };
}

/** Rises smoothly from 0 at `start` to 1 at `end`. */
export function ramp(value: number, start: number, end: number): number {
  const share = clamp((value - start) / (end - start), 0, 1);
  return share * share * (3 - 2 * share);
}

/** The state to paint one part with, whose timing may be its own. */
export const timedFor = (element: LiveElement, paintState: PaintState): PaintState =>
  element.isTimed ? { ...paintState, mix: mixOf(paintState, element) } : paintState;

/** Whether a part's numbers may be other than a blend of its two scenes at its own mix. */
export const strays = ({
  from,
  to,
  isTimed,
}: Pick<LiveElement<unknown>, 'from' | 'to' | 'isTimed'>): boolean =>
  isTimed === true || (from?.node.hover ?? to?.node.hover ?? to?.node.via) !== undefined;

export const numberOf = ({ offset, definition }: LiveElement, name: string, { values }: PaintState): number =>
  values[offset + definition.slots[name]!]!;

/** A colour prop. One that stays the same, as most do, is not converted again. */
export function colorOf(element: LiveElement, name: string, { values }: PaintState): Paint {
  const css = element.from?.props[name];
  if (css !== undefined && css === element.to?.props[name] && !strays(element))
    return paintOfProp(css as string);
  return readPaint(values, element.offset + element.definition.slots[name]!);
}

/** An element's presence, less that of the diagram, which would otherwise count twice. */
export const presenceOf = ({ offset }: LiveElement, { values, presence }: PaintState): number =>
  Math.min(values[offset]! / presence, 1);

/** The opacity that an emphasis leaves. */
export const dimmingOf = (emphasis: number): number => lerp(1, DIMMED, clamp(-emphasis, 0, 1));
