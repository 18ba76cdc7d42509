import { describeValue, suggest } from '@scenewright/core';
import type { Rect } from '@scenewright/marks';
import { interpolateZoom, type ZoomView } from 'd3-interpolate';
import type { Warn } from '../plot/read-spec.ts';
import type { Atlas, Box } from './atlas.ts';
import type { Geography } from './geography.ts';
import type { Naming } from './match-names.ts';
import { plainName } from './plain-name.ts';
import { boundsOf, unite } from './rings.ts';

/** Takes a geography to a chart's pixels: it is scaled, and then moved. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** The room around a place in focus, as a share of its size. */
const MARGIN = 0.08;
/** No place is shown larger than this share of a geography's size would be. */
const LEAST_SIZE = 1 / 500;
/** A box bends when it is projected, so it is measured at this many steps each way. */
const STEPS = 8;

function boundsOfBox(geography: Geography, [west, south, east, north]: Box): Rect | undefined {
  const points = Array.from({ length: (STEPS + 1) ** 2 }, (_, at) =>
    geography.place(
      west + ((east - west) * (at % (STEPS + 1))) / STEPS,
      south + ((north - south) * Math.floor(at / (STEPS + 1))) / STEPS,
    ),
  ).filter(({ x, y }) => Number.isFinite(x + y));
  return points.length > 1 ? boundsOf(points.flatMap(({ x, y }) => [x, y])) : undefined;
}

/** Four numbers are a box, unless they are the codes of four regions that make none. */
function isBox(focus: readonly (string | number)[]): focus is Box {
  const [west, south, east, north] = focus as Box;
  return focus.length === 4 && focus.every(Number.isFinite) && west < east && south < north;
}

/** The part of a geography that a chart's `focus` asks for. `namings` are tried in order. */
export function boundsInFocus(
  focus: readonly (string | number)[] | undefined,
  { views = {} }: Atlas,
  geography: Geography,
  namings: readonly Naming[],
  warn: Warn,
): Rect {
  function boundsOfPlace(place: string | number): Rect | undefined {
    const plain = plainName(String(place));
    const named = namings.find(({ regions }) => regions.has(plain))?.regions.get(plain) ?? [];
    const shapes = named.map((region) => geography.regions[region]!).filter(({ area }) => area > 0);
    if (shapes.length > 0) return unite(shapes.map(({ mainland }) => mainland));
    const view = Object.entries(views).find(([name]) => plainName(name) === plain);
    return view && boundsOfBox(geography, view[1]);
  }

  const places: readonly (Box | string | number)[] = !focus ? [] : isBox(focus) ? [focus] : focus;
  const found = places.flatMap((place) => {
    const bounds = typeof place === 'object' ? boundsOfBox(geography, place) : boundsOfPlace(place);
    if (bounds) return bounds;
    const known = [...Object.keys(views), ...namings.flatMap(({ names }) => names.slice(0, 5000))];
    const message = `focus ${describeValue(place)} is no place on the map.`;
    const fix =
      typeof place === 'string' ? suggest(place, known) : 'Give names, or [west, south, east, north].';
    warn({ code: 'unknown-focus', message, fix });
    return [];
  });
  if (found.length === 0) return geography.bounds;
  const { x, y, width, height } = unite(found);
  const least = Math.max(geography.bounds.width, geography.bounds.height) * LEAST_SIZE;
  const [across, down] = [width, height].map((side) => Math.max(side * MARGIN, (least - side) / 2)) as [
    number,
    number,
  ];
  return { x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down };
}

/** The view in which `bounds` is as large as fits in the middle of `area`. */
export function viewOf(bounds: Rect, area: Rect): View {
  const scale = Math.max(Math.min(area.width / bounds.width, area.height / bounds.height), 1e-6);
  return {
    scale,
    x: area.x + area.width / 2 - (bounds.x + bounds.width / 2) * scale,
    y: area.y + area.height / 2 - (bounds.y + bounds.height / 2) * scale,
  };
}

/** A view on its way to another. Between distant places it draws back, so that one sees where it goes. */
export function flyBetween(from: View, to: View, area: Rect, mix: number): View {
  if (from.x === to.x && from.y === to.y && from.scale === to.scale) return to;
  const [x, y] = [area.x + area.width / 2, area.y + area.height / 2];
  const size = Math.max(area.width, area.height, 1);
  const seen = (view: View): ZoomView => [
    (x - view.x) / view.scale,
    (y - view.y) / view.scale,
    size / view.scale,
  ];
  const [across, down, width] = interpolateZoom(seen(from), seen(to))(mix);
  const scale = size / width;
  return { x: x - across * scale, y: y - down * scale, scale };
}
