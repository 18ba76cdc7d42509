import type { LiveElement } from '@scenewright/core';
import type { Drawing, Item, PaintContext } from '@scenewright/marks';
import { hullOf, mixBoxes } from '../box.ts';
import type { PlacedDiagram } from '../expand/placed.ts';
import { strays, themePaintsOf, timedFor, type PaintState } from './paint-state.ts';
import { paintEdge, planEdge, type EdgePlan, type LiveEdge } from './paint-edge.ts';
import { foldOf, paintGroup } from './paint-group.ts';
import { paintNode, placeNode, planNode, type NodePlan } from './paint-node.ts';
import { alike } from './cached-item.ts';
import { blockStateOf, type LiveGroup, type LiveNode, type BlockStateRef } from './block-state.ts';

/** A diagram's children by kind, in the order of painting. */
interface PaintPlan {
  readonly groups: readonly (BlockStateRef & { readonly element: LiveGroup })[];
  readonly nodes: readonly NodePlan[];
  readonly edges: readonly EdgePlan[];
  /** The groups and nodes that stay, and move by a timing of their own. */
  readonly timed: readonly BlockStateRef[];
}

const paintPlans = new WeakMap<readonly LiveElement[], PaintPlan>();

const ownIdOf = ({ from, to }: LiveNode | LiveGroup): string => (from ?? to)!.node.id!;

function planPaint(children: readonly LiveElement[], sameTheme: boolean, paintState: PaintState): PaintPlan {
  const ofKind = <Live>(name: string) =>
    children.filter(({ definition }) => definition.name === name) as Live[];
  const areaOf = ({ from, to }: LiveGroup) =>
    Math.max(
      ...[from, to].map((state) => (state ? state.props.placed.box[2] * state.props.placed.box[3] : 0)),
    );
  const isLabelled = ({ start, end }: EdgePlan) => Number(Boolean(start.label ?? end.label));
  const groups = ofKind<LiveGroup>('DiagramGroup')
    .sort((a, b) => areaOf(b) - areaOf(a))
    .map((element) => ({ element, blockState: blockStateOf(element, paintState) }));
  const nodes = ofKind<LiveNode>('DiagramNode').map((node) => planNode(node, sameTheme, paintState));
  const stateRefs = new Map([...groups, ...nodes].map((block) => [ownIdOf(block.element), block]));
  // Where blocks go their own ways, edges have to be stretched to stay on them.
  const isInStep = !children.some(strays);
  return {
    groups,
    nodes,
    timed: [...groups, ...nodes].filter(({ element }) => element.isTimed && element.from && element.to),
    // Labels lie over the lines of other edges.
    edges: ofKind<LiveEdge>('DiagramEdge')
      .map((edge) => planEdge(edge, sameTheme, stateRefs))
      .map((edge) => (isInStep ? edge : { ...edge, steady: false, rigid: false }))
      .sort((a, b) => isLabelled(a) - isLabelled(b)),
  };
}

/** Open groups, then edges, then folded groups and nodes. `hovered` is a node's own id. */
function paintChildren(
  { groups, nodes, edges }: PaintPlan,
  hovered: string | undefined,
  paintState: PaintState,
): Item[] {
  const items: Item[] = [];
  const folded: Item[] = [];
  for (const group of groups) {
    const { element } = group;
    const own = timedFor(element, paintState);
    const blockState = (group.blockState = blockStateOf(element, own));
    if (blockState.shown > 0)
      (foldOf(element, own.mix) > 0.9 ? folded : items).push(paintGroup(element, blockState, own));
  }
  for (const node of nodes) placeNode(node, timedFor(node.element, paintState));
  for (const edge of edges) {
    const item = paintEdge(edge, hovered, timedFor(edge.element, paintState));
    if (item.opacity! > 0) items.push(item);
  }
  items.push(...folded);
  for (const node of nodes)
    if (node.blockState.shown > 0) items.push(paintNode(node, timedFor(node.element, paintState)));
  return items;
}

/** Lays what the reader has done, such as a zoom, on top of a frame's drawing. */
export type Adjustment = (drawing: Drawing, context: PaintContext, paintState: PaintState) => Drawing;

export interface DiagramInput {
  /** The full id of the node under the pointer, or with the keyboard's focus. */
  readonly hovered: string | undefined;
  readonly adjust: Adjustment | undefined;
}

/** A diagram's marks in one frame. */
export function paintDiagram(context: PaintContext<DiagramInput>): Drawing {
  const { element, children, frame, input } = context;
  const hovered = input?.hovered;
  const { values, mix } = frame;
  const start = (element.from ?? element.to)!.props.placed as PlacedDiagram;
  const end = (element.to ?? element.from)!.props.placed as PlacedDiagram;
  const paints = themePaintsOf(start.theme, end.theme, mix);
  const paintState: PaintState = { values, mix, paints, presence: values[element.offset]!, hovered };
  if (!paintPlans.has(children))
    paintPlans.set(children, planPaint(children, alike(start.theme, end.theme), paintState));
  const plan = paintPlans.get(children)!;
  const items = paintChildren(plan, hovered?.slice(element.id.length + 1), paintState);

  const bounds = mixBoxes(start.bounds, end.bounds, mix);
  // A block that is early or late may be outside the bounds, and the diagram must still keep to its region.
  const stragglers = start.focused || end.focused ? [] : plan.timed.map(({ blockState }) => blockState.box);
  const [x, y, width, height] = stragglers.length > 0 ? hullOf([bounds, ...stragglers]) : bounds;
  const painted = {
    bounds: { x: x - width / 2, y: y - height / 2, width, height },
    items,
    clip: (start.focused && mix < 1) || (end.focused && mix > 0),
    backdrop: paints.background,
  };
  const drawing = input?.adjust?.(painted, context, paintState) ?? painted;
  return start.paintAnnotations?.(drawing, context, paintState) ?? drawing;
}
