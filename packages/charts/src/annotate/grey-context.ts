import { getOrCreate } from '../get-or-create.ts';
import {
  OPACITY,
  STRIDE,
  type Guide,
  type LayoutContext,
  type Solids,
  type Trace,
} from '../layout/layout.ts';
import { highlightOf } from '../plot/emphasis.ts';
import { isRound, seriesOf, type Plot, type Series } from '../plot/plot.ts';
import type { Body } from './annotations.ts';
import { datumsOf } from './solid-of.ts';

/** Among more series than a palette has colours, two that are highlighted could have the same. */
const PALETTE_LENGTH = 10;
const CONTEXT_OPACITY = 0.4;

/** The indices of the series that have a highlighted datum. `undefined` where nothing turns grey. */
export function stressedSeriesOf(plot: Plot): ReadonlySet<number> | undefined {
  const chosen = highlightOf(plot);
  // Only colour tells slices apart, and a cell's colour is its value, so those are dimmed instead.
  if (!chosen || isRound(plot.spec) || plot.y || plot.form?.keepsColors) return undefined;
  const stressed = new Set<number>();
  chosen.forEach((is, datum) => is && stressed.add(seriesOf(plot, datum)));
  return stressed;
}

const highlightShades = new WeakMap<object, Map<string, number>>();

/** In a crowd, highlighted series take the palette from its start. `chart` is shared by all of a chart's scenes. */
export function withHighlightShades(
  plot: Plot,
  stressed: ReadonlySet<number>,
  chart: object,
): readonly Series[] {
  if (plot.series.length <= PALETTE_LENGTH || stressed.size > PALETTE_LENGTH) return plot.series;
  const shades = getOrCreate(highlightShades, chart, () => new Map<string, number>());
  const own = plot.series.filter((_, index) => stressed.has(index));
  const order = plot.spec.chart.highlight!.map(String);
  for (const { name } of own.sort((a, b) => order.indexOf(a.label) - order.indexOf(b.label)))
    getOrCreate(shades, name, () => shades.size);
  return plot.series.map((series, index) =>
    stressed.has(index) ? { ...series, shade: shades.get(series.name)! } : series,
  );
}

/** Turns what is not highlighted grey. A series that is highlighted in part keeps its colour, dimmed. */
export function greyContext(
  stressed: ReadonlySet<number>,
  { plot, style, emphasized }: LayoutContext,
  body: Body,
): Body {
  const chosen = highlightOf(plot)!;
  // While the viewer selects, the selection decides what is dimmed.
  const isSelecting = emphasized !== chosen;
  const grey = style.line;
  const names = new Set(Array.from(stressed, (index) => plot.series[index]!.name));

  function greySolids(solids: Solids): Solids {
    const [fills, geometry] = [solids.fills.slice(), solids.geometry.slice()];
    const keepsSeries = solids.kind === 'bar' && plot.split;
    datumsOf(solids).forEach((datum, index) => {
      if (chosen[datum] || (keepsSeries && stressed.has(seriesOf(plot, datum)))) return;
      fills[index] = grey;
      const at = index * STRIDE + OPACITY;
      if (!isSelecting && geometry[at]! > 0) geometry[at] = CONTEXT_OPACITY;
    });
    return { ...solids, fills, geometry };
  }

  // The more lines there are, the fainter, or together they would be a solid mass.
  const lineOpacity = Math.max(Math.min(2.2 / Math.sqrt(body.traces.length), 0.55), 0.16);
  function greyTrace(trace: Trace): Trace {
    if (names.has(trace.partOf ?? trace.id)) return trace;
    const opacity = isSelecting ? trace.opacity : trace.fill > 0 ? CONTEXT_OPACITY : lineOpacity;
    return { ...trace, color: grey, opacity, width: Math.min(trace.width, style.font * 0.09) };
  }

  // The values of grey bars must still be legible.
  const greyLabel = (guide: Guide): Guide =>
    guide.kind === 'label' && (guide.opacity ?? 1) < 1 && !isSelecting
      ? {
          ...guide,
          opacity: 1,
          marks: guide.marks.map((mark) => (mark.type === 'text' ? { ...mark, fill: style.muted } : mark)),
        }
      : guide;

  return {
    ...body,
    guides: body.guides.map(greyLabel),
    solids: body.solids.map(greySolids),
    traces: body.traces.map(greyTrace),
  };
}
