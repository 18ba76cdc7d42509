/** Some numbers at one stop of a curve. The first and last stops have all of them; the others may leave any out. */
export type Stop = readonly (number | undefined)[];

/** A cubic through `values` at `knots`, with these slopes. */
interface Spline {
  readonly knots: readonly number[];
  readonly values: readonly number[];
  readonly slopes: readonly number[];
}

/** A smooth way through some stops. Read it with `curveAt`. */
export interface Curve {
  /** One for each number of a stop. */
  readonly splines: readonly Spline[];
  /** How many of the first are coordinates. */
  readonly dimensions: number;
  /** The share of the way that lies behind each of many `steps` along the coordinates' splines. */
  readonly shares: readonly number[];
  readonly steps: readonly number[];
}

/** How a curve is laid through its stops. */
export interface CurveOptions {
  /** How many of a stop's first numbers are a point in space, along whose path the speed is even. */
  readonly dimensions: number;
  /** Whole stops outside the curve, from which it seems to come and to which it seems to go on. */
  readonly before?: readonly number[] | undefined;
  readonly after?: readonly number[] | undefined;
}

const STEPS_PER_SPAN = 48;
/** Keeps two stops at one point from dividing by zero. */
const SHORTEST_SPAN = 1e-9;

/** The index of the span of a rising list that holds `value`, or of the nearest. */
function spanAt(list: readonly number[], value: number): number {
  let low = 0;
  let high = list.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (list[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

function interpolate(from: readonly number[], to: readonly number[], value: number): number {
  const span = spanAt(from, value);
  const share = (value - from[span]!) / (from[span + 1]! - from[span]!);
  return to[span]! + (to[span + 1]! - to[span]!) * share;
}

/** Past either end it goes straight on, for eases that overshoot. */
function splineAt({ knots, values, slopes }: Spline, at: number): number {
  const span = spanAt(knots, at);
  const length = knots[span + 1]! - knots[span]!;
  const t = (at - knots[span]!) / length;
  const start = slopes[span]! * length;
  const end = slopes[span + 1]! * length;
  if (t <= 0) return values[span]! + start * t;
  if (t >= 1) return values[span + 1]! + end * (t - 1);
  const rise = values[span + 1]! - values[span]!;
  return values[span]! + t * (start + t * (3 * rise - 2 * start - end + t * (start + end - 2 * rise)));
}

/** A `monotone` spline never passes a value on its way to it, so an opacity or a size stays in its range. */
function fitSpline(knots: readonly number[], values: readonly number[], monotone: boolean): Spline {
  const lengths = knots.slice(1).map((knot, span) => knot - knots[span]!);
  const rises = lengths.map((length, span) => (values[span + 1]! - values[span]!) / length);
  const inner = rises.slice(1).map((next, span) => {
    const last = rises[span]!;
    if (monotone) return last * next > 0 ? (2 * last * next) / (last + next) : 0;
    return (last * lengths[span + 1]! + next * lengths[span]!) / (lengths[span]! + lengths[span + 1]!);
  });
  // The spans at the ends are parabolas.
  const endSlope = (rise: number, neighbour = rise) => 2 * rise - neighbour;
  return {
    knots,
    values,
    slopes: [endSlope(rises[0]!, inner[0]), ...inner, endSlope(rises.at(-1)!, inner.at(-1))],
  };
}

/** The stops that give one of the numbers: where they are, and their values. */
function givenIn(stops: readonly Stop[], knots: readonly number[], index: number): [number[], number[]] {
  return [
    knots.filter((_, at) => stops[at]![index] !== undefined),
    stops.flatMap((stop) => stop[index] ?? []),
  ];
}

const distance = (a: readonly number[], b: readonly number[]): number =>
  Math.hypot(...a.map((value, axis) => value - b[axis]!));

function runningSums(lengths: readonly number[]): number[] {
  let sum = 0;
  return [0, ...lengths.map((length) => (sum += Math.max(length, SHORTEST_SPAN)))];
}

const gapsOf = (points: readonly (readonly number[])[]): number[] =>
  points.slice(1).map((point, at) => distance(point, points[at]!));

/**
 * A centripetal Catmull-Rom spline through the stops' points, which makes no loops, walked at an even speed. The other
 * numbers reach their values as the point reaches theirs. If the point does not move, the stops are evenly spaced.
 */
export function curveThrough(own: readonly Stop[], { dimensions, before, after }: CurveOptions): Curve {
  const stops = [...(before ? [before] : []), ...own, ...(after ? [after] : [])];
  const first = before ? 1 : 0;
  const last = first + own.length - 1;
  const order = stops.map((_, at) => at);
  const axes = Array.from({ length: dimensions }, (_, axis) => givenIn(stops, order, axis));
  const points = order.map((at) => axes.map(([given, values]) => interpolate(given, values, at)));
  const gaps = gapsOf(points);
  const others = (knots: readonly number[], from: number) =>
    own[0]!.slice(from).map((_, index) => fitSpline(...givenIn(stops, knots, from + index), true));
  if (!gaps.slice(first, last).some((gap) => gap > SHORTEST_SPAN)) {
    const knots = order.map((at) => (at - first) / (last - first));
    return { splines: others(knots, 0), dimensions: 0, shares: [], steps: [] };
  }

  const knots = runningSums(gaps.map(Math.sqrt));
  const coordinates = axes.map((_, axis) =>
    fitSpline(
      knots,
      points.map((point) => point[axis]!),
      false,
    ),
  );
  const steps = Array.from({ length: (last - first) * STEPS_PER_SPAN + 1 }, (_, step) =>
    interpolate(order, knots, first + step / STEPS_PER_SPAN),
  );
  const lengths = runningSums(gapsOf(steps.map((step) => coordinates.map((one) => splineAt(one, step)))));
  const total = lengths.at(-1)!;
  const shares = lengths.map((length) => length / total);
  const reached = order.map((at) =>
    at < first
      ? -gaps[0]! / total
      : at > last
        ? 1 + gaps[last]! / total
        : shares[(at - first) * STEPS_PER_SPAN]!,
  );
  return { splines: [...coordinates, ...others(reached, dimensions)], dimensions, shares, steps };
}

/** One of a curve's numbers, `share` of the way from its first stop to its last. */
export function curveAt({ splines, dimensions, shares, steps }: Curve, index: number, share: number): number {
  return splineAt(splines[index]!, index < dimensions ? interpolate(shares, steps, share) : share);
}
