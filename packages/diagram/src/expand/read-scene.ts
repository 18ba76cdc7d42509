import { isMotion, suggest, type Appearance, type ElementNode, type Problem } from '@scenewright/core';
import type { Pair } from '../box.ts';
import { DiagramEdge, type EdgeProps } from '../elements/edge.ts';
import { DiagramGroup, type GroupProps } from '../elements/group.ts';
import { DiagramNode, type NodeProps } from '../elements/node.ts';
import type { Content } from '../text/content.ts';

/** The largest diagram that is laid out. */
export const limits = { nodes: 5000, edges: 20_000 } as const;

interface Entry<Values> {
  readonly id: string;
  readonly node: ElementNode;
  readonly props: Values;
  readonly report: (problem: Problem) => void;
}

/** A diagram or a group, as the parent of nodes and groups. */
export interface ParentEntry {
  layout: ElementNode | undefined;
  readonly members: Member[];
}

export interface NodeEntry extends Entry<NodeProps> {
  readonly kind: 'node';
  /** For one with rows, or a symbol: its content, and a symbol's usual size. */
  preset?: { readonly content: Content; readonly size?: Pair } | undefined;
  readonly parent: GroupEntry | undefined;
}

export interface GroupEntry extends Entry<GroupProps>, ParentEntry {
  readonly kind: 'group';
  readonly parent: GroupEntry | undefined;
}

export type Member = NodeEntry | GroupEntry;

export type EdgeEntry = Entry<EdgeProps>;

/** One scene of a diagram, with its ids settled, its ghosts filled in and its mistakes left out. */
export interface DiagramScene extends ParentEntry {
  readonly appearance: Appearance;
  /** Nodes and groups at every depth, parents first. */
  readonly byId: Map<string, Member>;
  readonly edges: EdgeEntry[];
  /** Its traces and notes, which take no part in layout. */
  readonly annotations: Pick<Entry<unknown>, 'node' | 'report'>[];
}

/** A ghost node takes the props of its last appearance, overridden by the props that it gives. */
function inherit(node: ElementNode, earlier: NodeProps | undefined): NodeProps {
  const props = node.props as NodeProps;
  if (props.label !== undefined || !earlier) return props;
  const given = Object.entries(props).filter(
    ([name, value]) => value !== undefined && (node.authored[name] ?? undefined) !== undefined,
  );
  return { ...earlier, ...Object.fromEntries(given) };
}

export const duplicateId = (id: string): Problem => ({
  code: 'duplicate-id',
  message: `the id "${id}" is already used in this diagram, so this element is left out.`,
  fix: 'Give it an id of its own: nodes, groups and edges share one set of ids.',
});

function secondLayout(first: ElementNode): Problem {
  return {
    code: 'duplicate-layout',
    message: `there is already a ${first.definition.name} here, so this layout is left out.`,
    fix: 'Keep one. To mix layouts, put each in a DiagramGroup of its own.',
  };
}

/** Of many wrong names only the first few get a suggestion, as each is compared with every id. */
const MAX_SUGGESTIONS = 50;

function addEdges(scene: DiagramScene, written: readonly Omit<EdgeEntry, 'id'>[]): void {
  const named = new Set(written.map(({ node }) => node.id));
  const taken = new Set(scene.byId.keys());
  const counts = new Map<string, number>();
  let mistakes = 0;

  function defaultId({ from, to }: EdgeProps): string {
    const pair = `${from}->${to}`;
    const count = (counts.get(pair) ?? Number(named.has(pair))) + 1;
    counts.set(pair, count);
    return count === 1 ? pair : `${pair}#${count}`;
  }

  for (const edge of written) {
    const unknown = (['from', 'to'] as const).filter((end) => !scene.byId.has(edge.props[end]));
    for (const end of unknown) {
      const name = edge.props[end];
      const fix = mistakes++ < MAX_SUGGESTIONS ? suggest(name, scene.byId.keys()) : 'Name a node or a group.';
      edge.report({ code: 'unknown-node', message: `${end}="${name}" names no node.`, fix });
    }
    if (unknown.length > 0) continue;
    const id = edge.node.id ?? defaultId(edge.props);
    if (taken.has(id)) edge.report(duplicateId(id));
    else scene.edges.push({ ...edge, id });
    taken.add(id);
  }
}

/** Whether each group that the reader has folded or opened is collapsed. */
export type Folds = Readonly<Record<string, boolean>>;

/** The name under which an engine keeps the `Folds` of one scene of a diagram. */
export const foldsVariable = (id: string, sceneId: string): string => `folds ${sceneId} ${id}`;

/** Reads one scene, or refuses one past the limits. `known` holds each node's last props, and is updated. */
export function readScene(
  appearance: Appearance,
  known: Map<string, NodeProps>,
  folds: Folds = {},
): DiagramScene | undefined {
  const scene: DiagramScene = {
    appearance,
    layout: undefined,
    members: [],
    byId: new Map(),
    edges: [],
    annotations: [],
  };
  const written: Omit<EdgeEntry, 'id'>[] = [];

  function read(children: readonly ElementNode[], parent: GroupEntry | undefined, path: ElementNode[]): void {
    const owner = parent ?? scene;
    for (const node of children) {
      const report = (problem: Problem) => appearance.report(problem, ...path, node);
      const id = node.id ?? `${appearance.sceneId}:${node.definition.name}:${scene.byId.size + 1}`;
      if (node.definition === DiagramEdge.definition) {
        written.push({ node, props: node.props as EdgeProps, report });
      } else if (['DiagramTrace', 'DiagramNote'].includes(node.definition.name)) {
        scene.annotations.push({ node, report });
      } else if (node.definition !== DiagramNode.definition && node.definition !== DiagramGroup.definition) {
        if (owner.layout) report(secondLayout(owner.layout));
        else owner.layout = node;
      } else if (scene.byId.has(id)) {
        report(duplicateId(id));
        read(
          node.children.filter(({ definition }) => !definition.name.endsWith('Layout')),
          parent,
          [...path, node],
        );
      } else {
        const entry = { id, node, parent, report };
        const member: Member =
          node.definition === DiagramNode.definition
            ? { ...entry, kind: 'node', props: inherit(node, known.get(id)) }
            : {
                ...entry,
                kind: 'group',
                props: (Object.hasOwn(folds, id)
                  ? { ...node.props, collapsed: folds[id] }
                  : node.props) as GroupProps,
                layout: undefined,
                members: [],
              };
        owner.members.push(member);
        scene.byId.set(id, member);
        if (member.kind === 'node') known.set(id, member.props);
        else read(node.children, member, [...path, node]);
      }
    }
  }

  read(
    appearance.node.children.filter((child) => !isMotion(child)),
    undefined,
    [],
  );
  const nodes = [...scene.byId.values()].filter(({ kind }) => kind === 'node').length;
  for (const [name, count] of [
    ['nodes', nodes],
    ['edges', written.length],
  ] as const) {
    if (count <= limits[name]) continue;
    const [has, most] = [count, limits[name]].map((value) => value.toLocaleString('en'));
    const message = `it has ${has} ${name}, and the limit is ${most}, so it is left out of this scene.`;
    appearance.report({ code: 'limit-exceeded', message, fix: 'Split it into several diagrams.' });
    return undefined;
  }
  addEdges(scene, written);
  return scene;
}

/** What stands for a member in the picture: itself, or the outermost collapsed group round it. */
export function visibleMemberFor(member: Member): Member {
  let shown = member;
  for (let group = member.parent; group; group = group.parent) if (group.props.collapsed) shown = group;
  return shown;
}
