import { measureText, truncateText, type Mark } from '@scenewright/marks';
import type { Guide, LayoutContext } from '../layout/layout.ts';
import { formatCompact } from '../plot/formats.ts';
import type { Body } from './annotations.ts';
import { cheapest, grow, type LabelSpace } from './label-space.ts';
import { boldFont, plainFont } from './note-style.ts';
import { solidOf } from './solid-of.ts';

/** The corners of the chart and then places along its sides, as shares of its width and height. */
const SPOTS = [
  [1, 1],
  [1, 0],
  [0, 0],
  [0, 1],
  [1, 0.5],
  [0, 0.5],
  [0.5, 1],
  [0.5, 0],
] as const;

/** The largest of 1, 2 or 5 times a power of ten that is at most `value`. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((digit) => digit * power <= value) ?? 1);
}

/** Nested circles that say what the points' areas stand for, in the emptiest corner of the chart. */
export function sizeKey({ plot, style, anchors }: LayoutContext, body: Body, space: LabelSpace): Guide[] {
  const { sizes, groupCount, values, spec } = plot;
  if (!sizes || spec.legend?.visible === false) return [];
  const sizeOf = (datum: number) => (Number.isNaN(anchors[datum * 2]) ? 0 : sizes[datum % groupCount]! || 0);
  const largest = values.reduce((best, _, datum) => (sizeOf(datum) > sizeOf(best) ? datum : best), 0);
  const [most, widest] = [sizeOf(largest), solidOf(body, largest)?.box.width];
  if (!(most > 0) || !widest) return [];

  const font = { ...plainFont(style), size: style.font * 0.92 };
  const circles = [1, 0.3, 0.06]
    .map((share) => roundDown(most * share))
    .map((value) => ({ text: formatCompact(value), diameter: widest * Math.sqrt(value / most) }))
    .filter(({ diameter }, index) => index === 0 || diameter >= 5);
  const { diameter: across } = circles[0]!;
  const line = font.size * 1.15;
  const title = truncateText(spec.chart.sizeField!, boldFont(style), body.area.width / 3);
  const labelWidth = Math.max(...circles.map(({ text }) => measureText(text, font)));
  const width = Math.max(across + font.size + labelWidth, measureText(title, boldFont(style)));
  const drop = Math.max(across, (circles.length - 0.5) * line);
  const height = line * 2 + drop;
  const room = grow(body.area, -6);
  const places = SPOTS.map(([right, down]) => ({
    box: {
      x: room.x + (room.width - width) * right,
      y: room.y + (room.height - height) * down,
      width,
      height,
    },
  }));
  const { box } =
    cheapest(places, space, (place, rank) => rank + space.inkUnder(grow(place.box, 4))) ?? places[0]!;

  const [centre, foot] = [box.x + across / 2, box.y + height];
  const labelX = box.x + across + font.size;
  let labelY = box.y + line;
  const marks = circles.flatMap(({ text, diameter }, index): Mark[] => {
    labelY = Math.max(Math.min(foot - diameter, foot - (circles.length - index - 0.5) * line), labelY + line);
    return [
      {
        type: 'box',
        shape: 'circle',
        x: centre,
        y: foot - diameter / 2,
        width: diameter,
        height: diameter,
        stroke: style.line,
        strokeWidth: 1,
      },
      {
        type: 'path',
        points: [centre, foot - diameter, box.x + across, foot - diameter, labelX - 3, labelY],
        stroke: style.line,
        width: 0.6,
      },
      { type: 'text', text, ...font, x: labelX, y: labelY, anchor: 'start', fill: style.muted },
    ];
  });
  const heading: Mark = {
    type: 'text',
    text: title,
    ...boldFont(style),
    x: box.x,
    y: box.y + line / 2,
    anchor: 'start',
    fill: style.muted,
  };
  space.take(box);
  return [{ id: 'size', kind: 'size-key', marks: [heading, ...marks], front: true }];
}
