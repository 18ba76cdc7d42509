import {
  mixOf,
  nearestState,
  readBackgroundColor,
  type Frame,
  type LiveElement,
  type Timeline,
  type Viewport,
} from '@scenewright/core';
import type { Drawing, Rect } from '../marks.ts';
import { contrastOf, paintOfLinear, type Paint } from '../paint.ts';
import { inFontOf, typefaceOf, type Typeface } from '../text/typeface.ts';
import type { Theme } from '../themes.ts';
import type { Morph, PaintContext, Painter } from './painter.ts';

/** A figure at one frame: what it shows, and where. */
export interface PaintedFigure {
  readonly id: string;
  /** The name of its element. */
  readonly name: string;
  readonly drawing: Drawing;
  /** The font of its theme, if that is not Inter. */
  readonly typeface?: Typeface | undefined;
  /** In CSS pixels. */
  readonly region: Rect;
  readonly z: number;
  readonly tilt: number;
  readonly scale: number;
  readonly opacity: number;
}

/** The figures of one segment, each with the elements under it. */
type Figures = ReadonlyMap<LiveElement, readonly LiveElement[]>;

/** The margin of a panel, over its shorter side. */
const PANEL_MARGIN = 0.05;

const figuresBySegment = new WeakMap<readonly LiveElement[], Figures>();
const rgb = { r: 0, g: 0, b: 0 };

const painterOf = ({ definition }: LiveElement) => (definition as { paint?: Painter }).paint;

export function figuresAt(timeline: Timeline, { sceneIndex }: Frame): Figures {
  const elements = timeline.elementsAt(sceneIndex);
  const known = figuresBySegment.get(elements);
  if (known) return known;
  const figures = new Map<LiveElement, LiveElement[]>();
  for (const element of elements) {
    if (painterOf(element)) figures.set(element, []);
    for (let above = element.parent; above; above = above.parent) figures.get(above)?.push(element);
  }
  figuresBySegment.set(elements, figures);
  return figures;
}

const hoverables = new WeakMap<readonly LiveElement[], readonly LiveElement[]>();

/** The numbers of a figure and its parts that a `hover` may change while the story stands still. */
export function hoverValuesOf(timeline: Timeline, element: LiveElement, frame: Frame): number[] {
  const children = figuresAt(timeline, frame).get(element) ?? [];
  let elements = hoverables.get(children);
  elements ??= [element, ...children].filter(({ from, to }) => from?.node.hover ?? to?.node.hover);
  hoverables.set(children, elements);
  return elements.flatMap(({ offset, definition }) => [
    ...frame.values.subarray(offset, offset + definition.width),
  ]);
}

/** Pixels for each unit of mark space, seen face on. */
export function unitOf({
  drawing: { bounds },
  region,
  scale,
}: Pick<PaintedFigure, 'drawing' | 'region' | 'scale'>): number {
  const fit = Math.min(region.width / bounds.width, region.height / bounds.height);
  return Number.isFinite(fit) ? fit * scale : 1;
}

/** Puts a drawing on a panel of its own background, as far as the scene's differs from it. */
function withPanel(id: string, drawing: Drawing, region: Rect, background: Paint): Drawing {
  const { bounds, backdrop: fill } = drawing;
  const opacity = fill === undefined ? 0 : Math.min((contrastOf(fill, background) - 1.6) / 1.4, 1);
  if (opacity <= 0) return drawing;
  const unit = unitOf({ drawing, region, scale: 1 });
  const margin = (Math.min(region.width, region.height) / unit) * PANEL_MARGIN * opacity;
  const [x, y] = [bounds.x + bounds.width / 2, bounds.y + bounds.height / 2];
  const [width, height] = [region.width / unit + 2 * margin, region.height / unit + 2 * margin];
  const marks = [{ type: 'box', x, y, width, height, radius: margin * 0.6, fill } as const];
  return {
    ...drawing,
    bounds: { x: x - width / 2, y: y - height / 2, width, height },
    items: [{ id: `${id}/:panel`, kind: 'panel', opacity, marks }, ...drawing.items],
  };
}

/** The scene's flat background colour at a frame. */
export function backgroundAt(timeline: Timeline, frame: Frame): Paint {
  readBackgroundColor(timeline, frame, rgb);
  return paintOfLinear(rgb, 1);
}

/** The figure that leaves and the one that enters, if this is one of them, both show, and either has a morph for the other. */
function morphOf(figures: Figures, element: LiveElement, { values }: Frame) {
  if (element.from && element.to) return undefined;
  const pair = [...figures.keys()].filter(({ id, offset }) => id === element.id && values[offset]! > 0);
  const [from, to] = pair;
  if (!from || !to) return undefined;
  const between = ({ definition }: LiveElement, other: LiveElement) =>
    (definition as { morphs?: Partial<Record<string, Morph>> }).morphs?.[other.definition.name];
  const morph = between(from, to) ?? between(to, from);
  return morph && { morph, from, to, painter: values[to.offset]! > values[from.offset]! ? to : from };
}

/** Runs a figure's painter. A figure that cannot be seen gives `undefined`. Of two that morph, the more present paints both. */
export function paintFigure(
  timeline: Timeline,
  element: LiveElement,
  frame: Frame,
  viewport: Viewport,
  input?: unknown,
  isWhole?: boolean,
): PaintedFigure | undefined {
  const { id, offset, definition } = element;
  const read = (name: string) => frame.values[offset + definition.slots[name]!]!;
  const figures = figuresAt(timeline, frame);
  const morphing = morphOf(figures, element, frame);
  const presence = morphing ? Number(morphing.painter === element) : frame.values[offset]!;
  const opacity = Math.min(presence * read('opacity'), 1);
  const size = { width: read('w') * viewport.width, height: read('h') * viewport.height };
  const scale = read('scale');
  if (!(opacity > 0 && size.width > 0 && size.height > 0 && scale > 0)) return undefined;

  const region = { x: read('x') * viewport.width, y: read('y') * viewport.height, ...size };
  const background = backgroundAt(timeline, frame);
  const contextOf = (one: LiveElement): PaintContext => ({
    element: one,
    children: figures.get(one) ?? [],
    frame: one.isTimed ? { ...frame, mix: mixOf(frame, one) } : frame,
    viewport,
    size,
    background,
    input: one === element ? input : undefined,
    isWhole,
  });
  const themeOf = (one: LiveElement) =>
    nearestState(one, mixOf(frame, one)).node.props.theme as Theme | undefined;
  const theme = themeOf(element);
  const paint = (one: LiveElement) => inFontOf(themeOf(one), () => painterOf(one)!(contextOf(one)));
  const own = morphing
    ? inFontOf(theme, () =>
        morphing.morph(
          paint(morphing.from),
          paint(morphing.to),
          contextOf(morphing.from),
          contextOf(morphing.to),
        ),
      )
    : paint(element);
  const drawing = withPanel(id, own, region, background);
  return {
    id,
    name: definition.name,
    drawing,
    typeface: typefaceOf(theme),
    region,
    z: read('z'),
    tilt: read('tilt'),
    scale,
    opacity,
  };
}
