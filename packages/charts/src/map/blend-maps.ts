import { clamp01 } from '@scenewright/core';
import { mixPaints, type Rect } from '@scenewright/marks';
import { colorMixer } from '../blend/blend-colors.ts';
import type { BlendMarks, Move } from '../blend/blend-data-marks.ts';
import { lerp, phaseMix, type LayoutTransition } from '../blend/transition.ts';
import { getOrCreate } from '../get-or-create.ts';
import { OPACITY, STRIDE, type Ground, type Layout, type Solids } from '../layout/layout.ts';
import { flyBetween, type View } from './focus.ts';
import { boxesOfSheet, itemsOfSheet, type Sheet } from './sheet.ts';

/** The ground of a map. It has two sheets while one geography gives way to another. */
export interface MapGround extends Ground {
  readonly sheets: readonly Sheet[];
}

/** Mixing in OKLab is too slow for each region in each frame. It is done at these many steps, and lines join them. */
const COLOR_STEPS = 4;

const colorWays = new WeakMap<Uint32Array, WeakMap<Uint32Array, Uint8Array[]>>();

export const groundOf = (sheets: readonly Sheet[], isChoropleth: boolean): MapGround => ({
  sheets,
  isChoropleth,
  items: (chartId) => sheets.flatMap((sheet) => itemsOfSheet(chartId, sheet)),
  boxes: () => sheets.flatMap(boxesOfSheet),
  blend: blendMaps,
});

function mixFills(from: Uint32Array, to: Uint32Array, mix: number): Uint32Array {
  const known = getOrCreate(colorWays, from, () => new WeakMap<Uint32Array, Uint8Array[]>());
  const steps = getOrCreate(known, to, () => []);
  function bytesAt(step: number): Uint8Array {
    const mixColors = colorMixer(step / COLOR_STEPS);
    return (steps[step] ??= new Uint8Array(from.map((fill, region) => mixColors(fill, to[region]!)).buffer));
  }
  const step = Math.min(Math.floor(mix * COLOR_STEPS), COLOR_STEPS - 1);
  const [start, end, share] = [bytesAt(step), bytesAt(step + 1), mix * COLOR_STEPS - step];
  const bytes = new Uint8Array(start.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = lerp(start[at]!, end[at]!, share) + 0.5;
  return new Uint32Array(bytes.buffer);
}

const mixRects = (from: Rect, to: Rect, mix: number): Rect => ({
  x: lerp(from.x, to.x, mix),
  y: lerp(from.y, to.y, mix),
  width: lerp(from.width, to.width, mix),
  height: lerp(from.height, to.height, mix),
});

function mixSheets(from: Sheet, to: Sheet, mix: number): Sheet {
  const clip = mixRects(from.clip, to.clip, mix);
  const outlined = [...from.outlines.keys(), ...to.outlines.keys()];
  return {
    ...(mix < 0.5 ? from : to),
    clip,
    view: flyBetween(from.view, to.view, clip, mix),
    fills: mixFills(from.fills, to.fills, mix),
    opacity: lerp(from.opacity, to.opacity, mix),
    border: mixPaints(from.border, to.border, mix),
    ink: mixPaints(from.ink, to.ink, mix),
    outlines: new Map(
      outlined.map((region) => [
        region,
        lerp(from.outlines.get(region) ?? 0, to.outlines.get(region) ?? 0, mix),
      ]),
    ),
  };
}

/** A layout's symbols where another view of their sheet has them. They fade as they pass its edge. */
function seenIn(layout: Layout, own: View, { view, clip }: Sheet): Layout {
  if (own.x === view.x && own.y === view.y && own.scale === view.scale) return layout;
  const zoom = view.scale / own.scale;
  const solids = layout.solids.map((one): Solids => {
    const geometry = one.geometry.slice();
    for (let at = 0; at < geometry.length; at += STRIDE) {
      const x = (geometry[at] = view.x + (geometry[at]! - own.x) * zoom) - clip.x;
      const y = (geometry[at + 1] = view.y + (geometry[at + 1]! - own.y) * zoom) - clip.y;
      geometry[at + OPACITY]! *= clamp01(1 + Math.min(x, y, clip.width - x, clip.height - y) / 8);
    }
    return { ...one, geometry };
  });
  return { ...layout, solids };
}

const faded = (ground: MapGround | undefined, weight: number): Sheet[] =>
  ground?.sheets
    .map((sheet) => ({ ...sheet, opacity: sheet.opacity * weight }))
    .filter(({ opacity }) => opacity > 0) ?? [];

/**
 * Regions on their way to the marks of another chart, `mix` of the way there. Each rides on the disc that stands for
 * it, shrinking with it, and gives way to it before it arrives.
 */
function travel(map: Layout, sheet: Sheet, moving: Solids, mix: number): { sheet: Sheet; solids: Solids } {
  const [resting] = map.solids as [Solids];
  const indexOf = (solids: Solids) => new Map(solids.solidIds.ids().map((id, index) => [id, index]));
  const [before, now] = [indexOf(resting), indexOf(moving)];
  const geometry = moving.geometry.slice();
  const fills = sheet.fills.slice();
  const travellers = new Map<number, View & { opacity: number }>();
  const [arrived, left] = [phaseMix(mix, 0.5, 0.7), phaseMix(mix, 0.6, 0.8)];
  sheet.ids.forEach((id, region) => {
    const [start, at] = [before.get(id)! * STRIDE, now.get(id)! * STRIDE];
    // A disc is unseen on the map, so one that shows at all has a mark to become.
    if (!(geometry[at + OPACITY]! > 0 && resting.geometry[start + 2]! > 0)) return;
    const { centre } = sheet.geography.regions[region]!;
    const size = Math.min(geometry[at + 2]!, geometry[at + 3]!);
    const scale = (sheet.view.scale * size) / resting.geometry[start + 2]!;
    const [x, y] = [geometry[at]! - centre.x * scale, geometry[at + 1]! - centre.y * scale];
    travellers.set(region, { x, y, scale, opacity: 1 - left });
    fills[region] = moving.fills[now.get(id)!]!;
    geometry[at + OPACITY] = clamp01(geometry[at + OPACITY]! / mix) * arrived;
  });
  const clip = mixRects(sheet.clip, { x: 0, y: 0, ...map.size }, phaseMix(mix, 0.1, 0.4));
  const opacity = 1 - phaseMix(mix, 0, 0.35);
  return {
    sheet: { ...sheet, clip, fills, opacity, travellers, outlines: new Map() },
    solids: { ...moving, geometry },
  };
}

/** A move of which at least one side is a map. */
function blendMaps(from: Layout, to: Layout, transition: LayoutTransition, blendMarks: BlendMarks): Move {
  const mix = clamp01(transition.mix);
  const [before, after] = [from.ground, to.ground] as (MapGround | undefined)[];
  const [start, end] = [before?.sheets.at(-1), after?.sheets.at(-1)];
  const isChoropleth = Boolean(before?.isChoropleth && after?.isChoropleth);
  if (start && start.geography === end?.geography) {
    const sheet = mixSheets(start, end, mix);
    const move = isChoropleth
      ? { solids: to.solids, traces: [], mixOf: () => mix }
      : blendMarks(seenIn(from, start.view, sheet), seenIn(to, end.view, sheet), transition);
    return { ...move, ground: groundOf([sheet], isChoropleth) };
  }

  const [map, away] = before ? [from, mix] : [to, 1 - mix];
  const move = blendMarks(from, to, transition);
  const [moving, other] = move.solids;
  // Axes mean nothing over a map, nor a key beside a chart.
  const mixOf: Move['mixOf'] = (_, leaves) => (leaves ? phaseMix(mix, 0, 0.6) : phaseMix(mix, 0.4, 1));
  const travels = !(start && end) && (before ?? after)!.isChoropleth && moving && !other;
  if (travels && moving.kind !== 'slice' && (before ? to : from).solids[0]?.kind !== 'slice') {
    const { sheet, solids } = travel(map, (start ?? end)!, moving, away);
    return { ...move, mixOf, solids: [solids], ground: groundOf([sheet], true) };
  }
  const sheets = [...faded(before, 1 - phaseMix(mix, 0, 0.55)), ...faded(after, phaseMix(mix, 0.45, 1))];
  return { ...move, mixOf, ground: groundOf(sheets, isChoropleth) };
}
