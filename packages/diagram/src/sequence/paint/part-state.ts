import { alphaOf, contrastOf, fade, isLight, type Mark, type Paint, type TextMark } from '@scenewright/marks';
import { boxBetween, clamp, highOf, lowOf, mixBoxes, type Box, type Pair } from '../../box.ts';
import type { Placed } from '../../expand/placed.ts';
import { paintContentChange } from '../../paint/paint-content.ts';
import type { PaintState } from '../../paint/paint-state.ts';
import type { PlacedPart } from '../expand/placed.ts';
import { inView, type LivePart, type SequenceState } from './sequence-state.ts';

/** One part of a sequence diagram in one frame. */
export interface PartState<Values = object> extends PaintState {
  readonly element: LivePart<Values>;
  /** Its id within the diagram. */
  readonly ownId: string;
  readonly start: Placed<Values, PlacedPart>;
  readonly end: Placed<Values, PlacedPart>;
  readonly nearer: Placed<Values, PlacedPart>;
  /** Before scrolling. */
  readonly box: Box;
  readonly sequence: SequenceState;
}

export function partStateOf(element: LivePart, sequence: SequenceState, paintState: PaintState): PartState {
  const { props: start, node } = (element.from ?? element.to)!;
  const end = (element.to ?? element.from)!.props;
  const { mix } = paintState;
  const box = mixBoxes(start.placed.box, end.placed.box, mix);
  return {
    ...paintState,
    element,
    ownId: node.id!,
    start,
    end,
    nearer: mix < 0.5 ? start : end,
    box,
    sequence,
  };
}

/** What is in view of a box that has grown down to `limit`, after scrolling. */
export function visiblePartOf(
  box: Box,
  { scroll, top, bottom }: SequenceState,
  limit = Infinity,
): Box | undefined {
  const upper = Math.max(lowOf(box, 1) - scroll, top);
  const lower = Math.min(Math.min(highOf(box, 1), limit) - scroll, bottom);
  return lower > upper ? boxBetween(lowOf(box, 0), upper, highOf(box, 0), lower) : undefined;
}

export const rectOf = ([x, y, width, height]: Box) => ({ type: 'box', x, y, width, height }) as const;

/** A part's text about a point, before scrolling. Each line fades by itself at the ends of the view. */
export function paintText(state: PartState, [x, y]: Pair, ink: Paint, opacity: number): TextMark[] {
  const { start, end, mix, sequence } = state;
  const marks: Mark[] = [];
  const style = { x, y: y - sequence.scroll, z: 0, scale: 1, ink, minorInk: ink, iconInk: ink };
  paintContentChange(marks, start.placed, end.placed, mix, style);
  return marks
    .filter((mark) => mark.type === 'text')
    .map((line) => ({
      ...line,
      opacity: line.opacity! * opacity * inView(sequence, line.y - line.size / 2, line.y + line.size / 2),
    }))
    .filter((line) => line.opacity > 0);
}

/** The two strokes of a cross. */
export function crossAt([x, y]: Pair, reach: number, stroke: Paint, opacity: number): Mark[] {
  return [reach, -reach].map((rise) => {
    const points = [x - reach, y - rise, x + reach, y + rise];
    return { type: 'path', points, stroke, width: 0.08, opacity };
  });
}

/** A tint, thinned until text reads over it. The nearer it is to the background, the less that takes. */
export function washOf(tint: Paint, background: Paint): Paint {
  const opaque = (tint | 255) >>> 0;
  const strength = clamp(0.35 / (contrastOf(opaque, background) - 1), 0.15, isLight(background) ? 0.7 : 0.25);
  return fade(opaque, Math.min(strength, alphaOf(tint)));
}
