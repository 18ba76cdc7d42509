import type { ElementNode, Viewport } from '@scenewright/core';
import type { Arrowhead, ShapeName } from '@scenewright/marks';
import type { Pair } from '../box.ts';
import type { DiagramProps } from '../elements/diagram.ts';
import { FlowLayout, GridLayout, HierarchicalLayout, ManualLayout } from '../elements/layouts.ts';
import type { Arrangement, Block, Direction, Graph, Link } from '../layout/graph.ts';
import { outlineNameOf } from '../notation/symbols.ts';
import { layOutEdgeLabel, layOutHeading, transform, type Content, type NodeText } from '../text/content.ts';
import { fitFixedNodes, noLargerThan, type FixedNode } from '../text/fit-fixed-nodes.ts';
import { fitHeading } from '../text/fit-heading.ts';
import { contentForSize, sizeToContain, usualContent } from '../text/fit-node.ts';
import { PLAIN, type Typesetting } from '../text/typesetting.ts';
import { manualFrame } from './manual-frame.ts';
import {
  visibleMemberFor,
  type DiagramScene,
  type GroupEntry,
  type ParentEntry,
  type Member,
} from './read-scene.ts';

/** A member as it was measured for layout. */
export interface Measured {
  readonly member: Member;
  readonly shape: ShapeName;
  readonly nodeText: NodeText;
  readonly content: Content;
  /** The frame that its `position` and `size` are fractions of, under a manual layout. */
  readonly frame: Pair | undefined;
}

/** A scene's graph, and what is needed to turn its layout back into elements. */
export interface SceneGraph {
  readonly graph: Graph;
  /** The members that show, by id. */
  readonly measured: ReadonlyMap<string, Measured>;
  /** The index of the link of each edge that shows. Edges that a collapsed group merges share one. */
  readonly linkOf: ReadonlyMap<string, number>;
  /** The label of each link. */
  readonly labels: readonly (Content | undefined)[];
  /** The region in diagram units, under a manual layout. */
  readonly frame: Pair | undefined;
}

const POINTED: ReadonlySet<ShapeName> = new Set([
  'circle',
  'oval',
  'diamond',
  'triangle',
  'cloud',
  'pentagon',
  'person',
]);
/** Other shapes lose room for text when they are stretched. */
const ELASTIC: ReadonlySet<ShapeName> = new Set(['rectangle', 'subroutine', 'pill']);
const CARDINALITIES: ReadonlySet<Arrowhead> = new Set(['one', 'zero-or-one', 'one-or-more', 'zero-or-more']);
const GROUP_FRAME: Pair = [20, 11];

function arrangementOf(layout: ElementNode | undefined, portrait: boolean): Arrangement {
  const {
    direction: given,
    spacing,
    columns,
    gap,
    wrap,
  } = (layout?.props ?? HierarchicalLayout.definition.defaults) as {
    direction?: Direction | 'auto';
    wrap: boolean;
    spacing: Pair;
    columns?: number | 'auto';
    gap: number;
  };
  const isFree = given === 'auto' || (!given && portrait);
  const direction = given === 'auto' ? undefined : given;
  switch (layout?.definition) {
    case ManualLayout.definition:
      return { kind: 'manual', spacing: [0, 0] };
    case GridLayout.definition:
      return { kind: 'grid', spacing, columns: columns === 'auto' ? undefined : columns };
    case FlowLayout.definition:
      return { kind: 'flow', direction, isFree, spacing: [gap, gap] };
    default:
      return { kind: 'hierarchical', direction, isFree, wrap, spacing };
  }
}

const nodesIn = (member: Member): Member[] =>
  member.kind === 'node' ? [member] : member.members.flatMap(nodesIn);

function measure(
  member: Member,
  hasIcon: boolean,
  portrait: boolean,
  typesetting: Typesetting,
): Omit<Measured, 'frame'> {
  const { label = member.node.id ?? '' } = member.props;
  const count = nodesIn(member).length;
  const shape = member.kind === 'node' ? outlineNameOf(member.props.shape) : 'rectangle';
  const sublabel =
    member.kind === 'node' ? member.props.sublabel : `${count} ${count === 1 ? 'item' : 'items'}`;
  const nodeText = { label, sublabel, hasIcon };
  const open = member.kind === 'group' && !member.props.collapsed;
  const set = open
    ? layOutHeading(member.props.label, hasIcon)
    : member.kind === 'node' && member.preset?.content;
  const content = set
    ? transform(set, typesetting.scale, [0, 0])
    : usualContent(nodeText, shape, portrait, typesetting);
  return { member, shape, nodeText, content };
}

/** Whether a group needs no position under a manual layout, as its members have theirs. */
const wrapsMembers = (member: Member): member is GroupEntry =>
  member.kind === 'group' &&
  member.members.length > 0 &&
  (!member.layout || member.layout.definition === ManualLayout.definition);

/** A member's position or, for a group without one, the mean of its members'. */
function centreOf(member: Member): Pair | undefined {
  const { position } = member.props;
  if (position) return [position[0], position[1]];
  if (!wrapsMembers(member)) return undefined;
  const all = member.members.map(centreOf).filter((at) => at !== undefined);
  // Under a layout of the group's own, positions are fractions of its size.
  const scale = (member.layout && member.props.size) ?? [1, 1];
  const mean = (axis: 0 | 1) => (all.reduce((sum, at) => sum + at[axis], 0) / all.length) * scale[axis];
  return all.length > 0 ? [mean(0), mean(1)] : undefined;
}

/** Where a member stands under a manual layout. A collapsed group stands amid its nodes. */
const positionOf = (member: Member): Pair | undefined =>
  member.kind === 'node' || member.props.collapsed || member.props.position ? centreOf(member) : undefined;

/** Whether a member can be placed. Under a manual layout, a group may just wrap its content. */
function checkPosition(member: Member, manual: boolean, quiet: boolean): boolean {
  if (!quiet && !manual && member.node.props.position) {
    const message = 'position has no effect, as an automatic layout places this element.';
    const fix = 'Remove it, or add <ManualLayout />.';
    member.report({ code: 'unused-position', severity: 'warning', message, fix });
  }
  const wraps = wrapsMembers(member) && !member.props.collapsed;
  if (!manual || wraps || positionOf(member)) return true;
  const message = 'it has no position, which ManualLayout needs, so it is left out.';
  const fix = 'Give it position={[x, y]}: its centre, as fractions of the region.';
  if (!quiet) member.report({ code: 'missing-position', message, fix });
  return false;
}

function linksOf(scene: DiagramScene, shown: ReadonlyMap<string, Measured>, typesetting: Typesetting) {
  const links: Link[] = [];
  const labels: (Content | undefined)[] = [];
  const linkOf = new Map<string, number>();
  const merged = new Map<string, number>();
  for (const { id, props } of scene.edges) {
    const from = visibleMemberFor(scene.byId.get(props.from)!).id;
    const to = visibleMemberFor(scene.byId.get(props.to)!).id;
    const takenOver = from !== props.from || to !== props.to;
    if (!shown.has(from) || !shown.has(to) || (takenOver && from === to)) continue;
    const pair = JSON.stringify([from, to]);
    const sharedLink = takenOver ? merged.get(pair) : undefined;
    linkOf.set(id, sharedLink ?? links.length);
    if (sharedLink !== undefined) continue;
    if (takenOver) merged.set(pair, links.length);
    const { routing, fromPort, toPort, label, arrowStart, arrowEnd } = props;
    const ends = [from, to].map((end) => shown.get(end)!.content);
    labels.push(label ? noLargerThan(layOutEdgeLabel(label, typesetting), ends) : undefined);
    links.push({
      from,
      to,
      routing,
      fromPort,
      toPort,
      label: labels.at(-1)?.size,
      hasCardinality: [arrowStart, arrowEnd].some((end) => CARDINALITIES.has(end)) || undefined,
    });
  }
  return { links, linkOf, labels };
}

/** Measures a scene's text, and describes what shows of it to layout. Problems are reported for plain text only. */
export function buildGraph(
  scene: DiagramScene,
  hasIcon: (member: Member) => boolean,
  portrait: boolean,
  typesetting = PLAIN,
): SceneGraph {
  const measured = new Map<string, Measured>();
  const arrangement = arrangementOf(scene.layout, portrait);
  const fixed: FixedNode[] = [];

  function setContent(id: string, content: Content): Content {
    measured.set(id, { ...measured.get(id)!, content });
    return content;
  }

  function blocksOf({ members }: ParentEntry, frame: Pair | undefined): Block[] {
    return members
      .filter((member) => checkPosition(member, frame !== undefined, typesetting !== PLAIN))
      .map((member) => {
        const { id } = member;
        const { shape, nodeText, content } = measured
          .set(id, { ...measure(member, hasIcon(member), portrait, typesetting), frame })
          .get(id)!;
        const inFrame = (pair: Pair | undefined): Pair | undefined =>
          frame && pair && [pair[0] * frame[0], pair[1] * frame[1]];
        const at = inFrame(positionOf(member));
        if (member.kind === 'node' || member.props.collapsed) {
          const given = member.kind === 'node' ? member.props.size : undefined;
          const preset = member.kind === 'node' ? member.preset : undefined;
          const set =
            given && !frame && !preset
              ? setContent(id, contentForSize(content, nodeText, shape, given))
              : content;
          const room =
            inFrame(given) ?? (preset?.size ? (given ?? preset.size) : sizeToContain(set, shape, given));
          // A circle or a square is as wide as it is tall, whatever room it is given.
          const size: Pair =
            shape === 'circle' || shape === 'square' ? [Math.min(...room), Math.min(...room)] : room;
          if (given && frame && !preset) fixed.push({ id, nodeText, shape, size });
          const form = POINTED.has(shape)
            ? 'pointed'
            : given || preset || !ELASTIC.has(shape)
              ? undefined
              : 'elastic';
          return { id, at, form, size };
        }
        const own = member.layout && arrangementOf(member.layout, portrait);
        const size = inFrame(member.props.size) ?? member.props.size;
        const inner = own ? (own.kind === 'manual' ? (size ?? frame ?? GROUP_FRAME) : undefined) : frame;
        const children = blocksOf(member, inner);
        const { label } = member.props;
        const heading = size
          ? layOutHeading(label, nodeText.hasIcon, size[0])
          : inner
            ? fitHeading(label, nodeText.hasIcon, children)
            : content;
        const title = setContent(id, heading).size[0] > 0 ? heading.size : undefined;
        const form = member.props.variant === 'swimlane' ? 'lane' : undefined;
        return {
          id,
          at,
          form,
          title,
          size: size ?? [4, 2],
          arrangement: own,
          children,
        };
      });
  }

  function regionFrame(): Pair {
    const viewport: Viewport = scene.appearance.context.viewport;
    const placed = [...scene.byId.values()].flatMap((member) => {
      if (member.kind === 'group' || !member.props.position || visibleMemberFor(member) !== member) return [];
      const { content, shape } = measure(member, hasIcon(member), portrait, PLAIN);
      return { at: positionOf(member)!, size: member.props.size, natural: sizeToContain(content, shape) };
    });
    return manualFrame(viewport, scene.appearance.node.props as DiagramProps, placed);
  }

  const frame = arrangement.kind === 'manual' ? regionFrame() : undefined;
  const root = { id: '', size: [0, 0] as const, arrangement, children: blocksOf(scene, frame) };
  for (const [id, content] of fitFixedNodes(fixed)) setContent(id, content);
  const { links, linkOf, labels } = linksOf(scene, measured, typesetting);
  return { graph: { root, links }, measured, linkOf, labels, frame };
}
