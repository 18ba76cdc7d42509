import { measureText, truncateText, type Mark, type Paint, type Rect } from '@scenewright/marks';
import type { Guide, Style } from '../layout/layout.ts';
import { formatCompact } from '../plot/formats.ts';
import type { Plot } from '../plot/plot.ts';
import type { ColorScale } from './color-scale.ts';

const NO_DATA = 'No data';

/** The height of a key, in sizes of its text. */
export const KEY_HEIGHT = 4.6;

/** A title over a bar of colours, with values under it and, if `blank` is given, a swatch for "No data". */
export function colorKeyOf(
  plot: Plot,
  scale: ColorScale,
  blank: Paint | undefined,
  room: Rect,
  style: Style,
): Guide[] {
  const { font: size, text: ink, muted } = style;
  const blankWidth = blank === undefined ? 0 : measureText(NO_DATA, { size }) + size * 1.5;
  const width = Math.max(Math.min(size * 22, room.width - blankWidth), 1);
  const [y, height] = [room.y + size * 1.95, size * 0.75];
  const label = { type: 'text', size, y: y + size * 1.2, fill: muted } as const;
  const cell = width / scale.colors.length;
  // Each reaches under the next, so that no seam shows.
  const bar = scale.colors.map((fill, index, { length }): Mark => {
    const reach = index < length - 1 ? cell + Math.min(cell, 2) : cell;
    return { type: 'box', x: room.x + index * cell + reach / 2, y, width: reach, height, fill };
  });

  const format =
    plot.spec.y.format === undefined ? (value: number) => formatCompact(value) : plot.formatValue;
  let taken = -Infinity;
  const ticks = scale.ticks(width / size / 4.5).flatMap(({ value, share }): Guide[] => {
    const text = format(value);
    const half = measureText(text, { size }) / 2;
    const at = room.x + share * width;
    const x = Math.max(Math.min(at, room.x + width + size / 2 - half), room.x + half);
    if (x - half < taken + size / 3) return [];
    taken = x + half;
    const points = [at, y + height / 2, at, y + height / 2 + size * 0.25];
    const marks = [{ ...label, text, x }, { type: 'path', points, stroke: muted, width: 1 } as const];
    return [{ id: `key:${bar.length}:${value}`, kind: 'key', marks, front: true }];
  });

  const font = { size, weight: 600 } as const;
  const text = truncateText(
    plot.spec.series[0]?.label ?? plot.spec.y.label ?? plot.measures[0]!.label,
    font,
    room.width,
  );
  const title: Mark = {
    type: 'text',
    text,
    ...font,
    x: room.x,
    y: room.y + size * 0.6,
    anchor: 'start',
    fill: ink,
  };
  const guides: Guide[] = [
    { id: 'key:title', kind: 'note', marks: [title], front: true },
    { id: `key:ramp:${bar.length}`, kind: 'ramp', marks: bar, front: true },
    ...ticks,
  ];
  if (blank === undefined) return guides;
  const x = room.x + width + size * 0.75 + blankWidth / 2;
  const swatch: Mark = { type: 'box', x, y, width: size * 2, height, fill: blank };
  return [
    ...guides,
    { id: 'key:none', kind: 'key', marks: [swatch, { ...label, text: NO_DATA, x }], front: true },
  ];
}
