import { boxBetween, gapBetween, grow, type Box, type Pair } from '../box.ts';
import type { PlacedScene } from '../expand/place-elements.ts';
import type { PlacedEdge } from '../expand/placed.ts';
import { titleBoxOf } from '../layout/graph.ts';
import { pointsOf } from './along-line.ts';

/** What a scene already draws, and so what an annotation keeps clear of. */
export interface TakenRoom {
  readonly edges: ReadonlyMap<string, PlacedEdge>;
  /** Nodes, badges, headings, labels and the annotations placed so far. */
  readonly solids: Box[];
  /** Thin boxes along edges and the frames of groups. */
  readonly lines: readonly Box[];
}

/** A thin box along each piece of a line. */
export const boxesOn = (line: readonly Pair[]): Box[] =>
  line.slice(1).map(([x, y], at) => {
    const [lastX, lastY] = line[at]!;
    return grow([(x + lastX) / 2, (y + lastY) / 2, Math.abs(x - lastX), Math.abs(y - lastY)], 0.1);
  });

function sidesOf([x, y, width, height]: Box): Box[] {
  const [left, top, right, bottom] = [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
  return [
    boxBetween(left, top, right, top),
    boxBetween(left, bottom, right, bottom),
    boxBetween(left, top, left, bottom),
    boxBetween(right, top, right, bottom),
  ].map((side) => grow(side, 0.03));
}

export function takenRoomOf({ scene, blocks, element }: PlacedScene): TakenRoom {
  const edges = new Map(
    element.children
      .filter(({ definition }) => definition.name === 'DiagramEdge')
      .map(({ id, props }) => [id!, props.placed as PlacedEdge]),
  );
  const solids: Box[] = [];
  const lines: Box[] = [];
  for (const [id, { box, content }] of blocks) {
    const member = scene.byId.get(id)!;
    const isOpen = member.kind === 'group' && !member.props.collapsed;
    solids.push(isOpen ? titleBoxOf(box, content.size) : box);
    if (member.kind === 'node' && member.props.badge)
      solids.push([box[0] + box[2] / 2 - 0.4, box[1] - box[3] / 2, 1.4, 0.9]);
    if (isOpen) lines.push(...sidesOf(box));
  }
  for (const { route, label } of edges.values()) {
    if (label && route.label) solids.push([...route.label, ...label.size]);
    lines.push(...boxesOn(pointsOf(route.points)));
  }
  return { edges, solids, lines };
}

/** How much of these boxes' area lies under `box`. */
export function areaUnder(box: Box, others: readonly Box[]): number {
  let area = 0;
  for (const other of others) {
    const width = Math.min(-gapBetween(box, other, 0), box[2], other[2]);
    if (width > 0) area += width * Math.max(Math.min(-gapBetween(box, other, 1), box[3], other[3]), 0);
  }
  return area;
}

/** The first of the options that cost least. */
export function cheapest<Option>(options: readonly Option[], costOf: (option: Option) => number): Option {
  const costs = options.map(costOf);
  return options[costs.indexOf(Math.min(...costs))]!;
}
