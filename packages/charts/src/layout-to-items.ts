import { fade, type Item, type Mark } from '@scenewright/marks';
import { dotsMarkOf } from './blend/moving-points.ts';
import { lerp } from './blend/transition.ts';
import {
  OPACITY,
  SLICE_GAP,
  STRIDE,
  type Guide,
  type Layout,
  type Solids,
  type Trace,
} from './layout/layout.ts';

/** The glow of more marks or points than this is only a haze. */
const MAX_GLOWING_MARKS = 300;

function solidItems(chartId: string, solids: Solids, layout: Layout): Item[] {
  const dots = dotsMarkOf(solids);
  if (dots) return [{ id: `${chartId}/points:`, kind: 'points', marks: [dots] }];
  const { kind, geometry, fills, depth, lifts } = solids;
  // A cell's colour is its value, so nothing may shade it.
  const bevel = kind === 'cell' ? 0 : layout.bevel;
  const items: Item[] = [];
  solids.solidIds.ids().forEach((id, index) => {
    const at = index * STRIDE;
    const x = geometry[at]!;
    const y = geometry[at + 1]!;
    const first = geometry[at + 2]!;
    const second = geometry[at + 3]!;
    const third = geometry[at + 4]!;
    const fourth = geometry[at + 5]!;
    const opacity = geometry[at + OPACITY]!;
    if (!(opacity > 0) || (kind === 'slice' ? fourth <= third : first <= 0 && second <= 0)) return;
    const fill = fills[index]!;
    const lift = lifts?.[index];
    const isDisc = kind === 'point' && first === second && third * 2 >= first - 1e-9;
    const glow =
      layout.glow > 0.5 && fills.length < MAX_GLOWING_MARKS && kind !== 'cell'
        ? { color: fade(fill, layout.glow * 0.35), radius: 14 }
        : undefined;
    const mark: Mark =
      kind === 'slice'
        ? {
            type: 'arc',
            x,
            y,
            innerRadius: first,
            outerRadius: second,
            startAngle: third,
            endAngle: fourth,
            gap: SLICE_GAP,
            fill,
            depth,
            bevel,
          }
        : {
            type: 'box',
            shape: isDisc ? 'circle' : 'rectangle',
            x,
            y,
            width: first,
            height: second,
            radius: third,
            fill,
            depth,
            bevel,
            glow,
            z: lift,
            shadow: lift ? { color: fade(layout.backdrop, lift), radius: 8 } : undefined,
          };
    items.push({ id: `${chartId}/${id}`, kind, opacity, marks: [mark] });
  });
  return lifts ? items.sort((a, b) => a.marks[0]!.z! - b.marks[0]!.z!) : items;
}

/** The stretches of a trace between its gaps, as far as it is drawn. */
function runsOf({ points, drawnFrom, drawnTo }: Trace): number[][] {
  const [first, last] = [points[0]!, points[points.length - 3]!];
  const left = drawnFrom > 0 ? lerp(first, last, drawnFrom) : -Infinity;
  const right = drawnTo < 1 ? lerp(first, last, drawnTo) : Infinity;
  const runs: number[][] = [[]];
  for (let at = 0; at < points.length && drawnFrom < drawnTo; at += 3) {
    const run = runs.at(-1)!;
    const x = points[at]!;
    if (Number.isNaN(points[at + 1])) {
      if (run.length > 0) runs.push([]);
      continue;
    }
    for (const cut of [left, right]) {
      const share = (cut - points[at - 3]!) / (x - points[at - 3]!);
      if (share > 0 && share < 1 && !Number.isNaN(points[at - 2]))
        run.push(...[0, 1, 2].map((part) => lerp(points[at - 3 + part]!, points[at + part]!, share)));
    }
    if (x >= left && x <= right) run.push(x, points[at + 1]!, points[at + 2]!);
  }
  return runs.filter((run) => run.length > 0);
}

function traceItem(chartId: string, trace: Trace, { glow }: Layout): Item {
  const { color, width, depth } = trace;
  const runs = runsOf(trace);
  const areas = trace.fill > 0 ? runs.filter((run) => run.length > 3) : [];
  const lines = runs.map((run): Mark => {
    const points = run.filter((_, at) => at % 3 < 2);
    if (run.length > 3)
      return {
        type: 'path',
        points,
        stroke: color,
        width,
        depth,
        glow: run.length < MAX_GLOWING_MARKS * 3 && trace.fill === 0 ? glow : 0,
      };
    return {
      type: 'box',
      shape: 'circle',
      x: run[0]!,
      y: run[1]!,
      width: width * 3,
      height: width * 3,
      fill: color,
    };
  });
  const marks = [
    ...areas.map((points): Mark => ({ type: 'area', points, fill: fade(color, trace.fill) })),
    ...lines,
  ];
  return {
    id: `${chartId}/${trace.id}`,
    kind: trace.fill > 0 ? 'area' : 'line',
    opacity: trace.opacity,
    marks,
  };
}

/** A layout's marks, from back to front. */
export function itemsOf(chartId: string, layout: Layout, extras: readonly Guide[]): Item[] {
  const guides = [...layout.guides, ...extras];
  const guideItems = (front: boolean) =>
    guides
      .filter((guide) => (guide.front ?? false) === front)
      .map(({ id, kind, marks, opacity }): Item => ({ id: `${chartId}/${id}`, kind, marks, opacity }));
  // In a stack, each line lies over the area above it.
  const traces = layout.traces.map((trace) => traceItem(chartId, trace, layout));
  if (layout.traces.some(({ fill }) => fill > 0.5)) traces.reverse();
  // What is highlighted or selected lies over what is dimmed.
  traces.sort((a, b) => a.opacity! - b.opacity!);
  return guideItems(false).concat(
    layout.ground?.items(chartId) ?? [],
    ...layout.solids.map((solids) => solidItems(chartId, solids, layout)),
    traces,
    guideItems(true),
  );
}
