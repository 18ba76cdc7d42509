import { group } from 'd3-array';
import { ChartError } from '../chart-error.ts';
import { OPACITY, opacityOf, STRIDE, type Body, type LayoutContext } from '../layout/layout.ts';
import type { Ramp } from '../layout/legend.ts';
import { solidIdsOf } from '../layout/solid-ids.ts';
import { extentOf, rampColor } from '../layout/style.ts';
import { seriesOf } from '../plot/plot.ts';
import type { Source } from '../table/columns.ts';
import { dodge } from './dodge.ts';
import type { BuildForm } from './form.ts';
import { axisAround, layOutLanes, withLanesOnX } from './lanes.ts';

const MAX_POINTS = 20_000;
/** In pixels. Points that do not fit at this radius overlap. */
const LEAST_RADIUS = 1;
/** The share of its lane that a swarm may take. */
const FILL = 0.94;
/** Points shrink by this until every swarm fits its lane. */
const SHRINK = 0.88;

/** The field of the one lane of a chart that has no categories. */
const WHOLE = '(all rows)';

const withOneLane = ({ table, ...source }: Source): Source => ({
  ...source,
  table: {
    ...table,
    names: [...table.names, WHOLE],
    cells: [...table.cells, Array(table.length).fill('all')],
  },
});

function layOutSwarms(context: LayoutContext, ramp: Ramp | undefined): Body {
  const { plot, values, style, anchors } = context;
  const { sizes, groupCount, x, color } = plot;
  // Points keep their places under a filter, so that one sees which are left.
  const { axes, along, across, limits, point } = layOutLanes(context, axisAround(plot, plot.values), false);
  const places = plot.values.map((value) => along.place(value));
  const isPlaced = (datum: number) => places[datum]! >= limits[0] - 0.5 && places[datum]! <= limits[1] + 0.5;
  const swarms = [
    ...group(Array.from(places.keys()).filter(isPlaced), (datum) => x.slots[datum % groupCount]).values(),
  ];
  const reach = (Math.abs(across.step) * FILL) / 2;
  const most = sizes ? extentOf(sizes)[1] : 1;
  const shares = places.map((_, datum) => (sizes ? Math.sqrt(sizes[datum % groupCount]! / most) || 0 : 1));

  const [radii, offsets] = [new Float64Array(places.length), new Float64Array(places.length)];
  function tryRadius(largest: number): boolean {
    shares.forEach((share, datum) => (radii[datum] = Math.max(largest * share, Math.min(largest, 1.5))));
    return swarms.every((datums) => {
      const of = (all: Float64Array) => datums.map((datum) => all[datum]!);
      const found = dodge(of(places), of(radii), reach, largest <= LEAST_RADIUS);
      found?.forEach((offset, index) => (offsets[datums[index]!] = offset));
      return found;
    });
  }
  let radius = Math.max(Math.min(style.font * (sizes ? 3.5 : 0.7), reach), LEAST_RADIUS);
  while (!tryRadius(radius)) radius = Math.max(radius * SHRINK, LEAST_RADIUS);

  const solidIds = solidIdsOf(plot);
  const geometry = new Float64Array(places.length * STRIDE);
  const fills = new Uint32Array(places.length);
  solidIds.datums.forEach((datum, index) => {
    const lane = across.place(x.slots[datum % groupCount]!) + offsets[datum]!;
    const centre = point(isPlaced(datum) ? places[datum]! : limits[0], lane);
    const shown = isPlaced(datum) && !Number.isNaN(values[datum]) ? radii[datum]! : 0;
    geometry.set([...centre, 2 * shown, 2 * shown, shown], index * STRIDE);
    geometry[index * STRIDE + OPACITY] = opacityOf(context, datum);
    const shade = ramp ? color!.values[datum % groupCount]! : NaN;
    const ramped = ramp && (Number.isNaN(shade) ? style.line : rampColor(style, ramp.extent, shade));
    fills[index] = ramped ?? style.colors[seriesOf(plot, datum)]!;
    if (shown > 0) anchors.set(centre, datum * 2);
  });
  return { ...axes, solids: [{ kind: 'point', solidIds, geometry, fills, depth: 0 }], traces: [] };
}

/** A beeswarm: a point for each row at its value, moved aside as far as keeps it clear of the others. */
export const buildForm: BuildForm = (written, { source, build }) => {
  const spec = withLanesOnX(written, source);
  const hasLanes = spec.x.field !== undefined;
  const plot = build(
    {
      ...spec,
      chart: { ...spec.chart, type: 'scatter' },
      x: { ...spec.x, field: spec.x.field ?? WHOLE, scale: 'band' },
    },
    hasLanes ? source : withOneLane(source),
  );
  if (plot.values.length > MAX_POINTS) {
    const message = `it has ${plot.values.length} points, and the most in a beeswarm is ${MAX_POINTS}.`;
    throw new ChartError('limit-exceeded', message, 'Use a histogram.');
  }
  return {
    ...plot,
    x: hasLanes ? plot.x : { ...plot.x, field: '' },
    form: { name: 'beeswarm', layOut: layOutSwarms },
  };
};
