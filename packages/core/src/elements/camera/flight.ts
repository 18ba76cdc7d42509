import {
  clamp01,
  curveAt,
  curveThrough,
  mixOf,
  progressManagerDefinition,
  type Curve,
  type Ease,
  type ElementState,
  type Frame,
  type Props,
  type Segment,
  type Vector3,
} from '@scenewright/compiler';
import { blendOrbits, lerp, orbitAbout, orbitPosition, type Orbit } from '../../base/orbit.ts';

/** The numbers of a camera that do not place it. An ease that overshoots must not turn them inside out. */
const LENS = ['fov', 'near', 'far', 'exposure', 'parallax'] as const;
const SPHERE = ['azimuth', 'polar', 'distance'] as const;
/** Below this a speed is rounding error. */
const SLOWEST = 1e-12;

/** A camera at one moment. */
export interface Viewpoint extends Orbit, Readonly<Record<(typeof LENS)[number] | 'roll', number>> {}

/** A camera at rest in its scene. */
export interface Station extends Viewpoint {
  readonly mode: 'world' | 'orbit' | 'fit';
}

/** A prop, and where its numbers are in a row. */
interface Channel {
  readonly name: string;
  readonly index: number;
  readonly width: number;
}

/** The camera's way from one scene to the next. */
export interface Flight {
  /** The camera whose timing it follows. */
  readonly camera: ElementState | undefined;
  readonly from: Station;
  readonly to: Station;
  readonly channels: readonly Channel[];
  /** The numbers of its two ends. */
  readonly rows: readonly [readonly number[], readonly number[]];
  /** Present unless it goes the plain way. */
  readonly curve: Curve | undefined;
  /** Present if it passes through either end without stopping. */
  readonly ease: Ease | undefined;
}

/** What the definition of `Camera` adds. The stage flies by it, so a page without a `Camera` has none of this module. */
export interface Pilot {
  readonly planFlight: typeof planFlight;
  readonly viewpointIn: typeof viewpointIn;
}

type StationAt = (sceneIndex: number) => Station | undefined;

function channelsOf(names: readonly string[]): Channel[] {
  let next = 0;
  return names.map((name) => {
    const width = name === 'position' || name === 'target' ? 3 : 1;
    return { name, width, index: (next += width) - width };
  });
}

const THROUGH_SPACE = channelsOf(['position', 'target', 'roll', ...LENS]);
const ALONG_SPHERE = channelsOf(['target', ...SPHERE, 'roll', ...LENS]);

const rowOf = (channels: readonly Channel[], values: Props): (number | undefined)[] =>
  channels.flatMap(
    ({ name, width }) =>
      (values[name] as number | Vector3 | undefined) ?? Array<undefined>(width).fill(undefined),
  );

const wholeRowOf = (channels: readonly Channel[], station: Station, position = orbitPosition(station)) =>
  rowOf(channels, { ...station, position }) as number[];

const cameraIn = (segment: Segment | undefined) => segment?.states.get('camera');

/** The camera that the move into a scene is made by. One that is only carried on has made its move already. */
function arrivingIn(segments: readonly Segment[], index: number): ElementState | undefined {
  const camera = cameraIn(segments[index]);
  return camera === cameraIn(segments[index - 1]) ? undefined : camera;
}

/** The move from the scene at `index` to the next. */
interface Leg {
  readonly from: Station;
  readonly to: Station;
  /** Its `via`, with a position for each state that is placed on the sphere. */
  readonly via: readonly Props[];
  readonly points: readonly Vector3[];
  readonly window: readonly [number, number];
  /** In world units for each unit of scrolling. */
  readonly speed: number;
}

const asksForTurns = (from: Station, to: Station): boolean => from.mode !== 'world' && to.mode !== 'world';

function legFrom(segments: readonly Segment[], index: number, stationAt: StationAt): Leg | undefined {
  const [from, to] = [index, index + 1].map((at) => (segments[at] ? stationAt(at) : undefined));
  if (!from || !to) return undefined;
  const { via: written = [], timing } = arrivingIn(segments, index + 1)?.node ?? {};
  const via = written.map((state, order) => {
    if (state.position !== undefined || SPHERE.every((name) => state[name] === undefined)) return state;
    const plain = blendOrbits(from, to, (order + 1) / (written.length + 1), asksForTurns(from, to));
    return { ...state, position: orbitPosition({ ...plain, ...state }) };
  });
  const stops = via
    .map(({ position }) => position as Vector3 | undefined)
    .filter((stop) => stop !== undefined);
  const points = [orbitPosition(from), ...stops, orbitPosition(to)];
  const length = points.slice(1).reduce((sum, point, at) => sum + orbitAbout(point, points[at]!).distance, 0);
  const { hold, scrollUnits } = segments[index]!.pacing;
  const window = timing?.window ?? [hold, 1];
  return { from, to, via, points, window, speed: length / (scrollUnits * (window[1] - window[0])) };
}

/** Whether the camera of the scene between two legs is `smooth`, and arrives only as it leaves. */
function passesThrough(
  camera: ElementState | undefined,
  arrival: Leg | undefined,
  departure: Leg | undefined,
) {
  const flies = (leg: Leg | undefined) => leg !== undefined && leg.speed > SLOWEST && leg.speed < Infinity;
  const rests = arrival?.window[1] !== 1 || departure?.window[0] !== 0;
  return camera?.props.path === 'smooth' && flies(arrival) && flies(departure) && !rests;
}

/** Stops at an end with no neighbour, and meets a neighbour at the harmonic mean of their speeds. */
function easeBetween(leg: Leg, before: Leg | undefined, after: Leg | undefined): Ease {
  const slopeAt = (other: Leg | undefined) => (other ? (2 * other.speed) / (leg.speed + other.speed) : 0);
  const [start, end] = [slopeAt(before), slopeAt(after)];
  return (t) => t * (start + t * (3 - 2 * start - end + t * (start + end - 2)));
}

/** Plans the move out of the scene at `index`. `stationAt` gives `undefined` for a camera whose place is not known. */
export function planFlight(
  segments: readonly Segment[],
  index: number,
  stationAt: StationAt,
): Flight | undefined {
  const leg = legFrom(segments, index, stationAt);
  if (!leg) return undefined;
  const [here, next] = [cameraIn(segments[index]), cameraIn(segments[index + 1])];
  const neighbour = (camera: ElementState | undefined, at: number) =>
    camera?.props.path === 'smooth' ? legFrom(segments, at, stationAt) : undefined;
  const [earlier, later] = [neighbour(here, index - 1), neighbour(next, index + 1)];
  const before = passesThrough(here, earlier, leg) ? earlier : undefined;
  const after = passesThrough(next, leg, later) ? later : undefined;
  const isSmooth = (before ?? after) !== undefined;

  const { from, to } = leg;
  const written = arrivingIn(segments, index + 1)?.node.via ?? [];
  const names = (name: string) => written.some((state) => state[name] !== undefined);
  const inSpace =
    isSmooth || names('position') || (from.mode === 'world' && to.mode === 'world' && !SPHERE.some(names));
  const channels = inSpace ? THROUGH_SPACE : ALONG_SPHERE;
  const { azimuth } = blendOrbits(from, to, 1, asksForTurns(from, to));
  const rows = [
    wholeRowOf(channels, from),
    wholeRowOf(channels, { ...to, azimuth }, orbitPosition(to)),
  ] as const;
  const curve =
    isSmooth || written.length > 0
      ? curveThrough([rows[0], ...leg.via.map((state) => rowOf(channels, state)), rows[1]], {
          dimensions: inSpace ? 3 : 0,
          before: before && wholeRowOf(channels, before.from, before.points.at(-2)),
          after: after && wholeRowOf(channels, after.to, after.points[1]),
        })
      : undefined;
  // An ease that the author chose is kept, even if it stops the camera.
  const mayGlide = isSmooth && segments[index]!.pacing.ease === progressManagerDefinition.defaults.ease;
  const ease = mayGlide ? easeBetween(leg, before, after) : undefined;
  return { camera: next ?? here, from, to, channels, rows, curve, ease };
}

/** Where a flight has brought the camera in a frame. At either end it is that station itself. */
export function viewpointIn(flight: Flight, frame: Frame): Viewpoint {
  const { camera, from, to, channels, rows, curve, ease } = flight;
  const mixes = channels.map(({ name }) => {
    const timedAs = to.mode === 'world' && SPHERE.some((one) => one === name) ? 'position' : name;
    const mix = mixOf(frame, camera, timedAs, ease);
    return LENS.some((one) => one === name) ? clamp01(mix) : mix;
  });
  if (mixes.every((mix) => mix === 0)) return from;
  if (mixes.every((mix) => mix === 1)) return to;

  const values: Record<string, number | number[]> = {};
  channels.forEach(({ name, index, width }, order) => {
    const mix = mixes[order]!;
    const at = (part: number) =>
      curve ? curveAt(curve, index + part, mix) : lerp(rows[0][index + part]!, rows[1][index + part]!, mix);
    values[name] = width === 1 ? at(0) : [at(0), at(1), at(2)];
  });
  const { position, ...read } = values as unknown as Viewpoint & { readonly position?: Vector3 };
  const viewpoint = position ? { ...read, ...orbitAbout(read.target, position) } : read;
  return { ...viewpoint, distance: Math.max(viewpoint.distance, 1e-6) };
}
