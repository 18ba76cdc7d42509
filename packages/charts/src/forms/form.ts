import type { Mark, Point } from '@scenewright/marks';
import type { TooltipText } from '../interact/tooltip.tsx';
import type { Body, LayoutContext, RestingLayout } from '../layout/layout.ts';
import type { Ramp } from '../layout/legend.ts';
import type { Axis } from '../layout/scales.ts';
import type { Plot, Spec } from '../plot/plot.ts';
import type { Warn } from '../plot/read-spec.ts';
import type { Source } from '../table/columns.ts';

/** Where a place on a map is in one of its layouts, in pixels. */
export type Locator = (body: Body) => Point;

/** What a plot of a rarer form does in its own way. It brings this code with it, so that other pages have none of it. */
export interface Form {
  /** What a screen reader calls it. */
  readonly name: string;
  /** Whether there are no axes for notes to stand on. */
  readonly lacksAxes?: boolean;
  /** Whether colour is the datums' value, so that a highlight dims the rest and does not turn them grey. */
  readonly keepsColors?: boolean;
  /** The numbers that it counts along x, which a note may stand at the mean or the median of. */
  readonly counted?: Float64Array | undefined;
  /** `context.area` is all the room that there is for the axes and the data. */
  layOut(context: LayoutContext, ramp: Ramp | undefined): Body;
  /** Where it is not that of the plain chart. Small multiples share it. */
  readonly valueAxisOf?: (plot: Plot) => Axis;
  /** Finds a position of a map's own coordinates. It gives `undefined` for one that the map cannot show. */
  readonly locate?: (x: number, y: number) => Locator | undefined;
  readonly datumAt?: (layout: RestingLayout, point: Point) => number | undefined;
  readonly hoverMarks?: (layout: RestingLayout, datum: number) => Mark[];
  readonly describe?: (layout: RestingLayout, datum: number) => TooltipText;
}

/** What a form builds its plot from. */
export interface FormContext {
  readonly source: Source;
  /** Builds a plain chart's plot, by default from `source`. */
  readonly build: (spec: Spec, source?: Source) => Plot;
  readonly warn: Warn;
  /** Gives the same promise for as long as the file is the same. */
  readonly download: (url: string, mostBytes: number) => Promise<ArrayBuffer>;
}

export type BuildForm = (spec: Spec, context: FormContext) => Plot | Promise<Plot>;

/** The series of a field: as it is written, or as it would be. */
export const seriesFor = ({ series }: Spec, field: string): Spec['series'][number] =>
  series.find((one) => one.field === field) ?? { field, label: undefined, color: undefined };
