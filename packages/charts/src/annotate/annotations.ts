import type { ElementNode } from '@scenewright/core';
import type { Rect } from '@scenewright/marks';
import type { Body, Guide, LayoutContext, Style } from '../layout/layout.ts';
import type { Spec } from '../plot/plot.ts';
import { noteDefinitions } from './note-definitions.ts';

export type { Body };

/** What a chart says besides its data. It brings its own code, which a plain chart does not load. */
export interface Annotations {
  /** The props of the notes, for `inspect`. */
  readonly written: readonly object[];
  /** Sentences for screen readers. */
  readonly descriptions: readonly string[];
  /** Values that the axes must reach, so that no note is cut off. */
  readonly reach: { readonly x: readonly number[]; readonly y: readonly number[] };
  /** Whether the legend lists the series of this index. */
  isListed(series: number): boolean;
  /** The chart's colours, after `colors`. */
  restyle(style: Style): Style;
  /** Lays out the title, the subtitle and the source, and gives what is left of `outer`. */
  layOutHeadings(outer: Rect, style: Style): { readonly guides: readonly Guide[]; readonly rest: Rect };
  /** The room that names need at the right of the data. */
  endRoom(context: LayoutContext): number;
  /** Recolours the data, and adds the notes and names. */
  annotate(context: LayoutContext, body: Body): Body;
}

export const isNote = ({ definition }: ElementNode): boolean => noteDefinitions.includes(definition);

/** Whether a chart needs `annotatePlot`. */
export function isAnnotated({ chart, legend }: Spec, { children }: ElementNode): boolean {
  const { title, subtitle, sourceNote, highlight, colors, sizeField } = chart;
  const given = title ?? subtitle ?? sourceNote ?? highlight ?? colors ?? sizeField;
  return given !== undefined || legend?.position === 'end' || children.some(isNote);
}
