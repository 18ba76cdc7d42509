import {
  fade,
  measureText,
  mixPaints,
  type BoxMark,
  type Halo,
  type Item,
  type Mark,
  type Paint,
  type TextMark,
} from '@scenewright/marks';
import { lerp } from '../../box.ts';
import { fadeIn, fadeOut } from '../../paint/paint-content.ts';
import { moveMark } from './move-marks.ts';

/** A paint that only one end has fades. */
const mixOptional = (from: Paint | undefined, to: Paint | undefined, mix: number): Paint | undefined =>
  from === undefined || to === undefined
    ? (from ?? to) && fade((from ?? to)!, from === undefined ? mix : 1 - mix)
    : mixPaints(from, to, mix);

function mixHalos(from: Halo | undefined, to: Halo | undefined, mix: number): Halo | undefined {
  const [start, end] = [from ?? to, to ?? from];
  if (!start || !end) return undefined;
  const color = mixOptional(from?.color, to?.color, mix)!;
  return {
    color,
    radius: lerp(start.radius, end.radius, mix),
    offset: lerp(start.offset ?? 0, end.offset ?? 0, mix),
  };
}

function mixOutlines(from: BoxMark, to: BoxMark, mix: number): BoxMark {
  const numbers = (
    ['x', 'y', 'z', 'width', 'height', 'radius', 'strokeWidth', 'depth', 'bevel'] as const
  ).map((name) => [name, lerp(from[name] ?? 0, to[name] ?? 0, mix)] as const);
  return {
    ...(mix < 0.5 ? from : to),
    ...Object.fromEntries(numbers),
    fill: mixOptional(from.fill, to.fill, mix),
    stroke: mixOptional(from.stroke, to.stroke, mix),
    glow: mixHalos(from.glow, to.glow, mix),
    shadow: mixHalos(from.shadow, to.shadow, mix),
  };
}

const middleOf = (line: TextMark): number =>
  line.x +
  (measureText(line.text, line) / 2) * (line.anchor === 'start' ? 1 : line.anchor === 'end' ? -1 : 0);

/** A line of text or an icon on its way to being another, if the two say the same. */
function glide(from: Mark, to: Mark, mix: number): Mark | undefined {
  if (from.type === 'text' && to.type === 'text' && from.text === to.text) {
    const at = { x: lerp(middleOf(from), middleOf(to), mix), y: lerp(from.y, to.y, mix) };
    return {
      ...to,
      ...at,
      anchor: 'middle',
      size: lerp(from.size, to.size, mix),
      fill: mixPaints(from.fill, to.fill, mix),
    };
  }
  if (from.type !== 'icon' || to.type !== 'icon' || from.src !== to.src) return undefined;
  const at = { x: lerp(from.x, to.x, mix), y: lerp(from.y, to.y, mix) };
  return { ...to, ...at, size: lerp(from.size, to.size, mix), tint: mixOptional(from.tint, to.tint, mix) };
}

/** A mark of one box, carried along in another. */
function carried(mark: Mark, home: BoxMark, box: BoxMark, opacity: number): Mark {
  const scale = Math.min(box.width / home.width, box.height / home.height) || 0;
  const moved = moveMark(mark, { scale, x: box.x - home.x * scale, y: box.y - home.y * scale });
  return { ...moved, opacity: (mark.opacity ?? 1) * opacity };
}

/** A node on its way to being a participant. What both say glides, and the rest crossfades. It has come `across` of its way sideways. */
export function morphNode(node: Item, participant: Item, across: number, mix: number): Item {
  const [from, ...before] = node.marks as [BoxMark, ...Mark[]];
  const [to, ...after] = participant.marks as [BoxMark, ...Mark[]];
  const outline = mixOutlines(from, to, mix);
  const marks: Mark[] = [outline];
  for (const mark of before) {
    const at = after.findIndex((other) => glide(mark, other, mix));
    marks.push(
      at < 0 ? carried(mark, from, outline, fadeOut(mix)) : glide(mark, after.splice(at, 1)[0]!, mix)!,
    );
  }
  marks.push(...after.map((mark) => carried(mark, to, outline, before.length > 0 ? fadeIn(mix) : 1)));
  const lead = { scale: 1, x: (to.x - from.x) * (across - mix), y: 0 };
  const opacity = lerp(node.opacity ?? 1, participant.opacity ?? 1, across);
  return { ...(mix < 0.5 ? node : participant), marks: marks.map((mark) => moveMark(mark, lead)), opacity };
}
