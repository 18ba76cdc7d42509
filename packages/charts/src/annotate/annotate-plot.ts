import type { Appearance } from '@scenewright/core';
import type { Plot } from '../plot/plot.ts';
import type { Warn } from '../plot/read-spec.ts';
import { isNote, type Annotations } from './annotations.ts';
import { endRoomOf } from './end-names.ts';
import { applyColors, readColors, withSignRamp } from './given-colors.ts';
import { greyContext, stressedSeriesOf, withHighlightShades } from './grey-context.ts';
import { layOutHeadings } from './headings.ts';
import { colorsIn, notesIn } from './in-panel.ts';
import { layOutNotes } from './lay-out-notes.ts';
import { readNotes, wordsOf, type Notes, type Place } from './read-notes.ts';

/** The values on each axis that the notes stand at. */
function reachOf({ lines, bands, callouts }: Notes): Annotations['reach'] {
  const places: Place[] = [
    ...lines,
    ...bands.flatMap(({ axis, ends }) => ends.map((value) => ({ axis, value }))),
    ...callouts.flatMap(({ target }) => (typeof target === 'object' ? target : [])),
  ].filter(({ axis, value }) => axis.limits[1] === Infinity && Number.isFinite(value));
  const on = (role: 'x' | 'y') => places.filter(({ axis }) => axis.role === role).map(({ value }) => value);
  return { x: on('x'), y: on('y') };
}

/** The indices of the series that are named at their ends: those that a legend would list. */
function namedAtEnds(
  { spec, series }: Plot,
  stressed: ReadonlySet<number> | undefined,
  warn: Warn,
): number[] {
  const { chart, legend } = spec;
  const hasEnds = chart.type === 'line' || chart.type === 'area';
  if (legend?.position === 'end' && !hasEnds) {
    const message = `a ${chart.type} chart has no lines to name at their ends, so its legend is in the usual place.`;
    warn({ code: 'unused-prop', message, fix: 'Remove position="end" from its ChartLegend.' });
  }
  // A legend that is hidden takes no names with it: they are what replaces it.
  const isWanted = legend?.position
    ? legend.position === 'end' && legend.visible
    : stressed && series.length > 1;
  return hasEnds && isWanted ? [...series.keys()].filter((index) => stressed?.has(index) ?? true) : [];
}

function checkSizes({ sizes, spec }: Plot, warn: Warn): void {
  const negative = sizes?.find((size) => size < 0);
  if (negative === undefined) return;
  warn({
    code: 'negative-size',
    message: `sizeField="${spec.chart.sizeField!}" has ${negative}, which is drawn as small as zero, since an area cannot be negative.`,
    fix: 'Derive its absolute value, and show the sign by colour.',
  });
}

/** Gives a plot its headings, highlight, colours and notes. `chart` is the same object in all of a chart's scenes. */
export function annotatePlot(plain: Plot, appearance: Appearance, chart: object, warn: Warn): Plot {
  const { spec, color } = plain;
  const stressed = stressedSeriesOf(plain);
  const colors = readColors(
    stressed ? { ...plain, series: withHighlightShades(plain, stressed, chart) } : plain,
    warn,
  );
  checkSizes(plain, warn);
  const notes = readNotes(plain, appearance);
  const named = namedAtEnds(plain, stressed, warn);
  const quantities = plain.y ? plain.values : color && color.scale !== 'band' ? color.values : undefined;
  const { title, subtitle, sourceNote, description, highlight } = spec.chart;
  const annotations: Annotations = {
    written: appearance.node.children.filter(isNote).map(({ definition, props: { children, ...props } }) => ({
      element: definition.name,
      ...props,
      ...(children !== undefined && { text: wordsOf(children) }),
    })),
    descriptions: [
      description === undefined ? undefined : title,
      subtitle,
      highlight?.length
        ? `Highlighted: ${highlight.map((one) => (one instanceof Date ? plain.x.format(+one) : one)).join(', ')}`
        : undefined,
      ...[notes.callouts, notes.lines, notes.bands, notes.trends].flat().map((note) => note.description),
      sourceNote,
    ].flatMap((text) => text || []),
    reach: reachOf(notes),
    isListed: (series) => named.length === 0 && !colors.signs && (stressed?.has(series) ?? true),
    restyle: (style) => withSignRamp(colors, quantities, style),
    layOutHeadings: (outer, style) => layOutHeadings(spec.chart, outer, style),
    endRoom: (context) => endRoomOf(named, context),
    annotate(context, body) {
      const { panel } = context.plot;
      const colored = applyColors(
        panel ? colorsIn(panel, colors) : colors,
        quantities !== undefined,
        context,
        body,
      );
      return layOutNotes(
        panel ? notesIn(panel, notes) : notes,
        named,
        context,
        stressed ? greyContext(stressed, context, colored) : colored,
      );
    },
  };
  return { ...plain, series: colors.series, annotations };
}
