import type { Viewport } from '@scenewright/core';
import { measureText, type Rect, type Theme } from '@scenewright/marks';
import { highlightOf, selectedIn, valuesIn, type ViewerState } from '../plot/emphasis.ts';
import { isRound, type Plot } from '../plot/plot.ts';
import { layOutAxes } from './axes.ts';
import { barLabelFormat, layOutBars } from './bars.ts';
import { layOutCells } from './cells.ts';
import type { DataMarks, Guide, Layout, RestingLayout, LayoutContext } from './layout.ts';
import { layOutLegend, rampOf, type Ramp } from './legend.ts';
import { layOutPoints } from './points.ts';
import { dimensionAxis, valueAxis } from './scales.ts';
import { roundCharts } from '../load-round-charts.ts';
import { spansOf } from './stack.ts';
import { styleOf } from './style.ts';
import { layOutTraces } from './traces.ts';

/** Everything besides its plot that a chart's layout follows from. */
export interface LayoutInputs {
  readonly size: Viewport;
  readonly viewport: Viewport;
  readonly theme: Theme;
  readonly viewerState: ViewerState;
}

const MARGIN = 2;

/** Room at the right for the labels of horizontal bars. */
function labelRoom({ plot, style }: LayoutContext): number {
  const format = barLabelFormat(plot);
  const widths = format
    ? Array.from(plot.values, (value) => measureText(format(value || 0), { size: style.font, weight: 600 }))
    : [];
  return Math.max(0, ...widths);
}

/** `context.area` is all the room that there is for the axes and the data. */
export function layOutDataMarks(
  context: LayoutContext,
  ramp: Ramp | undefined,
): DataMarks & Pick<Layout, 'area' | 'scales'> {
  const { plot, values, style, area: outer } = context;
  const { type, orientation } = plot.spec.chart;
  if (isRound(plot.spec)) return { ...roundCharts().layOutSlices(context), area: outer, scales: {} };

  const spans = spansOf(plot, values);
  const first = dimensionAxis(plot, plot.x, 'x');
  // Points stay where they are under a filter, so that one sees which are left.
  const second = plot.y
    ? dimensionAxis(plot, plot.y, 'y')
    : valueAxis(plot, type === 'scatter' ? plot.values : spans.ends);
  const flat = orientation === 'horizontal';
  const axes = flat
    ? layOutAxes(second, first, outer, style, labelRoom(context))
    : layOutAxes(first, second, outer, style, plot.annotations?.endRoom(context) ?? 0);
  const inner = { ...context, area: axes.area };
  const { x, y } = axes.scales;
  let body: DataMarks;
  if (type === 'bar') body = flat ? layOutBars(inner, spans, y, x) : layOutBars(inner, spans, x, y);
  else if (type === 'scatter') body = layOutPoints(inner, x, y, ramp);
  else if (type === 'heatmap') body = layOutCells(inner, x, y, ramp!);
  else body = layOutTraces(inner, spans, x, y);
  return { ...axes, ...body, guides: [...axes.guides, ...body.guides] };
}

function emptyNote({ anchors, style }: LayoutContext, { x, y, width, height }: Rect): Guide[] {
  if (anchors.some((at, index) => index % 2 === 1 && !Number.isNaN(at))) return [];
  const note = {
    type: 'text',
    text: 'No data',
    x: x + width / 2,
    y: y + height / 2,
    size: style.font * 1.2,
    fill: style.muted,
  } as const;
  return [{ id: 'empty:', kind: 'note', marks: [note], front: true }];
}

/** Where everything in a chart is, at rest. */
export function layOutChart(plot: Plot, { size, viewport, theme, viewerState }: LayoutInputs): RestingLayout {
  const { annotations } = plot;
  const plain = styleOf(plot, theme, viewport);
  const style = annotations?.restyle(plain) ?? plain;
  const values = valuesIn(plot, viewerState);
  const ramp = rampOf(plot, values);
  const whole = { x: MARGIN, y: MARGIN, width: size.width - 2 * MARGIN, height: size.height - 2 * MARGIN };
  const headings = annotations?.layOutHeadings(whole, style) ?? { guides: [], rest: whole };
  const legend = layOutLegend(plot, ramp, viewerState.hidden, headings.rest, style);
  const context: LayoutContext = {
    plot,
    values,
    style,
    area: legend.rest,
    anchors: new Float64Array(values.length * 2).fill(NaN),
    depth: (plot.spec.chart.bounds.depth * Math.min(size.width, size.height)) / 10,
    hidden: viewerState.hidden,
    emphasized: selectedIn(plot, values, viewerState) ?? highlightOf(plot),
  };
  const drawn = plot.form?.layOut(context, ramp) ?? layOutDataMarks(context, ramp);
  // Small multiples have annotated each of their panels.
  const body = plot.facet ? drawn : (annotations?.annotate(context, drawn) ?? drawn);
  const guides = [...body.guides, ...headings.guides, ...legend.guides, ...emptyNote(context, body.area)];
  const finish = { bevel: theme.bevel, glow: theme.glow, backdrop: style.background };
  const stacked = plot.spec.chart.stacked && plot.split;
  return { ...body, ...finish, stacked, guides, size, plot, values, style, anchors: context.anchors };
}
