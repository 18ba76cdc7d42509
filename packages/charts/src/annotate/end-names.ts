import { measureText, type Mark, type Point } from '@scenewright/marks';
import { spread } from '../blend/spread.ts';
import type { Guide, LayoutContext, Trace } from '../layout/layout.ts';
import { LEGEND_PREFIX } from '../layout/legend.ts';
import type { Body } from './annotations.ts';
import { clamp } from './label-space.ts';
import { boldFont, readable } from './note-style.ts';
import { textBlock } from './text-block.ts';

/** The most of a chart's width that names may take. */
const MAX_SHARE = 0.27;
/** From the data to a name, in ems. */
const GAP = 0.9;

function blocksOf(named: readonly number[], { plot, style, area }: LayoutContext) {
  const font = boldFont(style);
  const room = Math.min(area.width * MAX_SHARE, style.font * 14);
  const mayWrap = named.length * style.font * 2.6 < area.height * 0.7;
  return named.map((series) => {
    const { label } = plot.series[series]!;
    const hasLongWord = label.split(' ').some((word) => measureText(word, font) > room);
    return textBlock(label, font, room, mayWrap && !hasLongWord ? 2 : 1);
  });
}

/** The room that the names of these series need at the right of the data, beyond the usual margin of one em. */
export function endRoomOf(named: readonly number[], context: LayoutContext): number {
  const { area, style } = context;
  const widths = blocksOf(named, context).map(({ width }) => width);
  const isCrowd = (named.length + 3) * style.font * 1.3 > area.height;
  if (isCrowd && named.length > 0) widths.push(measureText(`+ ${named.length} more`, boldFont(style)));
  return widths.length > 0 ? Math.max(...widths) + style.font * GAP : 0;
}

/** Where a line ends, or the middle of a stacked area's end. */
function endOf({ points, fill }: Trace): Point | undefined {
  for (let at = points.length - 3; at >= 0; at -= 3) {
    const y = points[at + 1]!;
    if (!Number.isNaN(y)) return { x: points[at]!, y: fill > 0.5 ? (y + points[at + 2]!) / 2 : y };
  }
  return undefined;
}

/** Names lines and areas at their ends. Names that would touch move apart, each with a leader to its line. */
export function endNames(named: readonly number[], context: LayoutContext, { area, traces }: Body): Guide[] {
  const { plot, style, hidden } = context;
  const blocks = blocksOf(named, context);
  const right = area.x + area.width;
  const all = named.flatMap((series, index) => {
    const { name } = plot.series[series]!;
    const trace = traces.find(({ id }) => id === name);
    // A series that the viewer has switched off keeps its name, which switches it on again.
    const end = hidden.has(name) ? { x: right, y: area.y + area.height } : trace && endOf(trace);
    return end ? { name, series, end, block: blocks[index]! } : [];
  });
  const line = Math.min(...all.map(({ block }) => block.height));
  const [top, bottom] = [area.y - line / 2, area.y + area.height + line / 2];
  // Those that do not fit are counted in a last line.
  const fitting =
    all.length * line > bottom - top ? Math.max(Math.floor((bottom - top) / line) - 1, 0) : all.length;
  const names = all.slice(0, fitting).sort((a, b) => a.end.y - b.end.y);

  let used = 0;
  const before = names.map(({ block }) => (used += block.height) - block.height);
  const spare = bottom - top - used - (fitting < all.length ? line : 0);
  const tops = spread(
    names.map(({ end, block }, at) => end.y - block.height / 2 - before[at]!),
    0,
  ).map((y, at) => clamp(y, top, top + spare) + before[at]!);
  const x = right + style.font * GAP;
  const guides = names.map(({ name, series, end, block }, at): Guide => {
    const middle = tops[at]! + block.height / 2;
    const color = style.colors[series]!;
    const stopsShort = right - end.x > style.font;
    const leader: Mark = {
      type: 'path',
      points: [end.x + 3, end.y, Math.max(right, end.x + 3), end.y, x - 3, middle],
      stroke: color,
      width: 1,
      style: stopsShort ? 'dotted' : 'solid',
      opacity: !hidden.has(name) && (stopsShort || Math.abs(middle - end.y) > 3) ? 0.7 : 0,
    };
    return {
      id: (plot.spec.chart.interactive ? LEGEND_PREFIX : 'name:') + name,
      kind: 'label',
      marks: [leader, ...block.marks({ x, y: tops[at]! }, readable(color, style))],
      opacity: hidden.has(name) ? 0.35 : 1,
      front: true,
    };
  });
  if (fitting === all.length) return guides;
  const more = textBlock(`+ ${all.length - fitting} more`, boldFont(style), endRoomOf(named, context), 1);
  return [
    ...guides,
    { id: 'more', kind: 'note', marks: more.marks({ x, y: bottom - line }, style.muted), front: true },
  ];
}
