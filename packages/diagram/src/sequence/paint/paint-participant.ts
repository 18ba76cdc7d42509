import { fade, inkOn, mixPaints, type Item, type Mark } from '@scenewright/marks';
import { boxBetween, highOf, lerp, lowOf, type Box } from '../../box.ts';
import { paintContentChange } from '../../paint/paint-content.ts';
import { colorOf } from '../../paint/paint-state.ts';
import { CORNER_RADIUS } from '../../text/content.ts';
import type { ParticipantGroupProps, ParticipantProps } from '../elements/participant.ts';
import { gapsIn } from './label-gaps.ts';
import { crossAt, rectOf, washOf, type PartState } from './part-state.ts';
import { inView } from './sequence-state.ts';

/** What a participant's id is followed by in that of its lifeline. */
export const LIFELINE = ':lifeline';

/** A participant looks like a node with no props but these, so that one can become the other. */
export function paintParticipant(state: PartState<ParticipantProps>): Item {
  const { element, box, start, end, mix, paints } = state;
  const [x, y, width, height] = box;
  const fill = colorOf(element, 'color', state);
  const ink = colorOf(element, 'labelColor', state);
  const border = state.hovered === element.id ? paints.accent : colorOf(element, 'borderColor', state);
  const marks: Mark[] = [
    {
      ...rectOf(box),
      shape: state.nearer.shape,
      radius: Math.min(CORNER_RADIUS * paints.roundness, width / 4, height / 4),
      fill,
      depth: 0.12,
      bevel: paints.bevel,
      stroke: border,
      strokeWidth: 0.045,
      glow: paints.glow > 0.5 ? { color: fade(border, paints.glow - 0.5), radius: 0.7 } : undefined,
      shadow: { color: paints.shadow, radius: 0.5, offset: 0.14 },
    },
  ];
  const minorInk = colorOf(element, 'sublabelColor', state);
  const iconInk = inkOn(fill, paints.accent) === paints.accent ? paints.accent : ink;
  paintContentChange(marks, start.placed, end.placed, mix, { x, y, z: 0, scale: 1, ink, minorInk, iconInk });
  return { id: element.id, kind: 'participant', marks, opacity: state.sequence.opacityOf(element) };
}

export function paintLifeline(state: PartState, labels: readonly Box[]): Item {
  const { element, box, start, end, mix, paints, sequence } = state;
  const { scroll, frontier } = sequence;
  const x = box[0];
  const blend = (name: 'created' | 'destroyed') => {
    const [before, after] = [start.placed[name], end.placed[name]];
    return before === undefined || after === undefined
      ? mix < 0.5
        ? before
        : after
      : lerp(before, after, mix);
  };
  const [created, destroyed] = [blend('created'), blend('destroyed')];
  const isDestroyed = destroyed !== undefined && frontier >= destroyed;
  const top = highOf(box, 1);
  const bottom = Math.min(
    Math.max((isDestroyed ? destroyed : sequence.height) - scroll, top),
    sequence.bottom,
  );
  const birth = Math.min(Math.max((created ?? 0) - scroll, top), bottom);
  const stroke = mixPaints(paints.background, paints.mutedText, 0.42);
  const line = { type: 'path', stroke, width: 0.045 } as const;

  const marks: Mark[] = [];
  const ends = [birth, ...gapsIn(boxBetween(x, birth, x, bottom), labels).flat(), bottom];
  for (let at = 0; at < ends.length; at += 2)
    if (ends[at + 1]! > ends[at]!) marks.push({ ...line, points: [x, ends[at]!, x, ends[at + 1]!] });
  // Its box stays at the top, so a dotted line leads the eye down to where it is created.
  if (birth > top) marks.push({ ...line, points: [x, top, x, birth], style: 'dotted' });
  if (isDestroyed) {
    const y = destroyed - scroll;
    marks.push(...crossAt([x, y], 0.26, paints.mutedText, inView(sequence, y - 0.26, y + 0.26)));
  }
  return { id: element.id + LIFELINE, kind: 'lifeline', marks, opacity: sequence.opacityOf(element) };
}

export function paintParticipantGroup(state: PartState<ParticipantGroupProps>): Item {
  const { element, box, start, end, mix, paints, sequence } = state;
  const tint = colorOf(element, 'color', state);
  const [x, y] = [lowOf(box, 0), lowOf(box, 1)];
  const panel = boxBetween(x, y, highOf(box, 0), Math.min(highOf(box, 1), sequence.bottom));
  const marks: Mark[] = [
    { ...rectOf(panel), radius: 0.8 * paints.roundness, fill: washOf(tint, paints.background) },
  ];
  const ink = mixPaints(paints.mutedText, paints.text, 0.4);
  const style = { x, y, z: 0, scale: 1, ink, minorInk: ink, iconInk: ink };
  paintContentChange(marks, start.placed, end.placed, mix, style);
  return { id: element.id, kind: 'participant-group', marks, opacity: sequence.opacityOf(element) };
}
