// As a d3 transition does it: the paths and the colours' interpolators are made once, and a frame sets one transform and each fill.
import { geoPath } from 'd3-geo';
import { interpolateRgb, interpolateZoom } from 'd3-interpolate';
import { scaleLinear } from 'd3-scale';
import { select } from 'd3-selection';
import { feature } from 'topojson-client';
import { BACKGROUND, VIEW } from '../harness/in-page.js';
import { FOCUS, RAMP, rows, topology } from './counties.js';

const { width, height } = VIEW;
/** What our chart leaves around a place in focus, as a share of its size. */
const MARGIN = 0.08;

const viewOf = ([left, top, right, bottom], margin) => [
  (left + right) / 2,
  (top + bottom) / 2,
  Math.max(right - left, ((bottom - top) * width) / height) * (1 + 2 * margin),
];

let map, regions, fills, flight;

export function show(share) {
  const mix = (1 - Math.cos(Math.PI * share)) / 2;
  const [x, y, across] = flight(mix);
  const scale = width / across;
  map.attr('transform', `translate(${width / 2 - x * scale},${height / 2 - y * scale}) scale(${scale})`);
  regions.attr('fill', (_, index) => fills[index](mix));
}

export function start() {
  const path = geoPath();
  const collection = feature(topology, topology.objects.counties);
  const color = scaleLinear([0, 1], RAMP);
  fills = rows.map(({ before, after }) => interpolateRgb(color(before), color(after)));
  flight = interpolateZoom(viewOf(path.bounds(collection).flat(), 0), viewOf(FOCUS, MARGIN));
  map = select('#root')
    .append('svg')
    .attr('width', width)
    .attr('height', height)
    .style('display', 'block')
    .append('g');
  map.attr('stroke', BACKGROUND).attr('stroke-width', 0.8);
  regions = map.selectAll('path').data(collection.features).join('path').attr('d', path);
  show(0);
}
