import type { Point, Rect } from '@scenewright/marks';
import type { Guide, LayoutContext, Style } from '../layout/layout.ts';
import type { Body } from './annotations.ts';
import { calloutGuide, targetOf } from './callouts.ts';
import { dataLabels, highlightedNames, labellingOf } from './data-labels.ts';
import { endNames } from './end-names.ts';
import { backingOf, boxOfText, grow, labelSpaceOf } from './label-space.ts';
import type { Notes } from './read-notes.ts';
import { bandGuides, endsOfLine, lineGuide } from './references.ts';
import { sizeKey } from './size-key.ts';
import { fitsOf, trendGuide } from './trend-lines.ts';

/** Text may stand over the data, and in the margins above it and to its right. */
function boundsOf({ area: outer, style }: LayoutContext, { area }: Body): Rect {
  const y = Math.max(area.y - style.font * 1.5, outer.y);
  return { x: area.x, y, width: outer.x + outer.width - area.x, height: area.y + area.height - y };
}

/** Patches of the background, which keep lines from striking through the values on bars. */
function backingsOf(
  labels: readonly Guide[],
  strokes: readonly (readonly [Point, Point])[],
  body: Body,
  style: Style,
): Guide[] {
  if (strokes.length === 0 || !body.solids[0]?.base) return [];
  const lines = labelSpaceOf({ ...body, solids: [] }, grow(body.area, style.font * 2));
  for (const [from, to] of strokes) lines.drawLine(from, to);
  return labels.flatMap(({ id, kind, marks: [mark] }): Guide[] => {
    const isOutside =
      kind === 'label' && mark?.type === 'text' && [style.text, style.muted].includes(mark.fill);
    const backing = isOutside ? backingOf(boxOfText(mark), lines, style) : undefined;
    return backing?.opacity ? [{ id: `backing:${id}`, kind: 'backing', marks: [backing], front: true }] : [];
  });
}

/** Adds all the text that stands among the data. What is least free to move is placed first. */
export function layOutNotes(
  notes: Notes,
  named: readonly number[],
  context: LayoutContext,
  drawn: Body,
): Body {
  const { plot, style } = context;
  const { labels } = notes;
  const isReplaced = ({ id, kind }: Guide) => labels && kind === 'label' && id !== 'total:';
  const body = {
    ...drawn,
    guides: [...drawn.guides.filter((guide) => !isReplaced(guide)), ...endNames(named, context, drawn)],
  };
  const namesPoints =
    plot.spec.data.keyField !== undefined && body.solids.some(({ kind }) => kind === 'point');
  const labelling = labels
    ? labellingOf(labels.props, labels.format, context)
    : namesPoints
      ? highlightedNames(plot)
      : undefined;
  const { lines, bands, callouts, trends } = notes;
  if (!labelling?.datums.length && !plot.sizes && [lines, bands, callouts, trends].flat().length === 0)
    return body;

  const space = labelSpaceOf(body, boundsOf(context, body));
  const fits = trends.flatMap((trend) => fitsOf(trend, context, body));
  const strokes = [...lines.map((line) => endsOfLine(line, body)), ...fits.map(({ ends }) => ends)];
  for (const [from, to] of strokes) space.drawLine(from, to);

  // Chosen labels and those of bars come before the notes. A crowd of others fills the room that is left.
  const comesFirst = labelling?.insists || body.solids[0]?.base !== undefined;
  const labelled = () => (labelling ? dataLabels(labelling, context, body, space) : []);
  const early = [...body.guides, ...(comesFirst ? labelled() : [])];
  const pointing = callouts.flatMap((callout) => {
    const target = targetOf(callout, context, { ...body, guides: early });
    return target ? { callout, target } : [];
  });
  for (const { target } of pointing) {
    const { x, y, radius } = target;
    space.drawLine({ x: x - radius, y: y - radius }, { x: x + radius, y: y + radius }, 20);
  }
  const lineGuides = lines.map((line) => lineGuide(line, body, space, style));
  const shades = bands.flatMap((band) => bandGuides(band, body, space, style));
  const key = sizeKey(context, body, space);
  const trendGuides = fits.map((fit) => trendGuide(fit, body, space, context));
  const calloutGuides = pointing.map(({ callout, target }) =>
    calloutGuide(callout, target, body, space, style),
  );
  const late = comesFirst ? [] : labelled();
  const backings = backingsOf(early, strokes, body, style);
  return {
    ...body,
    guides: [
      ...shades,
      ...lineGuides,
      ...trendGuides,
      ...backings,
      ...early,
      ...key,
      ...late,
      ...calloutGuides,
    ],
  };
}
