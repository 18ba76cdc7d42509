import { mixPaints, type Mark } from '@scenewright/marks';
import type { Guide, Layout } from '../layout/layout.ts';
import { clamp01, lerp } from './lerp.ts';

const PAINTS = new Set(['fill', 'stroke']);

/** Two texts on top of each other cannot be read, so one goes before the other comes. */
const passing = (weight: number): number => clamp01(weight * 2.4 - 1.3);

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

function blendMarks(from: readonly Mark[], to: readonly Mark[], mix: number): Mark[] {
  const faded = (mark: Mark, weight: number): Mark => ({
    ...mark,
    opacity: (mark.opacity ?? 1) * passing(weight),
  });
  return Array.from({ length: Math.max(from.length, to.length) }).flatMap((_, index) => {
    const [start, end] = [from[index], to[index]];
    if (start?.type !== end?.type)
      return [start && faded(start, 1 - mix), end && faded(end, mix)].flatMap((mark) => mark ?? []);
    if (looksAlike(start!, end!))
      return { ...towards(start!, end!, mix), opacity: lerp(start!.opacity ?? 1, 1, clamp01(mix)) };
    return mix < 0.5
      ? faded(towards(start!, end!, mix), 1 - mix)
      : faded(towards(end!, start!, 1 - mix), mix);
  });
}

function shift(mark: Mark, along: 'x' | 'y', by: number): Mark {
  if (mark.type === 'text') return { ...mark, [along]: mark[along] + by };
  if (mark.type !== 'path') return mark;
  return {
    ...mark,
    points: Array.from(mark.points, (value, at) => (at % 2 === Number(along === 'y') ? value + by : value)),
  };
}

/** A guide that only `own` has. A tick slides to where the other scale has its value, and fades past the ends. */
function pass(guide: Guide, own: Layout, other: Layout, weight: number): Guide {
  // A value's label belongs to a mark that is moving, so it waits until that has all but arrived.
  const opacity = (guide.opacity ?? 1) * (guide.kind === 'label' ? clamp01(weight * 8 - 7) : passing(weight));
  if (!guide.tick) return { ...guide, opacity };
  const { along, value } = guide.tick;
  const [here, there] = [own.scales[along], other.scales[along]];
  const by =
    here && here.name === there?.name ? (there.place(value) - here.place(value)) * (1 - weight) : NaN;
  if (!Number.isFinite(by)) return { ...guide, opacity };
  const { area } = own;
  const at = here!.place(value) + by - area[along];
  const beyond = Math.max(-at, at - (along === 'x' ? area.width : area.height), 0);
  return {
    ...guide,
    opacity: opacity * clamp01(1 - beyond / 12),
    marks: guide.marks.map((mark) => shift(mark, along, by)),
  };
}

/** The labels that change places with others of their kind. */
function findCrossing(from: Layout, to: Layout): Set<string> {
  const orderIn = (own: Layout, other: Layout) => {
    const shared = new Set(other.guides.map(({ id }) => id));
    return own.guides.filter(({ id, kind }) => (kind === 'tick' || kind === 'legend') && shared.has(id));
  };
  const before = orderIn(from, to);
  return new Set(orderIn(to, from).flatMap(({ id }, index) => (id === before[index]?.id ? [] : id)));
}

export function blendGuides(from: Layout, to: Layout, mix: number): Guide[] {
  const earlier = new Map(from.guides.map((guide) => [guide.id, guide]));
  const crossing = findCrossing(from, to);
  const isSameKind = from.solids[0]?.kind === to.solids[0]?.kind;
  const staying = to.guides.map((guide): Guide => {
    const partner = earlier.get(guide.id);
    if (!partner || (guide.kind === 'label' && !isSameKind)) return pass(guide, to, from, mix);
    earlier.delete(guide.id);
    const dip = crossing.has(guide.id) ? passing(Math.max(mix, 1 - mix)) : 1;
    const opacity = dip * lerp(partner.opacity ?? 1, guide.opacity ?? 1, clamp01(mix));
    return { ...guide, opacity, marks: blendMarks(partner.marks, guide.marks, mix) };
  });
  const going = Array.from(earlier.values(), (guide) => pass(guide, from, to, 1 - mix));
  return [...going, ...staying].filter(({ opacity = 1 }) => opacity > 0);
}
