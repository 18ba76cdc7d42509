import { gapBetween, highOf, lowOf, otherAxis, sizeOf, type Axis, type Box } from '../box.ts';
import { axisOf, isReversed, sides, type Link, type Side } from '../layout/graph.ts';
import { branchesOf, groupOf, isContainer, type Part } from '../layout/tree.ts';
import type { Heading, Port } from './find-path.ts';
import { isAncestor } from './obstacles.ts';

/** What it costs to use a side that does not face along the layout's direction: more than one bend. */
const SIDEWAYS = 3;
/** The same for the side that faces against the flow, where an edge looks as if it led the other way. */
const BACKWARDS = 12;

const HEADINGS = { 'left-right': 0, 'top-down': 1, 'right-left': 2, 'bottom-up': 3 };

function portOn(box: Box, side: Side, through: Box = box): Omit<Port, 'cost'> {
  const heading = sides.indexOf(side) as Heading;
  const axis = (heading & 1) as Axis;
  const at = heading < 2 ? highOf(box, axis) : lowOf(box, axis);
  return { point: axis === 0 ? [at, through[1]] : [through[0], at], heading };
}

/** The axis along which a link should leave and arrive, if there is one. */
function flowAxisOf(from: Part, to: Part): Axis | undefined {
  const { kind, direction = 'top-down' } = branchesOf(from, to)[0].parent!.arrangement;
  const wider = gapBetween(from.box, to.box, 0) > gapBetween(from.box, to.box, 1) ? 0 : 1;
  const axis = kind === 'hierarchical' ? axisOf(direction) : wider;
  // An edge that leads back is free to go round by the sides.
  if (kind === 'hierarchical' && to.box[axis] < from.box[axis] !== isReversed(direction)) return undefined;
  return kind !== 'flow' && gapBetween(from.box, to.box, axis) > 0 ? axis : undefined;
}

/** For a link from one line of a wrapped hierarchy to a later one, the heading in which the lines run. */
function wrappedHeadingOf(from: Part, to: Part): number | undefined {
  const [first, second] = branchesOf(from, to);
  if (!first.parent!.arrangement.flush || first.rank >= second.rank) return undefined;
  return HEADINGS[first.arrangement.direction!];
}

/** Such a link may use any side but the one that faces against the flow. */
const costOfWrapping = (heading: number, usual: number): number => (heading === (usual ^ 2) ? BACKWARDS : 0);

/** For a top port that lies under its group's heading, another just past the heading, if the side reaches that far. */
function besideTitle(part: Part, port: Port): Port[] {
  const [parent, { box, block }] = [groupOf(part), part];
  if (port.heading !== 3 || !parent?.block.title || block.form === 'pointed') return [];
  const x = lowOf(parent.box, 0) + parent.block.title[0];
  return x > box[0] && x < highOf(box, 0) - 0.3 ? [{ ...port, point: [x, port.point[1]] }] : [];
}

/** Where a link may start, and where it may end. */
export function portsOf(link: Link, from: Part, to: Part): [Port[], Port[]] {
  const flow = flowAxisOf(from, to);
  const wrapped = wrappedHeadingOf(from, to);

  function portsAt(part: Part, other: Part, given: Side | undefined, leaves: boolean): Port[] {
    const ports = (given ? [given] : sides).map((side): Port => {
      // From a group to something in it, the edge runs inwards from the group's border.
      if (isAncestor(part, other)) {
        const { point, heading } = portOn(part.box, side, other.box);
        return { point, heading: (heading ^ 2) as Heading, cost: side === 'top' ? 0 : SIDEWAYS };
      }
      const port = portOn(part.box, side);
      if (wrapped !== undefined)
        return { ...port, cost: costOfWrapping(port.heading, leaves ? wrapped : wrapped ^ 2) };
      const free =
        flow === undefined || (port.heading & 1) === flow || (leaves && part.block.form === 'pointed');
      const facesAway = (port.heading & 1) === flow && port.heading < 2 !== other.box[flow] > part.box[flow];
      if (facesAway || free) return { ...port, cost: facesAway ? BACKWARDS : 0 };
      // The end of a long node is a short cut, but leaves little room for an arrowhead.
      const shortCut = isContainer(part)
        ? 0
        : (sizeOf(part.box, otherAxis(flow)) - sizeOf(part.box, flow)) / 2;
      return { ...port, cost: SIDEWAYS + Math.max(shortCut, 0) };
    });
    return isAncestor(part, other) ? ports : ports.flatMap((port) => [port, ...besideTitle(part, port)]);
  }

  return [portsAt(from, to, link.fromPort, true), portsAt(to, from, link.toPort, false)];
}

/** A loop out of one side of a block and back into the same side, `reach` deep. */
export function loopOn(box: Box, side: Side, reach: number): [number, number][] {
  const { point, heading } = portOn(box, side);
  const out = heading < 2 ? reach : -reach;
  const half = Math.min(box[3 - (heading & 1)]! / 4, 0.5);
  const corners = [
    [0, -half],
    [out, -half],
    [out, half],
    [0, half],
  ] as const;
  return corners.map(([away, along]) =>
    (heading & 1) === 0 ? [point[0] + away, point[1] + along] : [point[0] + along, point[1] + away],
  );
}
