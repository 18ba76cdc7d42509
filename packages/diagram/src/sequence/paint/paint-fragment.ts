import { fade, inkOn, mixPaints, type Item, type Mark } from '@scenewright/marks';
import { highOf, lowOf, type Box } from '../../box.ts';
import { colorOf, ramp } from '../../paint/paint-state.ts';
import type { FragmentProps } from '../elements/fragment.ts';
import { STRONG } from '../layout/set-text.ts';
import { paintText, rectOf, visiblePartOf, washOf, type PartState } from './part-state.ts';
import { inView } from './sequence-state.ts';

const FRAME_WIDTH = 0.04;

/** A frame's lines. It is open where it goes on: out of view, or to rows that have not yet come. */
function outlinesOf(seen: Box, hasTop: boolean, hasBottom: boolean): number[][] {
  const [left, top, right, bottom] = [lowOf(seen, 0), lowOf(seen, 1), highOf(seen, 0), highOf(seen, 1)];
  const cap = [left, bottom, left, top, right, top, right, bottom];
  if (hasTop && hasBottom) return [[seen[0], bottom, ...cap, seen[0], bottom]];
  if (hasTop) return [cap];
  if (hasBottom) return [[left, top, left, bottom, right, bottom, right, top]];
  return [cap.slice(0, 4), cap.slice(4)];
}

/** How much shows of a heading, which comes with the first row under it. */
const openingOf = ({ sequence, box, element }: PartState): number =>
  ramp(sequence.frontier - lowOf(box, 1), 0, 0.8) * sequence.opacityOf(element);

/** A fragment's frame and tint, which lie behind the lifelines. */
export function paintFrame(state: PartState<FragmentProps>): Item | undefined {
  const { element, box, sequence, paints } = state;
  const seen = visiblePartOf(box, sequence, sequence.frontier + 0.25);
  if (!seen) return undefined;
  const tint = colorOf(element, 'color', state);
  const radius = 0.4 * paints.roundness;
  const isFramed = state.nearer.kind !== 'highlight';
  const marks: Mark[] = [
    { ...rectOf(seen), radius, fill: isFramed ? fade(tint, 0.06) : washOf(tint, paints.background) },
  ];
  const reaches = (side: typeof lowOf) => Math.abs(side(seen, 1) + sequence.scroll - side(box, 1)) < 1e-6;
  for (const points of isFramed ? outlinesOf(seen, reaches(lowOf), reaches(highOf)) : [])
    marks.push({
      type: 'path',
      points,
      stroke: mixPaints(paints.background, tint, 0.75),
      width: FRAME_WIDTH,
      cornerRadius: radius,
    });
  return { id: element.id, kind: 'fragment', marks, opacity: openingOf(state) };
}

function paintCondition(state: PartState): Mark[] {
  const { box, paints } = state;
  return paintText(state, [lowOf(box, 0), lowOf(box, 1)], mixPaints(paints.mutedText, paints.text, 0.3), 1);
}

/** A fragment's kind and condition, which lie in front of the lifelines. */
export function paintHeading(state: PartState<FragmentProps>): Item | undefined {
  const { element, box, nearer, sequence, paints } = state;
  const [width, height] = nearer.placed.tab!;
  const top = lowOf(box, 1) - sequence.scroll;
  const [x, y] = [lowOf(box, 0) + width / 2, top + height / 2];
  const opacity = inView(sequence, top, top + height);
  const marks = paintCondition(state);
  if (width > 0 && opacity > 0) {
    const fill = mixPaints(paints.background, (colorOf(element, 'color', state) | 255) >>> 0, 0.42);
    marks.unshift(
      { ...rectOf([x, y, width, height]), radius: 0.4 * paints.roundness, fill, opacity },
      { type: 'text', text: nearer.kind, x, y, ...STRONG, fill: inkOn(fill, paints.text), opacity },
    );
  }
  if (marks.length === 0) return undefined;
  return { id: `${element.id}:heading`, kind: 'fragment-heading', marks, opacity: openingOf(state) };
}

export function paintBranch(state: PartState): Item | undefined {
  const { element, box, sequence, paints } = state;
  const y = box[1] - sequence.scroll;
  const line: Mark = {
    type: 'path',
    points: [lowOf(box, 0), y, highOf(box, 0), y],
    stroke: fade(paints.mutedText, 0.6),
    width: FRAME_WIDTH,
    style: 'dashed',
    opacity: inView(sequence, y, y),
  };
  const condition = paintCondition(state);
  if (line.opacity === 0 && condition.length === 0) return undefined;
  return { id: element.id, kind: 'branch', marks: [line, ...condition], opacity: openingOf(state) };
}
