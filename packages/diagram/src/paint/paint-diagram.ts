import type { LiveElement } from '@scenewright/core';
import type { Drawing, Item, PaintContext } from '@scenewright/marks';
import { mixBoxes } from '../box.ts';
import type { PlacedDiagram } from '../expand/placed.ts';
import { lookOf, type Moment } from './moment.ts';
import { paintEdge, planEdge, type EdgePlan, type LiveEdge } from './paint-edge.ts';
import { foldOf, paintGroup } from './paint-group.ts';
import { paintNode, planNode, type NodePlan } from './paint-node.ts';
import { alike } from './rigid.ts';
import { standingOf, type LiveGroup, type LiveNode, type Standing } from './standing.ts';

/** A diagram's children by kind, in the order of painting. */
interface Cast {
  readonly groups: readonly LiveGroup[];
  readonly nodes: readonly NodePlan[];
  readonly edges: readonly EdgePlan[];
  /** Where each group and node stands, by its own id. Every frame sets them all again. */
  readonly standings: Map<string, Standing>;
}

const casts = new WeakMap<readonly LiveElement[], Cast>();

const ownIdOf = ({ from, to }: LiveNode | LiveGroup): string => (from ?? to)!.node.id!;

function castOf(children: readonly LiveElement[], sameTheme: boolean): Cast {
  const ofKind = <Live>(name: string) =>
    children.filter(({ definition }) => definition.name === name) as Live[];
  const areaOf = ({ from, to }: LiveGroup) =>
    Math.max(
      ...[from, to].map((state) => (state ? state.props.placed.box[2] * state.props.placed.box[3] : 0)),
    );
  const isLabelled = ({ start, end }: EdgePlan) => Number(Boolean(start.label ?? end.label));
  return {
    groups: ofKind<LiveGroup>('DiagramGroup').sort((a, b) => areaOf(b) - areaOf(a)),
    nodes: ofKind<LiveNode>('DiagramNode').map((node) => planNode(node, sameTheme)),
    standings: new Map(),
    // Labels lie over the lines of other edges.
    edges: ofKind<LiveEdge>('DiagramEdge')
      .map((edge) => planEdge(edge, sameTheme))
      .sort((a, b) => isLabelled(a) - isLabelled(b)),
  };
}

/** A diagram's marks in one frame: open groups, then edges, then nodes. `input` is the id of the hovered node. */
export function paintDiagram({ element, children, frame, input }: PaintContext<string>): Drawing {
  const { values, mix } = frame;
  const start = (element.from ?? element.to)!.props.placed as PlacedDiagram;
  const end = (element.to ?? element.from)!.props.placed as PlacedDiagram;
  const look = lookOf(start.theme, end.theme, mix);
  const moment: Moment = { values, mix, look, presence: values[element.offset]!, hovered: input };
  if (!casts.has(children)) casts.set(children, castOf(children, alike(start.theme, end.theme)));
  const { groups, nodes, edges, standings } = casts.get(children)!;

  const [back, front]: [Item[], Item[]] = [[], []];
  for (const group of groups) {
    const standing = standingOf(group, moment);
    standings.set(ownIdOf(group), standing);
    if (standing.shown > 0)
      (foldOf(group, mix) > 0.9 ? front : back).push(paintGroup(group, standing, moment));
  }
  for (const node of nodes) {
    const standing = standingOf(node.element, moment);
    standings.set(ownIdOf(node.element), standing);
    if (standing.shown > 0) front.push(paintNode(node, standing, moment));
  }
  const hovered = input?.slice(element.id.length + 1);
  for (const plan of edges) {
    const item = paintEdge(plan, standings, hovered, moment);
    if (item.opacity! > 0) back.push(item);
  }

  const [x, y, width, height] = mixBoxes(start.bounds, end.bounds, mix);
  return {
    bounds: { x: x - width / 2, y: y - height / 2, width, height },
    items: back.concat(front),
    clip: (start.focused && mix < 1) || (end.focused && mix > 0),
    backdrop: look.background,
  };
}
