import { describeValue } from '@scenewright/core';
import { hitTest, isColor, type Point, type Rect } from '@scenewright/marks';
import { ChartError } from '../chart-error.ts';
import { seriesFor, type BuildForm, type Form, type FormContext, type Locator } from '../forms/form.ts';
import type { Body } from '../layout/layout.ts';
import { aggregate } from '../plot/aggregate.ts';
import { formatNumber, keyOf } from '../plot/formats.ts';
import type { Dimension, Plot, Spec } from '../plot/plot.ts';
import type { Warn } from '../plot/read-spec.ts';
import { columnOf } from '../table/columns.ts';
import { rowNumberOf } from '../table/table.ts';
import { loadAtlas } from './atlas.ts';
import type { MapGround } from './blend-maps.ts';
import { boundsInFocus } from './focus.ts';
import { geographyOf, type Geography } from './geography.ts';
import { layOutMap, type MapData } from './lay-out-map.ts';
import { bestNaming, namingsOf } from './match-names.ts';
import { placeDatums, regionNamesOf, type Placement } from './place-datums.ts';
import { plainName } from './plain-name.ts';
import { outlineOf } from './sheet.ts';

const sheetOf = ({ ground }: Body) => (ground as MapGround).sheets[0]!;

/** A plot with a datum for each region. Its value is the series, or else a field that colours or sizes it. */
function plotOfRegions(spec: Spec, { source, build, warn }: FormContext): { plot: Plot; isRamped: boolean } {
  const { chart, data, x, y } = spec;
  const field = x.field ?? data.keyField;
  if (field === undefined) {
    const fix = 'Add <ChartAxis axis="x" field="…" />, or give the chart longitudeField and latitudeField.';
    throw new ChartError('missing-field', 'it names no field for its regions.', fix);
  }
  const { colorField, sizeField } = chart;
  const hasCategories =
    colorField !== undefined && columnOf(source, colorField, 'continuous').type !== 'number';
  const colored = (hasCategories ? undefined : colorField) ?? spec.series[0]?.field ?? y.field;
  const value = colored ?? sizeField;
  const plot = build({
    chart: { ...chart, colorField: hasCategories ? colorField : undefined },
    data: {
      ...data,
      keyField: data.keyField ?? field,
      aggregate: value === undefined ? 'count' : data.aggregate,
    },
    x: { ...x, field, scale: 'band' },
    y,
    series: value === undefined ? [] : [seriesFor(spec, value)],
    legend: hasCategories || sizeField !== undefined ? spec.legend : undefined,
  });
  const how = data.aggregate === 'count' ? undefined : data.aggregate;
  const sizes = sizeField && aggregate(plot, columnOf(plot.source, sizeField, 'number').values, how);
  const isRamped =
    !hasCategories &&
    (sizeField === undefined ? value !== undefined || !!data.aggregate : !!colored && colored !== sizeField);
  const [unused, fix] = isRamped
    ? [chart.colors && 'colors', 'Use colorRamp. Values on both sides of zero diverge by themselves.']
    : [
        (chart.colorBreaks && 'colorBreaks') ?? (chart.colorRamp && 'colorRamp'),
        'Remove it, or colour the map by numbers.',
      ];
  if (unused) warn({ code: 'unused-prop', message: `${unused} has no effect on this map.`, fix });
  const used = isRamped ? { ...plot.spec, chart: { ...plot.spec.chart, colors: undefined } } : plot.spec;
  return { plot: { ...plot, spec: used, sizes: sizes || undefined }, isRamped };
}

/** A scatter chart of longitude and latitude. */
function plotOfPlaces(spec: Spec, { build, warn }: FormContext): Plot {
  const { longitudeField, latitudeField, colorField = spec.series[0]?.field } = spec.chart;
  if (longitudeField === undefined || latitudeField === undefined)
    throw new ChartError(
      'missing-field',
      'it has only one of longitudeField and latitudeField.',
      'Give both.',
    );
  for (const name of ['colorBreaks', 'colorRamp'] as const) {
    const message = `${name} has no effect on symbols that are placed by coordinates.`;
    if (spec.chart[name]) warn({ code: 'unused-prop', message, fix: 'Remove it, or give the theme a ramp.' });
  }
  const { aggregate: how, keyField = spec.x.field } = spec.data;
  const plot = build({
    ...spec,
    chart: { ...spec.chart, type: 'scatter', colorField },
    data: { ...spec.data, keyField },
    x: { field: longitudeField, scale: 'linear' },
    y: {},
    series: [seriesFor(spec, latitudeField)],
  });
  // A symbol for several rows is where they are on average, however its other values are gathered.
  return how ? { ...plot, values: aggregate(plot, plot.measures[0]!.column!.values, 'mean') } : plot;
}

/** A plot as a scatter chart of these places. */
const placedAt = (plot: Plot, places: readonly Point[]): Plot => ({
  ...plot,
  x: { ...plot.x, scale: 'linear', values: Float64Array.from(places, ({ x }) => x) },
  values: Float64Array.from(places, ({ y }) => y),
});

function placeRows(plot: Plot, geography: Geography, warn: Warn): Plot {
  const places = Array.from(plot.values, (latitude, datum) =>
    geography.place(plot.x.values[datum]!, latitude),
  );
  const lost = places.flatMap(({ x, y }, datum) =>
    Number.isFinite(x + y) || Number.isNaN(plot.values[datum]) ? [] : datum,
  );
  if (lost.length > 0 && !plot.spec.chart.ignoreUnmatched) {
    const row = rowNumberOf(plot.source.table, plot.groupOfRow.indexOf(lost[0]!));
    const more = lost.length > 1 ? `, nor for ${lost.length - 1} more` : '';
    warn({
      code: 'unplaced-rows',
      message: `the map has no place for row ${row}, at longitude ${plot.x.values[lost[0]!]} and latitude ${plot.values[lost[0]!]}${more}.`,
      fix: 'Check that the two fields are not swapped. If those rows are elsewhere, give the chart ignoreUnmatched.',
    });
  }
  return placedAt(
    plot,
    places.map((place) => (Number.isFinite(place.x + place.y) ? place : { x: 0, y: NaN })),
  );
}

/** A code is shown as the name of its region, where the map has one. */
function withNames(x: Dimension, { regionOfDatum }: Placement, { regions }: Geography): Dimension {
  const names = new Map(
    Array.from(x.values, (value, datum) => [value, regions[regionOfDatum[datum]!]?.name]),
  );
  function format(value: number): string {
    const [written, name] = [keyOf(x.column, value), names.get(value)];
    return /[\d_]|^[A-Z-]{2,3}$/.test(written) && name && !/^\d+$/.test(name) ? name : written;
  }
  return { ...x, format };
}

/** A chart that is three times as wide as high, or as high as wide, shows this far beyond its focus. */
const isNearFocus = ({ x, y }: Point, focus: Rect): boolean =>
  Math.max(focus.x - x, x - focus.x - focus.width, focus.y - y, y - focus.y - focus.height) <=
  Math.max(focus.width, focus.height);

function locate({ geography, focus }: MapData, x: number, y: number): Locator | undefined {
  const place = geography.place(x, y);
  if (!isNearFocus(place, focus)) return undefined;
  return (body) => {
    const { view } = sheetOf(body);
    return { x: view.x + place.x * view.scale, y: view.y + place.y * view.scale };
  };
}

/** The symbols of regions, at their centres. */
function placeOnRegions(plot: Plot, { regionOfDatum }: Placement, { regions }: Geography): Plot {
  const centres = Array.from(regionOfDatum, (region) => regions[region]?.centre ?? { x: 0, y: NaN });
  return placedAt(plot, centres);
}

function formOf(map: MapData): Form {
  const { placement, symbols } = map;
  const form: Form = {
    name: 'map',
    lacksAxes: true,
    keepsColors: map.isRamped || !symbols,
    layOut: (context, ramp) => layOutMap(context, map, ramp),
    locate: (x, y) => locate(map, x, y),
  };
  if (!placement) return form;
  const describe: Form['describe'] = ({ plot, values }, datum) => {
    const { color, sizes, measures, spec } = plot;
    const { sizeField } = spec.chart;
    const lines = [];
    if (measures[0]!.column ?? map.isRamped)
      lines.push({ label: measures[0]!.label, value: plot.formatValue(values[datum]!) });
    if (sizes && sizeField !== measures[0]!.name)
      lines.push({ label: sizeField!, value: formatNumber(sizes[datum]!) });
    if (color) lines.push({ label: color.field, value: color.format(color.values[datum]!) });
    return { title: plot.x.format(plot.x.values[datum]!), lines };
  };
  if (symbols) return { ...form, describe };
  return {
    ...form,
    describe,
    hoverMarks: (layout, datum) => outlineOf(sheetOf(layout), placement.regionOfDatum[datum]!),
    datumAt(layout, point) {
      const items = layout.ground!.items('').filter(({ kind }) => kind === 'region');
      const [mark] = hitTest({ bounds: layout.area, items }, point)?.marks ?? [];
      return mark?.type === 'polygons' ? placement.datumOfRegion[mark.polygons.index] : undefined;
    },
  };
}

/** A map: regions coloured by their values, or symbols on regions or at coordinates. */
export const buildForm: BuildForm = async (spec, context) => {
  const {
    geo = 'world',
    geoLayer,
    geoKey,
    projection,
    focus,
    colorRamp,
    longitudeField,
    latitudeField,
  } = spec.chart;
  const { warn } = context;
  const notColor = colorRamp?.find((color) => !isColor(color));
  if (notColor !== undefined)
    throw new ChartError(
      'invalid-prop',
      `colorRamp has ${describeValue(notColor)}, which is no colour.`,
      'Use CSS colours.',
    );
  const atlas = await loadAtlas(geo, context.download);
  const hasCoordinates = (longitudeField ?? latitudeField) !== undefined;
  const { plot, isRamped } = hasCoordinates
    ? { plot: plotOfPlaces(spec, context), isRamped: false }
    : plotOfRegions(spec, context);

  const names = hasCoordinates ? (focus?.map(String) ?? []) : regionNamesOf(plot);
  const naming = bestNaming(namingsOf(atlas, geoLayer, geoKey), names.map(plainName));
  const geography = geographyOf(naming.layer, projection);
  const placement = hasCoordinates ? undefined : placeDatums(plot, naming, geography, warn);
  const others = focus ? namingsOf(atlas, geoLayer).filter(({ layer }) => layer === naming.layer) : [];
  const map: MapData = {
    geography,
    placement,
    isRamped,
    legend: spec.legend,
    focus: boundsInFocus(focus, atlas, geography, [naming, ...others], warn),
    symbols: placement
      ? plot.sizes && placeOnRegions(plot, placement, geography)
      : placeRows(plot, geography, warn),
  };
  const x = placement ? withNames(plot.x, placement, geography) : plot.x;
  return { ...plot, x, form: formOf(map) };
};
