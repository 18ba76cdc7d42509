import { fade, mixPaints, type Mark } from '@scenewright/marks';
import { clamp, type Pair } from '../box.ts';
import { ramp, type ThemePaints } from '../paint/paint-state.ts';
import { parallelTo, pointAlong, pointsOf } from './along-line.ts';
import { blockIn, chipMarks, lineIn, type PaintedParts } from './painted-parts.ts';
import { MARKER_SIZE } from './placed-annotations.ts';
import type { TraceState } from './trace-state.ts';

const LINE_WIDTH = 0.13;
const REQUEST_SIZE = 0.55;
const WHITE = 0xffffffff;

/** What a trace draws. */
export interface TraceMarks {
  /** Lines along edges and rings round nodes, by that part's id. They go between its outline and its text. */
  readonly onParts: readonly (readonly [id: string, mark: Mark])[];
  /** The request itself, and the numbers. */
  readonly onTop: readonly Mark[];
}

/** A hop's number: an outline until the request sets out on that hop, and then filled. */
export function numberMarks(
  trace: TraceState,
  hop: number,
  at: Pair,
  size: number,
  paints: ThemePaints,
  z?: number,
): Mark[] {
  const reached = ramp(trace.position - hop, 0, 0.25);
  const fill = mixPaints(paints.background, trace.color, reached);
  const ink = reached < 0.5 ? paints.text : paints.background;
  return chipMarks(String(hop + 1), at, { height: size, fill, ink, stroke: trace.color, z });
}

/** The node where the request is has a ring, which passes on with it. */
function ringMarks(
  { hops, position, color, opacity: shown }: TraceState,
  parts: PaintedParts,
): [string, Mark][] {
  const strengths = new Map<string | undefined, number>();
  [hops[0]!.from, ...hops.map(({ to }) => to)].forEach((id, visit) => {
    const strength = 1 - ramp(Math.abs(position - visit), 0.05, 0.45);
    strengths.set(id, Math.max(strength, strengths.get(id) ?? 0));
  });
  return [...strengths].flatMap(([id, opacity]): [string, Mark][] => {
    const block = blockIn(parts, id);
    if (!block || opacity <= 0) return [];
    const { x, y, z, width, height, shape, radius } = block;
    const ring = {
      type: 'box',
      x,
      y,
      z,
      width,
      height,
      shape,
      radius,
      stroke: color,
      strokeWidth: 0.11,
    } as const;
    return [[id!, { ...ring, opacity: opacity * shown }]];
  });
}

export function paintTrace(trace: TraceState, parts: PaintedParts, paints: ThemePaints): TraceMarks {
  const { hops, position, color, opacity } = trace;
  const onEdges: [string, Mark][] = [];
  const request: Mark[] = [];
  const numbers: Mark[] = [];
  const insideGroups = new Map<string | undefined, number>();

  hops.forEach((hop, index) => {
    const edge = lineIn(parts, hop.edge);
    if (!edge) {
      // The numbers of hops inside a collapsed group line up on its upper side.
      const card = hop.from === hop.to ? blockIn(parts, hop.to) : undefined;
      if (!card) return;
      const before = insideGroups.get(hop.to) ?? 0;
      insideGroups.set(hop.to, before + 1);
      const at: Pair = [
        card.x - card.width / 2 + (before + 0.7) * MARKER_SIZE * 1.05,
        card.y - card.height / 2 - 0.12,
      ];
      numbers.push(...numberMarks(trace, index, at, MARKER_SIZE, paints, card.z));
      return;
    }
    const { z, cornerRadius } = edge;
    const along = pointsOf(edge.points);
    const beside = parallelTo(along, hop.lane);
    const line = hop.backwards ? beside.toReversed() : beside;
    const drawn = ramp(position - index, 0, 1);
    const path = {
      type: 'path',
      points: line.flat(),
      z,
      cornerRadius,
      stroke: color,
      style: hop.backwards ? 'dashed' : 'solid',
      arrowEnd: 'filled',
    } as const;
    const width = hop.backwards ? LINE_WIDTH * 0.65 : LINE_WIDTH;
    if (drawn < 1) {
      const ahead = opacity * 0.55 * (1 - ramp(drawn, 0.6, 1));
      onEdges.push([hop.edge!, { ...path, width: width * 0.6, arrowSize: 0.37, opacity: ahead }]);
    }
    if (drawn > 0) {
      const arrowEnd = drawn > 0.9 ? 'filled' : 'none';
      onEdges.push([hop.edge!, { ...path, width, arrowSize: 0.46, arrowEnd, drawn, opacity }]);
    }
    const size = REQUEST_SIZE * clamp(Math.min(drawn, 1 - drawn) * 12, 0, 1);
    if (size > 0) {
      const [x, y] = pointAlong(line, drawn);
      const disc = { type: 'box', shape: 'circle', x, y, z, width: size, height: size } as const;
      const glow = { color: fade(color, 0.9), radius: size * 1.4 };
      request.push({ ...disc, fill: WHITE, stroke: color, strokeWidth: size * 0.24, glow });
    }
    numbers.push(...numberMarks(trace, index, pointAlong(along, ...hop.marker), MARKER_SIZE, paints, z));
  });
  return { onParts: [...onEdges, ...ringMarks(trace, parts)], onTop: [...request, ...numbers] };
}
