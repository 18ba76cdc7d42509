import type { Viewport } from '@scenewright/core';
import type { Item, Mark, Paint, Rect, Theme } from '@scenewright/marks';
import type { BlendMarks, Move } from '../blend/blend-data-marks.ts';
import type { LayoutTransition } from '../blend/transition.ts';
import type { Plot } from '../plot/plot.ts';

/** The numbers of one solid. A box has x, y, width, height and radius; a slice has x, y, two radii and two angles. */
export const STRIDE = 7;
/** The index of the opacity among a solid's numbers. */
export const OPACITY = 6;
/** The opacity of what is neither highlighted nor selected. */
export const DIMMED = 0.22;

/** Between two slices, in pixels. */
export const SLICE_GAP = 2;

/** A direction on the screen. */
export type Direction = 'x' | 'y';

/** The bars, slices, points or cells of a chart, in painting order. */
export interface Solids {
  readonly kind: 'bar' | 'slice' | 'point' | 'cell';
  /** The same object for solids that are the same datums in the same order. */
  readonly solidIds: SolidIds;
  readonly geometry: Float64Array;
  readonly fills: Uint32Array;
  readonly depth: number;
  /** Where bars grow from. */
  readonly base?: { readonly along: Direction; readonly at: number } | undefined;
  /** For each, from 0 to 1, how far it is lifted to pass in front of others. */
  readonly lifts?: Float64Array;
}

/** The ids of a chart's bars, slices or points, in drawing order. The lists are made when first asked for. */
export interface SolidIds {
  readonly split: boolean;
  ids(): readonly string[];
  /** With their series, for pairing with a chart of several. */
  fullKeys(): readonly string[];
}

/** One series as a line or an area. */
export interface Trace {
  readonly id: string;
  /** The series of which it is the emphasized stretch, drawn over the dimmed whole. */
  readonly partOf?: string | undefined;
  /** What pairs its points with those of another scene, ascending. */
  readonly at: ArrayLike<number>;
  /** x, y and the y of its base for each point. At a gap, y is NaN. */
  readonly points: ArrayLike<number>;
  /** Whether `at` is the data's own x, rather than a share of the way along. */
  readonly continuous: boolean;
  readonly color: Paint;
  readonly width: number;
  /** The opacity of the area under it. */
  readonly fill: number;
  readonly opacity: number;
  /** It is drawn between these shares of its width. */
  readonly drawnFrom: number;
  readonly drawnTo: number;
  readonly depth: number;
}

/** Maps an axis's values to pixels. */
export interface Scale {
  readonly name: 'band' | 'linear' | 'log' | 'time';
  /** On a band scale, the value is an index, and this is its band's centre. */
  place(value: number): number;
  invert(pixel: number): number;
  /** From one band's centre to the next. */
  readonly step: number;
}

/** A tick, a grid line, a label or an entry of the legend. */
export interface Guide {
  readonly id: string;
  readonly kind: string;
  readonly marks: readonly Mark[];
  readonly opacity?: number;
  /** It is painted over the data. */
  readonly front?: boolean;
  /** The direction of the axis that it belongs to. */
  readonly along?: Direction;
  /** The value of a continuous scale that it stands for. It slides with that scale. */
  readonly value?: number | undefined;
  /** For one that is pinned to values: its marks on the scales of a layout that lacks it. */
  marksIn?(other: Layout): readonly Mark[] | undefined;
}

/** The part of a layout that shows the datums. */
export interface DataMarks {
  readonly solids: readonly Solids[];
  readonly traces: readonly Trace[];
  readonly guides: readonly Guide[];
}

/** What lies under a chart's other marks: a map's regions. It brings the code that draws and moves it. */
export interface Ground {
  /** Whether the regions are the datums. The chart's solids are then unseen discs, which stand for them in moves. */
  readonly isChoropleth: boolean;
  items(chartId: string): Item[];
  /** Roughly what it covers, for labels to keep off. */
  boxes(): Rect[];
  /** Takes charge of any move that it is on one side of. */
  blend(from: Layout, to: Layout, transition: LayoutTransition, blendMarks: BlendMarks): Move;
}

/** A chart's data and axes, without what is around them. */
export type Body = DataMarks & Pick<Layout, 'area' | 'scales' | 'ground'>;

/** A chart's geometry, in CSS pixels from its region's top left corner. */
export interface Layout extends DataMarks {
  readonly size: Viewport;
  /** Where the data is. */
  readonly area: Rect;
  /** By their direction on the screen. */
  readonly scales: { readonly x?: Scale | undefined; readonly y?: Scale | undefined };
  readonly ground?: Ground | undefined;
  /** Whether series lie on top of each other. */
  readonly stacked: boolean;
  readonly bevel: number;
  readonly glow: number;
  readonly backdrop: Paint;
}

/** The layout of one plot at rest, with what it takes to tell which datum is where. */
export interface RestingLayout extends Layout {
  readonly plot: Plot;
  readonly values: Float64Array;
  /** x and y for each datum: where its tooltip points. */
  readonly anchors: Float64Array;
  readonly style: Style;
}

/** A theme as paints, and the sizes that go with the viewport. */
export interface Style {
  readonly font: number;
  readonly background: Paint;
  readonly text: Paint;
  readonly muted: Paint;
  readonly accent: Paint;
  readonly surface: Paint;
  readonly border: Paint;
  readonly line: Paint;
  readonly grid: Paint;
  readonly ramp: readonly Paint[];
  readonly palette: Theme['palette'];
  readonly roundness: number;
  /** For each of the plot's series. */
  readonly colors: readonly Paint[];
}

/** What each type of chart lays its datums out from. It writes their `anchors`. */
export interface LayoutContext {
  readonly plot: Plot;
  readonly values: Float64Array;
  readonly anchors: Float64Array;
  readonly style: Style;
  readonly area: Rect;
  readonly depth: number;
  readonly hidden: ReadonlySet<string>;
  /** For each datum, whether it stands out. `undefined` if none does. */
  readonly emphasized: Uint8Array | undefined;
}

export const opacityOf = ({ emphasized }: LayoutContext, datum: number): number =>
  emphasized?.[datum] === 0 ? DIMMED : 1;
