import { measureText, truncateText, wrapText, type Mark, type Rect, type TextMark } from '@scenewright/marks';
import type { Direction, Guide, Scale, Style } from './layout.ts';
import type { Axis, Tick } from './scales.ts';

/** How the labels of the bottom axis are wrapped, slanted or thinned. */
interface TickLabelLayout {
  readonly ticks: readonly (Tick & { readonly lines: readonly string[] })[];
  readonly slanted: boolean;
  readonly height: number;
}

const SLANT = -Math.PI / 4;
/** Of more categories than this, only some are measured. */
const MAX_MEASURED_LABELS = 400;

const YEAR_STEPS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000];

const everyNth = <Item>(items: readonly Item[], nth: number): Item[] =>
  items.filter((_, index) => index % nth === 0);

/** The most ticks that leave each other `room`: round years, or else every first, second or third, and so on. */
function thin(ticks: readonly Tick[], place: (tick: Tick) => number, room: (tick: Tick) => number): Tick[] {
  const areClear = (kept: readonly Tick[]) =>
    kept.every(
      (tick, at) =>
        at === 0 || Math.abs(place(tick) - place(kept[at - 1]!)) >= (room(tick) + room(kept[at - 1]!)) / 2,
    );
  for (const step of ticks.every(({ year }) => year !== undefined) ? YEAR_STEPS : []) {
    const kept = ticks.filter(({ year }) => year! % step === 0);
    if (kept.length > 1 && areClear(kept)) return kept;
  }
  for (let nth = Math.ceil(ticks.length / MAX_MEASURED_LABELS) || 1; ; nth++) {
    const kept = everyNth(ticks, nth);
    if (areClear(kept)) return kept;
  }
}

/** Keeps a centred label inside the chart. */
const keepInside = (x: number, width: number, outer: Rect): number =>
  Math.max(Math.min(x, outer.x + outer.width - width / 2), outer.x + width / 2);

/** Names wrap if they can and slant if they must. Numbers, dates and crowds of names are thinned. */
function layOutTickLabels(axis: Axis, scale: Scale, area: Rect, outer: Rect, size: number): TickLabelLayout {
  const font = { size };
  const ticks = axis.ticks(Math.max(area.width / (size * 7), 4));
  const widthOf = ({ label }: Tick) => measureText(label, font);
  const room = scale.step - size * 0.5;
  if (axis.isBand && room > size * 1.5) {
    const wrapped = ticks.map((tick) => ({ ...tick, lines: wrapText(tick.label, font, room) }));
    const isWhole = ({ label, lines }: (typeof wrapped)[number]) =>
      lines.length <= 2 && lines.join(' ') === label;
    if (wrapped.every(isWhole)) {
      return {
        ticks: wrapped,
        slanted: false,
        height: size * 1.25 * Math.max(1, ...wrapped.map(({ lines }) => lines.length)),
      };
    }
  }
  const sample = everyNth(ticks, Math.ceil(ticks.length / MAX_MEASURED_LABELS) || 1);
  const widest = Math.max(0, ...sample.map(widthOf));
  if (!axis.isBand || widest < size * 1.5 || sample.every(({ key }) => /^-?[\d.:TZ-]+$/.test(key))) {
    const place = (tick: Tick) => keepInside(scale.place(tick.value), widthOf(tick), outer);
    const kept = thin(ticks, place, (tick) => widthOf(tick) + size * (axis.isBand ? 1.4 : 0.8));
    return {
      ticks: kept.map((tick) => ({ ...tick, lines: [tick.label] })),
      slanted: false,
      height: size * 1.25,
    };
  }
  const longest = Math.min(widest, outer.height * 0.36);
  const kept = thin(
    ticks,
    ({ value }) => scale.place(value),
    () => size * 1.7,
  ).map((tick) => {
    const toEdge = (scale.place(tick.value) - outer.x - size / 2) * Math.SQRT2;
    return { ...tick, lines: [truncateText(tick.label, font, Math.min(longest, toEdge))] };
  });
  return { ticks: kept, slanted: true, height: (longest + size) * Math.SQRT1_2 };
}

function guidesOf(
  axis: Axis,
  along: Direction,
  tick: Tick,
  marks: Mark[],
  line: number[],
  style: Style,
): Guide[] {
  const id = `${axis.name}:${along}:${tick.key}`;
  const slides = { along, value: axis.isBand ? undefined : tick.value };
  const label = { id: `tick:${id}`, kind: 'tick', marks, ...slides };
  const isZero = tick.value === 0 && !axis.isBand;
  // The values' baseline stays when the grid goes.
  if (!axis.hasGrid && !(isZero && axis.name === 'y')) return [label];
  const stroke = isZero ? style.line : style.grid;
  return [
    { id: `grid:${id}`, kind: 'grid', marks: [{ type: 'path', points: line, stroke, width: 1 }], ...slides },
    label,
  ];
}

/** Fits two axes into `outer`, and gives the area that is left for the data. */
export function layOutAxes(bottom: Axis, left: Axis, outer: Rect, style: Style, rightMargin: number) {
  const size = style.font;
  const font = { size };
  const gap = size * 0.7;
  const text = (content: string, x: number, y: number, rest: Partial<TextMark>): TextMark => ({
    type: 'text',
    text: content,
    x,
    y,
    size,
    fill: style.muted,
    ...rest,
  });

  const top = outer.y + (left.title ? size * 2.6 : size * 1.2);
  const titleRoom = bottom.title ? size * 1.9 : 0;
  const leftTicks = left
    .ticks(Math.min(Math.max(outer.height / (size * 4.5), 3), 6))
    .filter(
      ({ year }, index, all) =>
        year !== undefined || index % Math.ceil(all.length / MAX_MEASURED_LABELS) === 0,
    )
    .map((tick) => ({ ...tick, label: truncateText(tick.label, font, outer.width * 0.33) }));
  const x = outer.x + Math.max(0, ...leftTicks.map(({ label }) => measureText(label, font))) + gap + 1;
  const width = Math.max(outer.x + outer.width - x - (bottom.isBand ? 2 : size) - rightMargin, 1);
  const across = bottom.scale(x, x + width);
  const labelLayout = layOutTickLabels(bottom, across, { x, y: top, width, height: 0 }, outer, size);
  const height = Math.max(outer.y + outer.height - top - gap - labelLayout.height - titleRoom, 1);
  const base = top + height;
  // Categories read downwards, and quantities upwards.
  const up = left.isBand ? left.scale(top, base) : left.scale(base, top);

  const guides: Guide[] = [];
  for (const tick of thin(
    leftTicks,
    ({ value }) => up.place(value),
    () => size * 1.25,
  )) {
    const y = up.place(tick.value);
    guides.push(
      ...guidesOf(
        left,
        'y',
        tick,
        [text(tick.label, x - gap, y, { anchor: 'end' })],
        [x, y, x + width, y],
        style,
      ),
    );
  }
  for (const tick of labelLayout.ticks) {
    const at = across.place(tick.value);
    const marks = tick.lines.map((line, row) =>
      labelLayout.slanted
        ? text(line, at, base + gap + size * 0.2, { anchor: 'end', rotation: SLANT })
        : text(
            line,
            keepInside(at, measureText(line, font), outer),
            base + gap + size * (0.55 + 1.25 * row),
            {},
          ),
    );
    guides.push(...guidesOf(bottom, 'x', tick, marks, [at, top, at, base], style));
  }
  const titled = (axis: Axis, at: number, y: number, anchor: 'start' | 'middle', room: number): Guide[] => {
    const title = truncateText(axis.title ?? '', { size, weight: 600 }, room);
    return title
      ? [{ id: `title:${axis.name}`, kind: 'title', marks: [text(title, at, y, { anchor, weight: 600 })] }]
      : [];
  };
  guides.push(
    ...titled(left, outer.x, outer.y + size * 0.7, 'start', outer.width),
    ...titled(bottom, x + width / 2, outer.y + outer.height - size * 0.7, 'middle', width),
  );
  return { area: { x, y: top, width, height }, scales: { x: across, y: up }, guides };
}
