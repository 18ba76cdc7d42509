import type { Paint } from './paint.ts';

/** The basic outlines of a box. This list does not grow: `allShapeNames` has every one. */
export const shapeNames = [
  'rectangle',
  'pill',
  'circle',
  'oval',
  'diamond',
  'hexagon',
  'octagon',
  'parallelogram',
  'trapezoid',
  'triangle',
  'cylinder',
  'cloud',
  'subroutine',
] as const;

/** Every outline of a box. Later releases may add to it. */
export const allShapeNames = [...shapeNames, 'square', 'pentagon', 'document', 'person', 'queue'] as const;

export type ShapeName = (typeof allShapeNames)[number];

/** How a line or a border is broken up. */
export const lineStyles = ['solid', 'dashed', 'dotted'] as const;

export type LineStyle = (typeof lineStyles)[number];

/** The basic ends of a path. This list does not grow: `allArrowheads` has every one. */
export const arrowheads = ['none', 'open', 'filled', 'diamond', 'circle'] as const;

/** Every end of a path. Later releases may add to it. */
export const allArrowheads = [
  ...arrowheads,
  'cross',
  'hollow-triangle',
  'hollow-diamond',
  'hollow-circle',
  'one',
  'zero-or-one',
  'one-or-more',
  'zero-or-more',
] as const;

export type Arrowhead = (typeof allArrowheads)[number];

/** The weights of the bundled font that text is measured in. */
export type FontWeight = 400 | 600;

/** A place in mark space, which has y down and whatever unit the painter likes. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A rectangle, from its top left corner. */
export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

interface Placed {
  /** Multiplies the item's. Default 1. */
  readonly opacity?: number | undefined;
  /** Towards the viewer. It gives parallax under tilt, and never changes the order of painting. Default 0. */
  readonly z?: number | undefined;
}

interface Solid extends Placed {
  readonly fill?: Paint | undefined;
  /** Thickness, behind the face. */
  readonly depth?: number | undefined;
  /** From 0, flat and exactly `fill`, to 1: a lit upper rim and a shaded lower one. */
  readonly bevel?: number | undefined;
}

/** Light or shade outside an outline. */
export interface Halo {
  /** Its alpha is its strength. */
  readonly color: Paint;
  /** How far it reaches. */
  readonly radius: number;
  /** How far down it is moved. */
  readonly offset?: number | undefined;
}

/** A box of any outline, about its centre. A disc is the shape `circle`. */
export interface BoxMark extends Solid, Point {
  readonly type: 'box';
  readonly width: number;
  readonly height: number;
  /** Default `rectangle`. */
  readonly shape?: ShapeName | undefined;
  /** Of a rectangle's corners. */
  readonly radius?: number | undefined;
  /** The border, which lies inside the outline. */
  readonly stroke?: Paint | undefined;
  readonly strokeWidth?: number | undefined;
  readonly strokeStyle?: LineStyle | undefined;
  readonly glow?: Halo | undefined;
  readonly shadow?: Halo | undefined;
}

/** A slice of a ring about a centre. Angles are clockwise from twelve o'clock. */
export interface ArcMark extends Solid, Point {
  readonly type: 'arc';
  readonly innerRadius: number;
  readonly outerRadius: number;
  readonly startAngle: number;
  readonly endAngle: number;
  /** The width of the gap between it and its neighbour. */
  readonly gap?: number | undefined;
}

/** Pulses that travel along a path with the clock. They cost no repainting. */
export interface Flow {
  readonly direction: 'forward' | 'backward' | 'bidirectional';
  readonly color: Paint;
  /** From one pulse to the next. */
  readonly spacing: number;
  /** Per second. */
  readonly speed: number;
}

/** A line through points. */
export interface PathMark extends Placed {
  readonly type: 'path';
  /** x, y, x, y and so on. Curves are given flattened. */
  readonly points: ArrayLike<number>;
  readonly stroke: Paint;
  readonly width: number;
  readonly style?: LineStyle | undefined;
  /** Rounds each corner, as far as its two sides allow. */
  readonly cornerRadius?: number | undefined;
  /** An arrowhead's tip is on the path's end. */
  readonly arrowStart?: Arrowhead | undefined;
  readonly arrowEnd?: Arrowhead | undefined;
  /** An arrowhead's length. Default five times `width`. */
  readonly arrowSize?: number | undefined;
  /** How much of its length is drawn, from its start. The end's arrowhead rides on the tip. Default 1. */
  readonly drawn?: number | undefined;
  readonly flow?: Flow | undefined;
  /** A soft light around it, from 0 to 1. */
  readonly glow?: number | undefined;
  /** Thickness, behind the line. */
  readonly depth?: number | undefined;
}

/** The space between two lines. */
export interface AreaMark extends Placed {
  readonly type: 'area';
  /** x, upper y, lower y and so on, from left to right. */
  readonly points: ArrayLike<number>;
  readonly fill: Paint;
}

/** The places, sizes and paints of many discs. */
export interface Dots {
  /** x, y, radius and so on. */
  readonly points: ArrayLike<number>;
  /** One paint for each. */
  readonly fills: ArrayLike<Paint>;
}

/** Many discs at once. */
export interface DotsMark extends Placed, Dots {
  readonly type: 'dots';
  /** As many discs, which these turn into. With it, none of the four arrays may change: WebGL keeps them and mixes them. */
  readonly to?: Dots | undefined;
  /** How far they have come towards `to`. Default 0. */
  readonly mix?: number | undefined;
}

/** An outline of any shape, in several parts or with holes. It never changes, so whatever draws it may keep it. */
export interface Polygons {
  /** For each part, its outer ring and then its holes. A ring is x, y, x, y and so on, and closes by itself. */
  readonly parts: readonly (readonly ArrayLike<number>[])[];
  readonly bounds: Rect;
  /** All that are drawn with it, such as the regions of one map. WebGL draws a run of them, in this order, in one call. */
  readonly set: readonly Polygons[];
  /** Its place in `set`. */
  readonly index: number;
}

/** Polygons, scaled and then moved by `x` and `y`. In WebGL they all lie where the first is among the other marks. */
export interface PolygonsMark extends Pick<Placed, 'opacity'>, Point {
  readonly type: 'polygons';
  readonly polygons: Polygons;
  readonly scale: number;
  readonly fill: Paint;
  /** The border, which is centred on the outline. `scale` does not change its width. */
  readonly stroke: Paint;
  readonly strokeWidth: number;
  /** What lies outside this is cut off. */
  readonly clip?: Rect | undefined;
  readonly z?: undefined;
}

/** One line of text. `y` is the middle of its capitals. */
export interface TextMark extends Placed, Point {
  readonly type: 'text';
  readonly text: string;
  readonly size: number;
  readonly fill: Paint;
  readonly weight?: FontWeight | undefined;
  /** Which part of it is at `x`. Default `middle`. */
  readonly anchor?: 'start' | 'middle' | 'end' | undefined;
  /** Clockwise, about `x` and `y`. */
  readonly rotation?: number | undefined;
}

/** An image, fitted inside a square about its centre. */
export interface IconMark extends Placed, Point {
  readonly type: 'icon';
  /** A URL, or a `data:` URL. */
  readonly src: string;
  readonly size: number;
  /** Replaces the image's colours, for a one-colour icon. */
  readonly tint?: Paint | undefined;
}

export type Mark = BoxMark | ArcMark | PathMark | AreaMark | DotsMark | PolygonsMark | TextMark | IconMark;

/** The marks of one thing. In SVG it is one `<g data-id data-kind>`; put its outline first. */
export interface Item {
  /** Its full id. */
  readonly id: string;
  /** Such as `node`, `edge` or `bar`. */
  readonly kind: string;
  readonly marks: readonly Mark[];
  /** Default 1. The figure's own presence and opacity are applied on top. */
  readonly opacity?: number | undefined;
}

/** What a diagram or a chart looks like at one moment. */
export interface Drawing {
  /** The part of mark space that is fitted to the region. Animate it to zoom. */
  readonly bounds: Rect;
  /** From back to front. */
  readonly items: readonly Item[];
  /** Whether what lies outside the region is cut off. */
  readonly clip?: boolean | undefined;
  /** The background that its colours are meant for. On a scene that is light where this is dark, or the reverse, it gets a panel. */
  readonly backdrop?: Paint | undefined;
}
