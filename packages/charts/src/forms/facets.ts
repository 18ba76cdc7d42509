import { truncateText, type Point, type Rect } from '@scenewright/marks';
import { ChartError } from '../chart-error.ts';
import { hoverMarksOf } from '../interact/hover-guides.ts';
import { isInArea, nearestDatum } from '../interact/pick.ts';
import { describeDatum } from '../interact/tooltip.tsx';
import { layOutDataMarks } from '../layout/lay-out-chart.ts';
import {
  STRIDE,
  type Body,
  type Guide,
  type LayoutContext,
  type RestingLayout,
  type Solids,
} from '../layout/layout.ts';
import type { Ramp } from '../layout/legend.ts';
import { dimensionAxis, valueAxis, type Axis } from '../layout/scales.ts';
import { solidIdsOf } from '../layout/solid-ids.ts';
import { spansOf } from '../layout/stack.ts';
import { keyOf } from '../plot/formats.ts';
import type { Plot } from '../plot/plot.ts';
import type { Form } from './form.ts';
import { panelsOf } from './panel-plots.ts';

const MAX_PANELS = 64;
/** The width over the height that a panel reads best at. */
const ASPECT = 1.4;

/** Where each panel has its data. */
type Panelled = Body & { readonly panelAreas: readonly Rect[] };

/** Equal cells, in as many columns as make them largest at a good shape. */
function gridOf({ x, y, width, height }: Rect, count: number, gap: number): Rect[] {
  const sizeOf = (columns: number) => Math.min(width / columns / ASPECT, height / Math.ceil(count / columns));
  const best = Array.from({ length: count }, (_, index) => index + 1).reduce(
    (a, b) => (sizeOf(b) > sizeOf(a) ? b : a),
    1,
  );
  const rows = Math.ceil(count / best);
  const columns = Math.ceil(count / rows);
  const [across, down] = [(width + gap) / columns, (height + gap) / rows];
  return Array.from({ length: count }, (_, index) => ({
    x: x + (index % columns) * across,
    y: y + Math.floor(index / columns) * down,
    width: across - gap,
    height: down - gap,
  }));
}

function endsOf(axis: Axis): [number, number] {
  const scale = axis.scale(0, 1);
  return [scale.invert(0), scale.invert(1)];
}

/** A context for each panel, all with the axes that the whole of the data needs. */
function contextsOf(context: LayoutContext, inner: Form | undefined): LayoutContext[] {
  const { plot, values, emphasized } = context;
  const panels = panelsOf(plot, inner);
  const shown = panels.map(({ panel }) => Float64Array.from(panel!.datums, (datum) => values[datum]!));
  const reach = () =>
    plot.spec.chart.type === 'scatter'
      ? plot.values
      : Float64Array.from(panels.flatMap((one, index) => Array.from(spansOf(one, shown[index]!).ends)));
  const valueDomain = plot.valueDomain ?? endsOf(inner?.valueAxisOf?.(plot) ?? valueAxis(plot, reach()));
  const domain =
    plot.x.scale === 'band' ? undefined : (plot.x.domain ?? endsOf(dimensionAxis(plot, plot.x, 'x')));
  return panels.map((one, index) => {
    const { datums, highlighted } = one.panel!;
    const chosen = emphasized && Uint8Array.from(datums, (datum) => emphasized[datum]!);
    return {
      ...context,
      plot: { ...one, valueDomain, x: { ...one.x, domain } },
      values: shown[index]!,
      anchors: new Float64Array(datums.length * 2).fill(NaN),
      emphasized: chosen?.every((is, datum) => is === highlighted?.[datum]) ? highlighted : chosen,
    };
  });
}

/** The titles of the two axes, once for all the panels, and the room that they leave. */
function titlesOf({ plot, style, area }: LayoutContext): { guides: Guide[]; rest: Rect } {
  const { chart, x, y } = plot.spec;
  const [top, bottom] = chart.orientation === 'horizontal' ? [x.label, y.label] : [y.label, x.label];
  const font = { size: style.font, weight: 600 } as const;
  const titled = (
    name: string,
    title: string | undefined,
    at: Point,
    anchor: 'start' | 'middle',
  ): Guide[] => {
    const text = truncateText(title ?? '', font, area.width);
    const marks = [{ type: 'text', text, ...font, ...at, anchor, fill: style.muted } as const];
    return text ? [{ id: `title:${name}`, kind: 'title', marks }] : [];
  };
  const [above, below] = [top ? font.size * 2 : 0, bottom ? font.size * 1.9 : 0];
  return {
    guides: [
      ...titled('y', top, { x: area.x, y: area.y + font.size * 0.7 }, 'start'),
      ...titled(
        'x',
        bottom,
        { x: area.x + area.width / 2, y: area.y + area.height - font.size * 0.7 },
        'middle',
      ),
    ],
    rest: { ...area, y: area.y + above, height: area.height - above - below },
  };
}

/** The panels' solids as those of the whole plot. Their baselines differ, so they have no base. */
function joinSolids(plot: Plot, panels: readonly { context: LayoutContext; body: Body }[]): Solids[] {
  const like = panels[0]?.body.solids[0];
  if (!like) return [];
  const solidIds = solidIdsOf(plot);
  const places = new Int32Array(plot.values.length);
  solidIds.datums.forEach((datum, index) => (places[datum] = index));
  const [geometry, fills] = [new Float64Array(places.length * STRIDE), new Uint32Array(places.length)];
  for (const { context, body } of panels) {
    const [own] = body.solids as [Solids];
    solidIdsOf(context.plot).datums.forEach((datum, index) => {
      const place = places[context.plot.panel!.datums[datum]!]!;
      geometry.set(own.geometry.subarray(index * STRIDE, (index + 1) * STRIDE), place * STRIDE);
      fills[place] = own.fills[index]!;
    });
  }
  return [{ kind: like.kind, solidIds, geometry, fills, depth: like.depth }];
}

function layOutPanels(whole: LayoutContext, ramp: Ramp | undefined, inner: Form | undefined): Panelled {
  const { plot, style, anchors } = whole;
  const facet = plot.facet!;
  const font = { size: style.font, weight: 600 } as const;
  const titles = titlesOf(whole);
  const cells = gridOf(titles.rest, facet.categories.length, font.size);
  const contexts = contextsOf(whole, inner);
  const within = (index: number, less: number): LayoutContext => {
    const { x, y, width, height } = cells[index]!;
    return {
      ...contexts[index]!,
      area: { x, y: y + font.size, width: width - less, height: height - font.size },
    };
  };
  const draw = (context: LayoutContext) => inner?.layOut(context, ramp) ?? layOutDataMarks(context, ramp);
  // Labels take more room in one panel than in another, and a length must mean the same in all.
  const drafts = contexts.map((_, index) => draw(within(index, 0)));
  const least = Math.min(...drafts.map(({ area }) => area.width));

  const panels = drafts.map((draft, index) => {
    const context = within(index, draft.area.width - least);
    const drawn = draft.area.width > least ? draw(context) : draft;
    const body = plot.annotations?.annotate(context, drawn) ?? drawn;
    context.plot.panel!.datums.forEach((datum, own) =>
      anchors.set(context.anchors.subarray(own * 2, own * 2 + 2), datum * 2),
    );

    const key = keyOf(facet.column, facet.categories[index]!);
    const cell = cells[index]!;
    const text = truncateText(facet.format(facet.categories[index]!), font, cell.width);
    const mark = {
      type: 'text',
      text,
      ...font,
      x: cell.x,
      y: cell.y + font.size * 0.6,
      anchor: 'start',
      fill: style.text,
    } as const;
    // A panel's only line has the id of a series of that name, so that lines move between one chart and many.
    const idOf = (id: string) =>
      plot.series.length === 1 || plot.color?.field === facet.field
        ? id.replace(/^.*?(?=:stressed$|:negative$|$)/s, () => key)
        : `${id}/${key}`;
    return {
      context,
      body,
      traces: body.traces.map((trace) => ({
        ...trace,
        id: idOf(trace.id),
        partOf: trace.partOf && idOf(trace.partOf),
      })),
      guides: [
        { id: `facet:${key}`, kind: 'facet', marks: [mark] },
        ...body.guides.map((guide) => ({ ...guide, id: `${guide.id}:${key}` })),
      ],
    };
  });
  return {
    area: titles.rest,
    scales: {},
    panelAreas: panels.map(({ body }) => body.area),
    solids: joinSolids(plot, panels),
    traces: panels.flatMap(({ traces }) => traces),
    guides: [...titles.guides, ...panels.flatMap(({ guides }) => guides)],
  };
}

const areasOf = (layout: RestingLayout) => (layout as RestingLayout & Panelled).panelAreas;

const slotOf = ({ facet, groupCount }: Plot, datum: number) => facet!.slots[datum % groupCount]!;

/** A layout with the area of one panel, and only that panel's anchors. */
const panelAt = (layout: RestingLayout, slot: number): RestingLayout => ({
  ...layout,
  area: areasOf(layout)[slot]!,
  anchors: layout.anchors.map((at, index) => (slotOf(layout.plot, index >> 1) === slot ? at : NaN)),
});

/** Small multiples: a plot drawn once for each value of its facet field, on the same scales. */
export function inPanels(plot: Plot): Plot {
  const { facet, form: inner, spec } = plot;
  if (facet!.categories.length > MAX_PANELS) {
    const message = `facetField="${facet!.field}" makes ${facet!.categories.length} panels, and the most is ${MAX_PANELS}.`;
    throw new ChartError('limit-exceeded', message, 'Keep some of its values with filter.');
  }
  const form: Form = {
    name: `small multiples by ${facet!.field}, each a ${inner?.name ?? `${spec.chart.type} chart`}`,
    layOut: (context, ramp) => layOutPanels(context, ramp, inner),
    hoverMarks: (layout, datum) => hoverMarksOf(panelAt(layout, slotOf(plot, datum)), datum),
    datumAt(layout, point) {
      const slot = areasOf(layout).findIndex((area) => isInArea({ ...layout, area }, point));
      return slot < 0 ? undefined : nearestDatum(panelAt(layout, slot), point);
    },
    describe(layout, datum) {
      const { title, lines } = (inner?.describe ?? describeDatum)(
        panelAt(layout, slotOf(plot, datum)),
        datum,
      );
      return {
        title: [facet!.format(facet!.values[datum % plot.groupCount]!), title].filter(Boolean).join(' · '),
        lines,
      };
    },
  };
  return { ...plot, form };
}
