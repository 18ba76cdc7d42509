import { measureText, truncateText, type Mark, type Rect } from '@scenewright/marks';
import { formatCompact } from '../plot/formats.ts';
import { isRound, type Plot } from '../plot/plot.ts';
import type { Guide, Style } from './layout.ts';
import { extentOf } from './style.ts';

/** One thing in a legend, which can be drawn at any place. `y` is its middle. */
interface Entry {
  readonly id: string;
  readonly kind: string;
  readonly width: number;
  readonly opacity?: number;
  marks(x: number, y: number): Mark[];
}

/** What the colour ramp stands for, in a chart that has one. */
export interface Ramp {
  readonly label: string;
  readonly extent: readonly [number, number];
  readonly format: (value: number) => string;
}

const MAX_ROWS = 4;
const RAMP_CELLS = 32;

export const LEGEND_PREFIX = 'legend:';

function note(id: string, text: string, { font: size, muted }: Style): Entry {
  const marks = (x: number, y: number): Mark[] => [
    { type: 'text', text, x, y, size, anchor: 'start', fill: muted },
  ];
  return { id, kind: 'note', width: measureText(text, { size }), marks };
}

function seriesEntries(
  { series, annotations }: Plot,
  style: Style,
  hidden: ReadonlySet<string>,
  room: number,
): Entry[] {
  const size = style.font;
  return series.flatMap(({ name, label }, index): Entry | [] => {
    if (annotations?.isListed(index) === false) return [];
    const text = truncateText(label, { size }, room - size * 1.3);
    const swatch = {
      type: 'box',
      width: size * 0.85,
      height: size * 0.85,
      radius: size * 0.5 * style.roundness,
    } as const;
    return {
      id: LEGEND_PREFIX + name,
      kind: 'legend',
      width: size * 1.3 + measureText(text, { size }),
      opacity: hidden.has(name) ? 0.35 : 1,
      marks: (x, y) => [
        { ...swatch, x: x + swatch.width / 2, y, fill: style.colors[index] },
        { type: 'text', text, x: x + size * 1.3, y, size, anchor: 'start', fill: style.text },
      ],
    };
  });
}

function rampEntry({ extent, format }: Ramp, style: Style): Entry {
  const size = style.font;
  const [low, high] = extent.map((value) => note('', format(value), style)) as [Entry, Entry];
  const cell = (size * 8) / RAMP_CELLS;
  const start = low.width + size / 2;
  return {
    id: 'ramp',
    kind: 'ramp',
    width: start + size * 8.5 + high.width,
    marks: (x, y) => [
      ...Array.from({ length: RAMP_CELLS }, (_, index): Mark => {
        const fill = style.ramp[Math.round((index / (RAMP_CELLS - 1)) * (style.ramp.length - 1))];
        // Each overlaps the next, so that no seam shows.
        return {
          type: 'box',
          x: x + start + (index + 0.5) * cell,
          y,
          width: cell + 2,
          height: size * 0.7,
          fill,
        };
      }),
      ...low.marks(x, y),
      ...high.marks(x + start + size * 8.5, y),
    ],
  };
}

export function rampOf(plot: Plot, values: Float64Array): Ramp | undefined {
  const { color, measures, spec } = plot;
  const isHeatmap = spec.chart.type === 'heatmap';
  if (!isHeatmap && (!color || color.scale === 'band')) return undefined;
  const extent = extentOf(isHeatmap ? values : color!.values);
  const short = (value: number) => formatCompact(+value.toPrecision(3));
  return {
    extent,
    label: isHeatmap ? measures[0]!.label : color!.field,
    format: isHeatmap ? (plot.spec.data.normalize ? plot.formatValue : short) : color!.format,
  };
}

/** Entries in rows. Those past the last row give way to a count of them. */
function flow(
  entries: readonly Entry[],
  width: number,
  maxRows: number,
  gap: number,
  style: Style,
): Entry[][] {
  const rows: Entry[][] = [];
  let used = Infinity;
  for (const entry of entries) {
    if (used + entry.width > width) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)!.push(entry);
    used += entry.width + gap;
  }
  if (rows.length <= maxRows) return rows;
  const shown = rows.slice(0, maxRows - 1);
  return [...shown, [note('more', `+ ${entries.length - shown.flat().length} more`, style)]];
}

/** Lays out the legend at one side of `outer`, and gives what is left. */
export function layOutLegend(
  plot: Plot,
  ramp: Ramp | undefined,
  hidden: ReadonlySet<string>,
  outer: Rect,
  style: Style,
) {
  const { spec, series } = plot;
  const size = style.font;
  const round = isRound(spec);
  const given = spec.legend?.position;
  const position =
    given && given !== 'end' ? given : !round ? 'top' : outer.width > outer.height * 1.2 ? 'right' : 'bottom';
  const beside = position === 'left' || position === 'right';
  const room = beside ? outer.width * 0.4 : outer.width;
  const listsSeries = !ramp && (spec.legend !== undefined || series.length > 1 || round);
  const entries = [
    ...(listsSeries ? seriesEntries(plot, style, hidden, room) : []),
    ...(ramp && !Number.isNaN(ramp.extent[0])
      ? [note('ramp-title', truncateText(ramp.label, { size }, room), style), rampEntry(ramp, style)]
      : []),
  ];
  if (spec.legend?.visible === false || entries.length === 0) return { guides: [], rest: outer };

  const line = size * 1.75;
  const gap = size * 1.3;
  const maxRows = Math.max(
    Math.floor(beside ? outer.height / line : Math.min((outer.height * 0.35) / line, MAX_ROWS)),
    2,
  );
  const rows = flow(entries, beside ? 0 : room, maxRows, gap, style);
  const widths = rows.map((row) => row.reduce((sum, { width }) => sum + width + gap, -gap));
  const [width, height] = [Math.max(...widths), rows.length * line];

  // A pie is round, so it and its legend close up in the middle.
  const taken = beside ? width + size * 2 : height + size * 0.5;
  const spare = !round
    ? 0
    : Math.max(beside ? outer.width - taken - outer.height : outer.height - taken - outer.width, 0) / 2;
  const before = spare + (position === 'left' || position === 'top' ? taken : 0);
  const rest = beside
    ? { ...outer, x: outer.x + before, width: outer.width - taken - 2 * spare }
    : { ...outer, y: outer.y + before, height: outer.height - taken - 2 * spare };
  const top = beside
    ? (outer.height - height) / 2
    : position === 'top'
      ? spare
      : outer.height - spare - height;
  const guides = rows.flatMap((row, index) => {
    const centred = round || position === 'bottom' ? (outer.width - widths[index]!) / 2 : 0;
    let x = outer.x + (!beside ? centred : position === 'left' ? spare : outer.width - spare - width);
    return row.map((entry): Guide => {
      const marks = entry.marks(x, outer.y + top + (index + 0.5) * line);
      x += entry.width + gap;
      return { id: entry.id, kind: entry.kind, opacity: entry.opacity ?? 1, marks, front: true };
    });
  });
  return { guides, rest };
}
