import { inkOn, mixPaints, type Item, type Mark } from '@scenewright/marks';
import { highOf, lowOf, mixBoxes, type Box } from '../../box.ts';
import { mixPoints } from '../../paint/mix-points.ts';
import { colorOf, ramp } from '../../paint/paint-state.ts';
import type { MessageProps } from '../elements/message.ts';
import type { NoteProps } from '../elements/note.ts';
import { badgeOf, NUMBER } from '../layout/set-text.ts';
import { gapsIn } from './label-gaps.ts';
import { crossAt, paintText, rectOf, visiblePartOf, type PartState } from './part-state.ts';
import { inView } from './sequence-state.ts';

const LINE_WIDTH = 0.06;
/** A lost message stops this far short of its lifeline. */
const LOST = 0.35;

function paintBadge(text: string, x: number, y: number, opacity: number, { paints }: PartState): Mark[] {
  const fill = paints.accent;
  return [
    { ...rectOf([x, y, ...badgeOf(text)]), shape: 'pill', fill, opacity },
    { type: 'text', text, x, y, ...NUMBER, fill: inkOn(fill, paints.background), opacity },
  ];
}

export function paintMessage(state: PartState<MessageProps>): Item | undefined {
  const { element, start, end, nearer, box, sequence, paints } = state;
  const { drawn, opacity } = sequence.rowOf(state.ownId);
  if (drawn * opacity <= 0) return undefined;
  const points = mixPoints(start.placed.points!, end.placed.points!, state.mix).map(
    (value, at) => value - (at % 2) * sequence.scroll,
  );
  const [x, y, endY] = [points[0]!, points[1]!, points.at(-1)!];
  const seen = inView(sequence, y - 0.2, endY + 0.1);
  const lines = paintText(state, [box[0], box[1]], paints.text, ramp(drawn, 0.2, 0.7));
  if (seen <= 0 && lines.length === 0) return undefined;

  const { arrowEnd, arrowStart, style } = nearer;
  const { number } = nearer.placed;
  const stroke = colorOf(element, 'color', state);
  const isLost = arrowEnd === 'cross';
  if (isLost) points[points.length - 2]! -= Math.sign(points.at(-2)! - points.at(-4)!) * LOST;
  if (number) points[0]! += (Math.sign(points[2]! - x) * badgeOf(number)[0]) / 2;
  const marks: Mark[] = [
    {
      type: 'path',
      points,
      stroke,
      width: LINE_WIDTH,
      style,
      cornerRadius: 0.5 * paints.roundness,
      arrowStart,
      arrowEnd: isLost ? 'none' : arrowEnd,
      arrowSize: 0.36,
      drawn: ramp(drawn, 0, 0.85),
      glow: Math.max(paints.glow - 0.5, 0),
      opacity: seen,
    },
    ...(isLost ? crossAt([points.at(-2)!, endY], 0.17, stroke, seen * ramp(drawn, 0.75, 0.9)) : []),
    ...lines,
    ...(number ? paintBadge(number, x, y, seen * ramp(drawn, 0, 0.2), state) : []),
  ];
  return { id: element.id, kind: 'message', marks, opacity };
}

export function paintNote(state: PartState<NoteProps>): Item | undefined {
  const { element, box, sequence, paints } = state;
  const { drawn, opacity } = sequence.rowOf(state.ownId);
  const seen = visiblePartOf(box, sequence);
  if (!seen || drawn * opacity <= 0) return undefined;
  const fill = colorOf(element, 'color', state);
  const ink = inkOn(mixPaints(paints.background, (fill | 255) >>> 0, (fill & 255) / 255), paints.text);
  const card = {
    ...rectOf(seen),
    radius: 0.3 * paints.roundness,
    fill,
    stroke: mixPaints(fill, ink, 0.16),
    strokeWidth: 0.035,
    opacity: ramp(seen[3], 0.3, 0.9),
  };
  const marks = [card, ...paintText(state, [box[0], box[1]], ink, 1)];
  return { id: element.id, kind: 'note', marks, opacity: opacity * ramp(drawn, 0, 0.6) };
}

/** The bar of the activation that a message or an `Activate` starts. It grows as the rows beside it come. */
export function paintActivation(state: PartState, labels: readonly Box[]): Item | undefined {
  const { element, start, end, mix, sequence, paints } = state;
  const [before, after] = [start.placed.bar, end.placed.bar];
  if (!before && !after) return undefined;
  const bar = mixBoxes((before ?? after)!, (after ?? before)!, mix);
  // The frontier stops just under a message, which would leave a sliver of a bar that has only begun.
  const grown = ramp(sequence.frontier - lowOf(bar, 1), 0, 0.14) * 0.3;
  const seen = grown > 0 && visiblePartOf(bar, sequence, Math.min(sequence.frontier + grown, highOf(bar, 1)));
  if (!seen) return undefined;
  const fill = mixPaints(paints.surface, paints.accent, 0.3);
  const mark: Mark = {
    ...rectOf(seen),
    radius: 0.14 * paints.roundness,
    fill,
    stroke: mixPaints(paints.surface, paints.accent, 0.8),
    strokeWidth: 0.035,
  };
  // Its border gives way to the text that lies across it.
  const patches = gapsIn(seen, labels).map(([top, bottom]): Mark => {
    return { ...rectOf([seen[0], (top + bottom) / 2, seen[2] + 0.02, bottom - top]), fill };
  });
  const opacity = sequence.opacityOf(element) * (before ? (after ? 1 : 1 - mix) : mix);
  return { id: `${element.id}:activation`, kind: 'activation', marks: [mark, ...patches], opacity };
}
