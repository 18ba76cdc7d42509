import { fade, type Rect } from '@scenewright/marks';
import type { FieldValue } from '../kinds.ts';
import { encodeValue } from '../plot/conditions.ts';
import type { ViewerState } from '../plot/emphasis.ts';
import type { Plot } from '../plot/plot.ts';
import type { Guide, Layout, Style } from './layout.ts';

/** The rectangle of a selected range, on whichever axes are continuous. */
export function brushOf(
  plot: Plot,
  { selection }: ViewerState,
  area: Rect,
  scales: Layout['scales'],
  style: Style,
): Guide[] {
  const spans = { x: [area.x, area.x + area.width], y: [area.y, area.y + area.height] };
  const { orientation } = plot.spec.chart;
  let brushed = false;
  for (const { field, test } of selection) {
    if (Array.isArray(test)) continue;
    const onX = field === plot.x.field;
    const side = onX === (orientation === 'horizontal') ? 'y' : 'x';
    const column = onX ? plot.x.column : plot.measures[0]!.column;
    const scale = scales[side];
    if (!column || !scale || scale.name === 'band') continue;
    const [low, high] = spans[side] as [number, number];
    const ends = Object.values(test) as FieldValue[];
    spans[side] = ends.map((end) => Math.min(Math.max(scale.place(encodeValue(column, end)), low), high));
    brushed = true;
  }
  if (!brushed) return [];
  const [[left = 0, right = 0], [top = 0, bottom = 0]] = [spans.x, spans.y];
  const box = {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: Math.abs(right - left),
    height: Math.abs(bottom - top),
  };
  const appearance = {
    fill: fade(style.accent, 0.1),
    stroke: fade(style.accent, 0.8),
    strokeWidth: 1,
    radius: 3,
  };
  return [{ id: 'brush:', kind: 'brush', marks: [{ type: 'box', ...box, ...appearance }] }];
}
