import { mixOf, type LiveElement } from '@scenewright/core';
import { fade, type Drawing, type Item, type PaintContext } from '@scenewright/marks';
import { highOf, lerp, lowOf, type Box } from '../../box.ts';
import { presenceOf, themePaintsOf, type PaintState } from '../../paint/paint-state.ts';
import type { PlacedProps } from '../expand/placed.ts';
import { labelsOf } from './label-gaps.ts';
import { paintBranch, paintFrame, paintHeading } from './paint-fragment.ts';
import { paintActivation, paintMessage, paintNote } from './paint-message.ts';
import { paintLifeline, paintParticipant, paintParticipantGroup } from './paint-participant.ts';
import { partStateOf, type PartState } from './part-state.ts';
import {
  planSequence,
  sequenceStateOf,
  type LivePart,
  type SequencePlan,
  type SequenceState,
} from './sequence-state.ts';

type PaintPart = (state: PartState<never>, labels: readonly Box[]) => Item | undefined;

/** From back to front: the elements that each layer is painted from, and how. */
const LAYERS: readonly (readonly [names: readonly string[], paint: PaintPart])[] = [
  [['ParticipantGroup'], paintParticipantGroup],
  [['Fragment'], paintFrame],
  [['Participant'], paintLifeline],
  [['Message', 'Activate'], paintActivation],
  [['Fragment'], paintHeading],
  [['Branch'], paintBranch],
  [['Message'], paintMessage],
  [['Note'], paintNote],
  [['Participant'], paintParticipant],
];

const plans = new WeakMap<readonly LiveElement[], SequencePlan>();

/** Tells how much of a long diagram is in view, and that there is more. */
function paintScrollBar(id: string, sequence: SequenceState, { paints }: PaintState): Item[] {
  const { top, bottom, scroll, mostScroll } = sequence;
  if (mostScroll <= 0) return [];
  const x = highOf(sequence.bounds, 0) - 0.12;
  const length = Math.max((bottom - top) ** 2 / (bottom - top + mostScroll), 0.6);
  const start = lerp(top + 0.3, bottom - length, scroll / mostScroll);
  const line = { type: 'path', width: 0.1 } as const;
  const marks = [
    { ...line, points: [x, top + 0.3, x, bottom], stroke: fade(paints.mutedText, 0.14) },
    { ...line, points: [x, start, x, start + length], stroke: fade(paints.mutedText, 0.55) },
  ];
  return [{ id: `${id}/:scroll`, kind: 'scroll-bar', marks, opacity: Math.min(mostScroll, 1) }];
}

/** A sequence diagram's marks in one frame. `input` is the full id of the link that is pointed at. */
export function paintSequence({
  element,
  children,
  frame,
  input,
  isWhole = false,
}: PaintContext<string>): Drawing {
  const parts = children.filter(({ from, to }) => 'placed' in (from ?? to)!.props) as unknown as LivePart[];
  if (!plans.has(children))
    plans.set(children, planSequence(element as unknown as LiveElement<PlacedProps>, parts));
  const plan = plans.get(children)!;
  const sequence = sequenceStateOf(plan, frame, isWhole);
  const paints = themePaintsOf(plan.start.placed.theme, plan.end.placed.theme, frame.mix);
  const { values } = frame;
  const paintState: PaintState = {
    values,
    mix: sequence.mix,
    paints,
    presence: values[element.offset]!,
    hovered: input,
  };

  const states = parts.map((part) =>
    partStateOf(
      part,
      sequence,
      part.isTimed && !element.isTimed ? { ...paintState, mix: mixOf(frame, part) } : paintState,
    ),
  );
  // From the front, so that lifelines know of the text that lies across them.
  let items: Item[] = [];
  let labels: Box[] = [];
  for (const [names, paint] of LAYERS.toReversed()) {
    const layer = states.flatMap((state) => {
      const part = state.element;
      const item = names.includes(part.definition.name)
        ? paint(state as PartState<never>, labels)
        : undefined;
      // Between two scenes of one diagram, its parts come and go in order unless they have a timing of their own.
      const presence = plan.isShared && !part.isTimed ? 1 : presenceOf(part, paintState);
      return item && item.opacity! * presence > 0 ? { ...item, opacity: item.opacity! * presence } : [];
    });
    items = [...layer, ...items];
    labels = [...labels, ...labelsOf(layer)];
  }
  const { bounds } = sequence;
  return {
    bounds: { x: lowOf(bounds, 0), y: lowOf(bounds, 1), width: bounds[2], height: bounds[3] },
    items: [...items, ...paintScrollBar(element.id, sequence, paintState)],
    backdrop: paints.background,
  };
}
