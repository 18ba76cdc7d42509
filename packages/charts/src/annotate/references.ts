import { fade, type BoxMark, type Mark, type Paint, type Rect } from '@scenewright/marks';
import type { Direction, Guide, Scale, Style } from '../layout/layout.ts';
import type { Body } from './annotations.ts';
import { backingOf, cheapest, clamp, moveInside, type LabelSpace } from './label-space.ts';
import { boldFont, paintOr, readable } from './note-style.ts';
import type { Band, Line } from './read-notes.ts';
import { slide } from './slide.ts';
import { textBlock, type TextBlock } from './text-block.ts';

/** Between a line and its label. */
const GAP = 4;
/** The places that a label tries along its line or band, as shares of the length. */
const STOPS = [0, 1, 0.1, 0.9, 0.2, 0.8, 0.3, 0.7, 0.4, 0.6, 0.5];

/** Where a value is on a scale, cut off at the ends of `area`. */
function pixelOf(scale: Scale, value: number, along: Direction, area: Rect): number {
  const pixel = scale.place(
    scale.name === 'log' ? Math.max(value, Number.MIN_VALUE) : clamp(value, -1e300, 1e300),
  );
  return clamp(pixel, area[along], area[along] + (along === 'x' ? area.width : area.height));
}

/** The two ends of a reference line. */
export function endsOfLine({ axis: { along }, value }: Line, { area, scales }: Body) {
  const at = scales[along]!.place(value);
  const { x, y, width, height } = area;
  return along === 'x'
    ? ([
        { x: at, y },
        { x: at, y: y + height },
      ] as const)
    : ([
        { x, y: at },
        { x: x + width, y: at },
      ] as const);
}

/** A label beside a line or in a band. `offsets` gives its top or left across that, from the best to the worst. */
function labelMarks(
  text: string | undefined,
  along: Direction,
  offsets: (length: number) => number[],
  fill: Paint,
  area: Rect,
  space: LabelSpace,
  style: Style,
): Mark[] {
  if (!text) return [];
  const widths = along === 'x' ? [14, 8] : [30, 14];
  const blocks = widths.map((ems) =>
    textBlock(text, boldFont(style), Math.min(style.font * ems, area.width * 0.9), 4),
  );
  const placesOf = (block: TextBlock, narrowed: number) =>
    offsets(along === 'x' ? block.width : block.height).flatMap((offset, side) =>
      STOPS.map((stop, rank) => {
        const { width, height } = block;
        const box =
          along === 'x'
            ? { x: offset, y: area.y + 2 + stop * (area.height - height - 4), width, height }
            : { x: area.x + GAP + (1 - stop) * (area.width - width - 2 * GAP), y: offset, width, height };
        return { box, block, cost: (along === 'x' ? stop * 12 : rank * 0.6) + side * 1.5 + narrowed * 3 };
      }),
    );
  const places = blocks.flatMap(placesOf);
  const { box, block } = cheapest(places, space, ({ box, cost }) => cost + space.inkUnder(box)) ?? {
    ...places[0]!,
    box: moveInside(places[0]!.box, space.bounds),
  };
  space.take(box);
  return [backingOf(box, space, style), ...block.marks(box, fill)];
}

export function lineGuide(line: Line, body: Body, space: LabelSpace, style: Style): Guide {
  const { id, axis, props } = line;
  const [start, end] = endsOfLine(line, body);
  const at = start[axis.along];
  const stroke = paintOr(props.color, style.text);
  const offsets = (length: number) =>
    axis.along === 'x' ? [at + GAP + 3, at - GAP - 3 - length] : [at - GAP - length, at + GAP + 1];
  const marks: Mark[] = [
    {
      type: 'path',
      points: [start.x, start.y, end.x, end.y],
      stroke,
      width: style.font * 0.1,
      style: props.lineStyle,
    },
    ...labelMarks(props.label, axis.along, offsets, readable(stroke, style), body.area, space, style),
  ];
  return {
    id,
    kind: 'reference-line',
    marks,
    front: true,
    along: axis.along,
    marksIn: (other) => slide(marks, start, body, other, axis.along),
  };
}

function shadeOf(
  { axis: { along }, ends }: Band,
  { area, scales }: Pick<Body, 'area' | 'scales'>,
  fill: Paint,
): BoxMark {
  const [start, end] = ends.map((value) => pixelOf(scales[along]!, value, along, area)) as [number, number];
  const [middle, length] = [(start + end) / 2, Math.max(Math.abs(end - start), 1)];
  const whole = {
    x: area.x + area.width / 2,
    y: area.y + area.height / 2,
    width: area.width,
    height: area.height,
  };
  return {
    type: 'box',
    ...whole,
    fill,
    ...(along === 'x' ? { x: middle, width: length } : { y: middle, height: length }),
  };
}

/** A band lies behind the data. Its label is a guide of its own, in front, only where data would hide it. */
export function bandGuides(band: Band, body: Body, space: LabelSpace, style: Style): Guide[] {
  const { id, axis, props } = band;
  const { along } = axis;
  const fill = fade(paintOr(props.color, style.line), 0.16);
  const shade = shadeOf(band, body, fill);
  const size = along === 'x' ? shade.width : shade.height;
  const [start, end] = [shade[along] - size / 2, shade[along] + size / 2];
  const offsets = (length: number) => {
    const centred = (start + end - length) / 2;
    return length + 2 * GAP < size
      ? [along === 'x' ? centred : start + GAP, start + GAP, end - GAP - length]
      : [centred, end + GAP, start - GAP - length];
  };
  const ink = readable(paintOr(props.color, style.muted), style);
  const label = labelMarks(props.label, along, offsets, ink, body.area, space, style);
  const isCovered = label[0]?.opacity === 1;

  const guide = (own: Pick<Guide, 'id' | 'kind' | 'marks' | 'front'>): Guide => ({
    ...own,
    along,
    marksIn(other) {
      if (axis.isBand || other.scales[along]?.name !== body.scales[along]?.name) return undefined;
      const moved = shadeOf(band, other, fill);
      const by = moved[along] - shade[along];
      return own.marks.map((mark) =>
        mark === shade ? moved : 'x' in mark ? { ...mark, [along]: mark[along] + by } : mark,
      );
    },
  });
  return [
    guide({ id, kind: 'reference-band', marks: isCovered ? [shade] : [shade, ...label] }),
    ...(isCovered ? [guide({ id: `${id}:label`, kind: 'band-label', marks: label, front: true })] : []),
  ];
}
