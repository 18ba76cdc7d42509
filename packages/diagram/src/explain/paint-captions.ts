import type { Viewport } from '@scenewright/core';
import { LINE_HEIGHT, measureText, mixPaints, wrapText, type Mark } from '@scenewright/marks';
import { clamp, type Box, type Pair } from '../box.ts';
import { ramp, type ThemePaints } from '../paint/paint-state.ts';
import { LABEL_SIZE } from '../text/content.ts';
import { numberMarks } from './paint-trace.ts';
import type { TraceState } from './trace-state.ts';

/** One hop's caption, from the top left of all of them. */
interface Caption {
  readonly trace: TraceState;
  readonly hop: number;
  readonly lines: readonly string[];
  readonly x: number;
  readonly y: number;
}

/** The captions of one scene's traces. Lengths are in CSS pixels. */
export interface Captions {
  readonly all: readonly Caption[];
  readonly size: number;
  readonly height: number;
  /** They would crowd the diagram out, so each shows in turn in one place. */
  readonly inTurn: boolean;
}

/** In ems: a number's diameter, from its left to its text, and the gaps between captions and above them. */
const DISC = 1.4;
const INDENT = 1.85;
const GAP: Pair = [1.5, 0.5];
const MARGIN = 0.9;
/** The most of the region's height that captions take. */
const MAX_SHARE = 0.3;
/** Beside large nodes, captions grow to this share of the nodes' text, and by this factor at most. */
const OF_NODE_TEXT = 0.7;
const MAX_GROWTH = 1.5;

/** Sets captions in one centred row if they fit, and otherwise in as many even columns as do, read downwards. */
function setCaptions(traces: readonly TraceState[], region: Viewport, size: number): Captions {
  const font = { size };
  const entries = traces.flatMap((trace) =>
    trace.labels.flatMap((label, hop) => {
      if (label.trim() === '') return [];
      const lines = wrapText(
        label,
        font,
        Math.max(Math.min(region.width - INDENT * size, 34 * size), 4 * size),
      );
      const width = INDENT * size + Math.max(...lines.map((line) => measureText(line, font)));
      return { trace, hop, lines, width, height: (lines.length * LINE_HEIGHT + GAP[1]) * size };
    }),
  );
  if (entries.length === 0) return { all: [], size, height: 0, inTurn: false };
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

  for (let rows = 1; ; rows++) {
    const columns = Array.from({ length: Math.ceil(entries.length / rows) }, (_, at) =>
      entries.slice(at * rows, (at + 1) * rows),
    );
    const widths = columns.map((column) => Math.max(...column.map(({ width }) => width)) + GAP[0] * size);
    const width = sum(widths) - GAP[0] * size;
    if (width > region.width && columns.length > 1) continue;
    const heightOf = (column: typeof entries) => sum(column.map(({ height }) => height));
    const height = Math.max(...columns.map(heightOf)) + MARGIN * size;
    if (height > region.height * MAX_SHARE) {
      const all = entries.map((entry) => ({ ...entry, x: -entry.width / 2, y: MARGIN * size }));
      return {
        all,
        size,
        height: Math.max(...entries.map((entry) => entry.height)) + MARGIN * size,
        inTurn: true,
      };
    }
    const all = columns.flatMap((column, at) =>
      column.map((entry, row) => ({
        ...entry,
        x: sum(widths.slice(0, at)) - width / 2,
        y: MARGIN * size + heightOf(column.slice(0, row)),
      })),
    );
    return { all, size, height, inTurn: false };
  }
}

/** Sets captions at a size that suits the viewport, or larger under a diagram whose bounds make its own text large. */
export function layOutCaptions(
  traces: readonly TraceState[],
  [, , width, height]: Box,
  region: Viewport,
  viewport: Viewport,
): Captions {
  const usual = clamp(Math.sqrt(viewport.width * viewport.height) / 56, 13, 34);
  const nodeText = LABEL_SIZE * Math.min(region.width / width, region.height / height);
  const size = clamp(nodeText * OF_NODE_TEXT, usual, usual * MAX_GROWTH);
  const grown = setCaptions(traces, region, size);
  return grown.inTurn && size > usual ? setCaptions(traces, region, usual) : grown;
}

/** A trace's captions, under `top`, the middle of the diagram's lower side. `pixel` is in diagram units. */
export function paintCaptions(
  { all, size, inTurn }: Captions,
  trace: TraceState,
  top: Pair,
  pixel: number,
  paints: ThemePaints,
): Mark[] {
  const current = all.findLast(({ trace: { position }, hop }) => position > hop) ?? all[0];
  const em = size * pixel;
  return all
    .filter((caption) => caption.trace === trace && (!inTurn || caption === current))
    .flatMap(({ hop, lines, ...at }) => {
      const [x, y] = [top[0] + at.x * pixel, top[1] + at.y * pixel + (DISC / 2) * em];
      const fill = mixPaints(paints.mutedText, paints.text, ramp(trace.position - hop, 0, 0.25));
      const text = { type: 'text', x: x + INDENT * em, size: em, anchor: 'start', fill } as const;
      return [
        ...numberMarks(trace, hop, [x + (DISC / 2) * em, y], DISC * em, paints),
        ...lines.map((line, row) => ({ ...text, text: line, y: y + row * LINE_HEIGHT * em })),
      ];
    });
}
