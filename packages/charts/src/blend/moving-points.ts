import { fade, type Dots, type DotsMark } from '@scenewright/marks';
import { getOrCreate } from '../get-or-create.ts';
import { OPACITY, STRIDE, type Solids } from '../layout/layout.ts';
import { pairSolidIds } from './pair-solids.ts';

/** More points than this are one mark, with no id for each. */
const MAX_KEYED_POINTS = 5000;

/** Where dots end, with where they start: a mark that holds the one keeps the other alive. */
type Way = Dots & { readonly start: Dots };

/** Referenced weakly, or every move that has been scrolled through would keep its arrays. */
const ways = new WeakMap<Solids, WeakMap<Solids, WeakRef<Way>>>();
const marks = new WeakMap<Solids, DotsMark>();
const entrances = new WeakMap<Solids, Way>();

export const isCrowd = ({ kind, fills }: Solids): boolean =>
  kind === 'point' && fills.length > MAX_KEYED_POINTS;

/** The points at `indexes`, or all in order. At -1 is the point of `other` at `partners`, shrunk to nothing. */
function dotsOf(own: Solids, indexes?: Int32Array, other = own, partners = indexes): Dots {
  const count = (indexes ?? own.fills).length;
  const points = new Float32Array(3 * count);
  const fills = new Uint32Array(count);
  for (let dot = 0; dot < count; dot++) {
    const isThere = !indexes || indexes[dot]! >= 0;
    const side = isThere ? own : other;
    const index = (isThere ? indexes : partners)?.[dot] ?? dot;
    const { geometry } = side;
    points[3 * dot] = geometry[index * STRIDE]!;
    points[3 * dot + 1] = geometry[index * STRIDE + 1]!;
    points[3 * dot + 2] = isThere ? geometry[index * STRIDE + 2]! / 2 : 0;
    fills[dot] = fade(side.fills[index]!, isThere ? geometry[index * STRIDE + OPACITY]! : 0);
  }
  return { points, fills };
}

function wayBetween(from: Solids, to: Solids): Way {
  const known = getOrCreate(ways, from, () => new WeakMap<Solids, WeakRef<Way>>());
  let way = known.get(to)?.deref();
  if (way) return way;
  const pairing = from.solidIds === to.solidIds ? undefined : pairSolidIds(from.solidIds, to.solidIds);
  way = {
    ...dotsOf(to, pairing?.to, from, pairing?.from),
    start: dotsOf(from, pairing?.from, to, pairing?.to),
  };
  known.set(to, new WeakRef(way));
  return way;
}

/** Solids that are drawn from the two ends of their way. Their own numbers are worked out only if something reads them. */
function onTheWay(like: Solids, way: Way, mix: number, workOut: () => Solids): Solids {
  // The function is let go once it has run, or a blend of blends would keep every earlier one alive.
  let worked: Solids | typeof workOut = workOut;
  const read = () => (typeof worked === 'function' ? (worked = worked()) : worked);
  const solids: Solids = {
    ...like,
    get geometry() {
      return read().geometry;
    },
    get fills() {
      return read().fills;
    },
  };
  marks.set(solids, { type: 'dots', ...way.start, to: way, mix });
  return solids;
}

/** A crowd of points on its way to another. `blend` gives the same, point by point. */
export function movePoints(from: Solids, to: Solids, mix: number, blend: () => Solids): Solids {
  const solidIds = from.solidIds === to.solidIds ? to.solidIds : pairSolidIds(from.solidIds, to.solidIds);
  return onTheWay({ ...to, solidIds }, wayBetween(from, to), mix, blend);
}

/** A crowd of points, `weight` of the way from nothing to whole. `grow` gives the same, point by point. */
export function growPoints(solids: Solids, weight: number, grow: () => Solids): Solids {
  const way = getOrCreate(entrances, solids, () => {
    const { points, fills } = dotsMarkOf(solids)!;
    const start = { points: Float32Array.from(points).map((value, at) => (at % 3 === 2 ? 0 : value)), fills };
    return { points, fills, start };
  });
  return onTheWay(solids, way, weight, grow);
}

/** The one mark of a crowd of points, or `undefined` for solids that have a mark each. */
export function dotsMarkOf(solids: Solids): DotsMark | undefined {
  if (!marks.has(solids) && isCrowd(solids)) {
    const dots = dotsOf(solids);
    marks.set(solids, { type: 'dots', ...dots, to: dots });
  }
  return marks.get(solids);
}
