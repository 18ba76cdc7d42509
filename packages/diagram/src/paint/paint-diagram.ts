import type { LiveElement } from '@scenewright/core';
import type { Drawing, Item, PaintContext } from '@scenewright/marks';
import { mixBoxes } from '../box.ts';
import type { PlacedDiagram } from '../expand/placed.ts';
import { lookOf, type Moment } from './moment.ts';
import { paintEdge, planEdge, type EdgePlan, type LiveEdge } from './paint-edge.ts';
import { foldOf, paintGroup } from './paint-group.ts';
import { paintNode, placeNode, planNode, type NodePlan } from './paint-node.ts';
import { alike } from './rigid.ts';
import { standingOf, type LiveGroup, type LiveNode, type Stand } from './standing.ts';

/** A diagram's children by kind, in the order of painting. */
interface Cast {
  readonly groups: readonly (Stand & { readonly element: LiveGroup })[];
  readonly nodes: readonly NodePlan[];
  readonly edges: readonly EdgePlan[];
}

const casts = new WeakMap<readonly LiveElement[], Cast>();

const ownIdOf = ({ from, to }: LiveNode | LiveGroup): string => (from ?? to)!.node.id!;

function castOf(children: readonly LiveElement[], sameTheme: boolean, moment: Moment): Cast {
  const ofKind = <Live>(name: string) =>
    children.filter(({ definition }) => definition.name === name) as Live[];
  const areaOf = ({ from, to }: LiveGroup) =>
    Math.max(
      ...[from, to].map((state) => (state ? state.props.placed.box[2] * state.props.placed.box[3] : 0)),
    );
  const isLabelled = ({ start, end }: EdgePlan) => Number(Boolean(start.label ?? end.label));
  const groups = ofKind<LiveGroup>('DiagramGroup')
    .sort((a, b) => areaOf(b) - areaOf(a))
    .map((element) => ({ element, standing: standingOf(element, moment) }));
  const nodes = ofKind<LiveNode>('DiagramNode').map((node) => planNode(node, sameTheme, moment));
  const stands = new Map([...groups, ...nodes].map((block) => [ownIdOf(block.element), block]));
  return {
    groups,
    nodes,
    // Labels lie over the lines of other edges.
    edges: ofKind<LiveEdge>('DiagramEdge')
      .map((edge) => planEdge(edge, sameTheme, stands))
      .sort((a, b) => isLabelled(a) - isLabelled(b)),
  };
}

/** Open groups, then edges, then folded groups and nodes. `hovered` is a node's own id. */
function paintCast({ groups, nodes, edges }: Cast, hovered: string | undefined, moment: Moment): Item[] {
  const items: Item[] = [];
  const folded: Item[] = [];
  for (const group of groups) {
    const { element } = group;
    const standing = (group.standing = standingOf(element, moment));
    if (standing.shown > 0)
      (foldOf(element, moment.mix) > 0.9 ? folded : items).push(paintGroup(element, standing, moment));
  }
  for (const node of nodes) placeNode(node, moment);
  for (const edge of edges) {
    const item = paintEdge(edge, hovered, moment);
    if (item.opacity! > 0) items.push(item);
  }
  items.push(...folded);
  for (const node of nodes) if (node.standing.shown > 0) items.push(paintNode(node, moment));
  return items;
}

/** A diagram's marks in one frame. `input` is the id of the hovered node. */
export function paintDiagram({ element, children, frame, input }: PaintContext<string>): Drawing {
  const { values, mix } = frame;
  const start = (element.from ?? element.to)!.props.placed as PlacedDiagram;
  const end = (element.to ?? element.from)!.props.placed as PlacedDiagram;
  const look = lookOf(start.theme, end.theme, mix);
  const moment: Moment = { values, mix, look, presence: values[element.offset]!, hovered: input };
  if (!casts.has(children)) casts.set(children, castOf(children, alike(start.theme, end.theme), moment));
  const items = paintCast(casts.get(children)!, input?.slice(element.id.length + 1), moment);

  const [x, y, width, height] = mixBoxes(start.bounds, end.bounds, mix);
  return {
    bounds: { x: x - width / 2, y: y - height / 2, width, height },
    items,
    clip: (start.focused && mix < 1) || (end.focused && mix > 0),
    backdrop: look.background,
  };
}
