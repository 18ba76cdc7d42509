import { clamp01 } from '@scenewright/core';
import { measureText, mixPaints, type Mark, type TextMark } from '@scenewright/marks';
import { getOrCreate } from '../get-or-create.ts';
import type { Direction, Guide, Layout } from '../layout/layout.ts';
import { fadeOverlappingText } from './fade-overlapping-text.ts';
import { lerp, midway } from './transition.ts';

/** How the guides go along with the marks. */
export interface GuideTransition {
  /** How far the move has come for a guide, which may be one that leaves. */
  mixOf(guide: Guide, leaves: boolean): number;
  /** Whether the marks change their kind or direction, so that no tick or label carries over. */
  readonly breaks?: boolean;
  /** While bars pass each other, how far a guide of the later layout steps aside with its bar. */
  readonly overtaking?:
    { readonly direction: Direction; sidestepOf(guide: Guide): number | undefined } | undefined;
}

const PAINTS = new Set(['fill', 'stroke']);

/**
 * Two texts on top of each other cannot be read, so one goes before the other comes. A value's label is true only
 * of a mark at rest, so it goes at once and comes last.
 */
const showing = (kind: string, weight: number): number =>
  clamp01(kind === 'label' ? weight * 8 - 7 : weight * 3 - 1.5);

/** `own`, with its numbers and colours `mix` of the way to those of `other`. */
function towards(own: Mark, other: Mark, mix: number): Mark {
  const moved: Record<string, unknown> = { ...own };
  for (const [name, goal] of Object.entries(other) as [string, unknown][]) {
    const value = moved[name];
    if (Array.isArray(value))
      moved[name] = value.map((part: number, at) => lerp(part, (goal as number[])[at]!, mix));
    if (typeof value !== 'number' || typeof goal !== 'number' || name === 'weight') continue;
    moved[name] = PAINTS.has(name) ? mixPaints(value, goal, mix) : lerp(value, goal, mix);
  }
  return moved as unknown as Mark;
}

const looksAlike = (a: Mark, b: Mark): boolean =>
  a.type !== 'text' ||
  b.type !== 'text' ||
  (a.text === b.text && a.anchor === b.anchor && a.rotation === b.rotation);

function blendMarks(
  { marks: from }: Guide,
  { kind, marks: to }: Guide,
  mix: number,
  isLive: boolean,
): Mark[] {
  const faded = (mark: Mark, weight: number): Mark => ({
    ...mark,
    opacity: (mark.opacity ?? 1) * showing(kind, weight),
  });
  return Array.from({ length: Math.max(from.length, to.length) }).flatMap((_, index) => {
    const [start, end] = [from[index], to[index]];
    if (start?.type !== end?.type)
      return [start && faded(start, 1 - mix), end && faded(end, mix)].flatMap((mark) => mark ?? []);
    if (looksAlike(start!, end!))
      return {
        ...towards(start!, end!, mix),
        opacity: lerp(start!.opacity ?? 1, end!.opacity ?? 1, clamp01(mix)),
      };
    if (isLive && kind === 'label') return towards(end!, start!, 1 - mix);
    return mix < 0.5
      ? faded(towards(start!, end!, mix), 1 - mix)
      : faded(towards(end!, start!, 1 - mix), mix);
  });
}

const signatures = new WeakMap<readonly Mark[], string>();

/** Equal for guides that are drawn alike, as the ticks of an axis that stays put are. */
const signatureOf = ({ marks }: Guide): string => getOrCreate(signatures, marks, () => JSON.stringify(marks));

function shift(guide: Guide, along: Direction, by: number): Guide {
  const marks = guide.marks.map((mark): Mark => {
    if (mark.type === 'text' || mark.type === 'box') return { ...mark, [along]: mark[along] + by };
    if (mark.type !== 'path') return mark;
    const side = Number(along === 'y');
    return {
      ...mark,
      points: Array.from(mark.points, (value, at) => (at % 2 === side ? value + by : value)),
    };
  });
  return { ...guide, marks };
}

/** A note that only `own` has keeps to its values while it fades, and is gone before it leaves the chart. */
function blendPinnedGuide(
  guide: Guide,
  own: Layout,
  there: readonly Mark[] | undefined,
  weight: number,
): Guide {
  const marks = there ? guide.marks.map((mark, at) => towards(mark, there[at]!, 1 - weight)) : guide.marks;
  const { area, size } = own;
  const beyond = marks.flatMap((mark) =>
    mark.type === 'text'
      ? [
          area.x - mark.x,
          mark.x + measureText(mark.text, mark) - size.width,
          area.y - mark.size * 1.5 - mark.y,
          mark.y - area.y - area.height,
        ]
      : mark.type === 'path'
        ? Array.from(mark.points, (value, at) =>
            Math.max(-value, value - (at % 2 ? size.height : size.width)),
          )
        : [],
  );
  const inside = clamp01(1 - Math.max(0, ...beyond) / 12);
  // One that cannot follow the data waits for it, as other text does.
  const shown = there ? clamp01(weight * 2 - 0.5) : showing(guide.kind, weight);
  return { ...guide, marks, opacity: (guide.opacity ?? 1) * shown * inside };
}

/** A guide that only `own` has. A tick slides to where the other scale has its value, and fades past the ends. */
function blendUnpairedGuide(guide: Guide, own: Layout, other: Layout | undefined, weight: number): Guide {
  const { along = 'x', value = NaN, opacity = 1 } = guide;
  if (other && guide.marksIn) return blendPinnedGuide(guide, own, guide.marksIn(other), weight);
  const [here, there] = [own.scales[along], other?.scales[along]];
  const by =
    here && here.name === there?.name ? (there.place(value) - here.place(value)) * (1 - weight) : NaN;
  if (!Number.isFinite(by)) return { ...guide, opacity: opacity * showing(guide.kind, weight) };
  const { area } = own;
  const at = here!.place(value) + by - area[along];
  const beyond = Math.max(-at, at - (along === 'x' ? area.width : area.height), 0);
  return { ...shift(guide, along, by), opacity: opacity * clamp01(weight * 4) * clamp01(1 - beyond / 12) };
}

/** Follows a bar that steps aside. Under upright bars, the name of one that moves right ducks below the others. */
function follow(blend: Guide, goal: Guide, { overtaking }: GuideTransition, mix: number): Guide {
  const by = overtaking?.sidestepOf(goal);
  if (by === undefined) return blend;
  const moved = shift(blend, overtaking!.direction, by);
  // A value would lie over the bars that pass behind it.
  if (goal.kind === 'label') return { ...moved, opacity: blend.opacity! * (1 - midway(mix)) ** 2 };
  const [now, last] = [blend.marks[0], goal.marks[0]] as TextMark[];
  const ducks = goal.along === 'x' && !last!.rotation && last!.x > now!.x;
  return ducks ? shift(moved, 'y', last!.size * 1.25 * midway(mix)) : moved;
}

/** The ticks, grid, titles, labels and legend of a chart between two layouts. */
export function blendGuides(
  from: Layout,
  to: Layout,
  guideTransition: GuideTransition,
  isLive = false,
): Guide[] {
  const { breaks } = guideTransition;
  const earlier = new Map(from.guides.map((guide) => [guide.id, guide]));
  const staying = to.guides.map((guide): Guide => {
    const partner = earlier.get(guide.id);
    const mix = guideTransition.mixOf(guide, false);
    if (!partner || (breaks && (guide.along || guide.marksIn || guide.kind === 'label')))
      return blendUnpairedGuide(guide, to, breaks ? undefined : from, mix);
    earlier.delete(guide.id);
    const opacity = lerp(partner.opacity ?? 1, guide.opacity ?? 1, clamp01(mix));
    const stays = !isLive && signatureOf(partner) === signatureOf(guide);
    const marks = stays ? guide.marks : blendMarks(partner, guide, mix, isLive);
    return follow({ ...guide, opacity, marks }, guide, guideTransition, mix);
  });
  const going = Array.from(earlier.values(), (guide) =>
    blendUnpairedGuide(guide, from, breaks ? undefined : to, 1 - guideTransition.mixOf(guide, true)),
  );
  return fadeOverlappingText([...going, ...staying]).filter(({ opacity = 1 }) => opacity > 0);
}
