import { suggest, type Problem } from '@scenewright/core';
import type { Box } from '../box.ts';
import { visitsOf, type TraceProps } from '../elements/trace.ts';
import type { PlacedEdge } from '../expand/placed.ts';
import { visibleMemberFor, type DiagramScene, type EdgeEntry, type Member } from '../expand/read-scene.ts';
import { lengthOf, pointAlong, pointsOf } from './along-line.ts';
import { MARKER_SIZE, type Hop, type PlacedTrace } from './placed-annotations.ts';
import { areaUnder, cheapest, type TakenRoom } from './taken-room.ts';

const MAX_HOPS = 99;
/** Between two hops along one edge. */
const LANE_WIDTH = 0.34;
/** With the arrowhead, a number would hide most of an edge shorter than this. */
const SHORT_EDGE = MARKER_SIZE * 2.6;
const MARKER_SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

type Report = (problem: Problem) => void;

/** A member's id, and those of the groups round it, innermost first. */
const idsAround = (member: Member | undefined): string[] =>
  member ? [member.id, ...idsAround(member.parent)] : [];

/** An edge that points this way is better than one that points back, and one to a node than one to its group. */
function edgeBetween({ edges }: DiagramScene, from: Member, to: Member) {
  const joining = (start: string, end: string) =>
    edges.find(({ props }) => props.from === start && props.to === end);
  const [starts, ends] = [idsAround(from), idsAround(to)];
  for (const start of starts.filter((id) => id === from.id || !ends.includes(id))) {
    for (const end of ends.filter((id) => id === to.id || !starts.includes(id))) {
      const edge = joining(start, end) ?? joining(end, start);
      if (edge) return { id: edge.id, backwards: edge.props.from !== start };
    }
  }
  return undefined;
}

function missingEdge(edges: readonly EdgeEntry[], from: string, to: string): Problem {
  const neighbours = edges.flatMap(({ props }) =>
    props.from === from ? props.to : props.to === from ? props.from : [],
  );
  const add = `Add <DiagramEdge from="${from}" to="${to}" />`;
  return {
    code: 'missing-edge',
    message: `path goes from "${from}" to "${to}", and no edge joins them, so that hop is not drawn.`,
    fix:
      neighbours.length > 0 ? `${add}, or go to a neighbour. ${suggest(to, new Set(neighbours))}` : `${add}.`,
  };
}

/** Whether there is a trace to draw at all. */
function checkTrace(scene: DiagramScene, props: TraceProps, report: Report): boolean {
  const { path, labels = [], during, hop = 0 } = props;
  const count = visitsOf(props).length - 1;
  const invalid = (message: string, fix: string) => report({ code: 'invalid-prop', message, fix });
  if (count < 1) {
    invalid('path has no hop, so the trace is left out.', 'Name at least two nodes.');
    return false;
  }
  if (count > MAX_HOPS) {
    const message = `it has ${count} hops, and the limit is ${MAX_HOPS}, so it is left out.`;
    report({ code: 'limit-exceeded', message, fix: 'Split it over several scenes.' });
    return false;
  }
  if (!(during[0] < during[1] && during[1] <= 1)) {
    const message = `during={[${during.join(', ')}]} is no part of a scene, so the trace is left out.`;
    invalid(message, 'Give a start and a later end, from 0 to 1.');
    return false;
  }
  const hops = `${count} ${count === 1 ? 'hop' : 'hops'}`;
  const warn = (message: string, fix: string) =>
    report({ code: 'invalid-prop', severity: 'warning', message, fix });
  if (labels.length > count)
    warn(
      `it has ${labels.length} labels for ${hops}, so the rest are left out.`,
      'Give one for each hop, not for each node.',
    );
  if (hop > count) warn(`hop={${hop}} is past its ${hops}.`, `Give it at most ${count}.`);
  for (const id of new Set(path)) {
    if (scene.byId.has(id)) continue;
    const message = `"${id}" in path names no node, so its hops are not drawn.`;
    report({ code: 'unknown-node', message, fix: suggest(id, scene.byId.keys()) });
  }
  return true;
}

/** Finds the clearest place for a hop's number: on its line, beside a short one, or outside all that share an edge. */
function placeMarker({ route }: PlacedEdge, lane: number, isShared: boolean, room: TakenRoom): Hop['marker'] {
  const line = pointsOf(route.points);
  const outwards = (Math.sign(lane) || -1) * MARKER_SIZE * 0.7;
  const alone = lengthOf(line) < SHORT_EDGE ? [outwards, -outwards, 0] : [0, outwards, -outwards];
  const asides = isShared ? [lane + outwards, lane + outwards * 1.5, lane] : alone;
  const boxOf = (marker: Hop['marker']): Box => [...pointAlong(line, ...marker), MARKER_SIZE, MARKER_SIZE];
  const marker = cheapest(
    asides.flatMap((aside) => MARKER_SHARES.map((share) => [share, aside] as const)),
    (option) =>
      areaUnder(boxOf(option), room.solids) * 10 +
      areaUnder(boxOf(option), room.lines) +
      Math.abs(Math.abs(option[1]) - Math.abs(asides[0]!)) * 0.6 +
      Math.abs(option[0] - 0.5) * 0.2,
  );
  room.solids.push(boxOf(marker));
  return marker;
}

/** Finds the edges of a trace's hops. `lanes` counts the hops along each edge, over all of a scene's traces. */
export function placeTrace(
  scene: DiagramScene,
  props: TraceProps,
  room: TakenRoom,
  lanes: Map<unknown, number>,
  report: Report,
): PlacedTrace | undefined {
  if (!checkTrace(scene, props, report)) return undefined;
  const visits = visitsOf(props);
  const members = visits.map((id) => scene.byId.get(id));

  const joins = members
    .slice(1)
    .map((to, index) => members[index] && to && edgeBetween(scene, members[index], to));

  const hops = joins.map((found, index): Hop => {
    const [from, to] = [members[index], members[index + 1]];
    if (from && to && !found && index < props.path.length - 1)
      report(missingEdge(scene.edges, from.id, to.id));
    const ends = { from: from && visibleMemberFor(from).id, to: to && visibleMemberFor(to).id };
    const edge = found && room.edges.get(found.id);
    if (!edge) return { ...ends, edge: undefined, backwards: false, lane: 0, marker: [0, 0] };
    // Edges that a collapsed group has merged share a route.
    const earlier = lanes.get(edge.route) ?? 0;
    lanes.set(edge.route, earlier + 1);
    const lane = Math.ceil(earlier / 2) * (earlier % 2 === 1 ? LANE_WIDTH : -LANE_WIDTH) || 0;
    return {
      ...ends,
      edge: found.id,
      backwards: found.backwards,
      lane,
      marker: placeMarker(
        edge,
        lane,
        earlier > 0 || joins.some((other) => other !== found && other?.id === found.id),
        room,
      ),
    };
  });

  const nameOf = (at: number) => members[at]?.props.label ?? visits[at]!;
  const spoken = hops.map((_, at) =>
    [`${at + 1}. ${nameOf(at)} → ${nameOf(at + 1)}`, props.labels?.[at]].filter(Boolean).join(': '),
  );
  return { hops, spoken };
}
