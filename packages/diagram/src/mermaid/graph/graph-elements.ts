import { alphaOf, paintOf } from '@scenewright/marks';
import { RULE, type Row } from '../../elements/rows.ts';
import { isSymbol } from '../../notation/symbols.ts';
import type { MermaidDiagram, MermaidElement, Props } from '../mermaid-diagram.ts';
import type { MermaidGraph, Vertex } from './mermaid-graph.ts';
import { rankVertices } from './rank-vertices.ts';

const layout = (direction: string | undefined, { spacing }: MermaidGraph): MermaidElement[] =>
  direction ? [{ name: 'HierarchicalLayout', props: { direction, spacing } }] : [];

const hasColours = ({ vertices, edges }: MermaidGraph): boolean =>
  [...vertices.values(), ...edges].some(({ props }) => props.color ?? props.borderColor ?? props.labelColor);

function rowsOf({ sections }: Vertex): Row[] | undefined {
  const [above, below] = sections ?? [];
  return above && below && [...above, ...(above.length > 0 && below.length > 0 ? [RULE] : []), ...below];
}

/** Whether a colour would not show on Mermaid's white page. */
function isUnseen(color: Props[string]): boolean {
  const paint = typeof color === 'string' ? paintOf(color) : undefined;
  return paint !== undefined && (alphaOf(paint) === 0 || paint === paintOf('white'));
}

/** An empty node that is painted out only holds a place, and as a card it would still cast a shadow. */
const isSpacer = ({ label, icon, color, borderColor, borderWidth }: Props): boolean =>
  label === '' && !icon && isUnseen(color) && (borderWidth === 0 || isUnseen(borderColor));

function nodePropsOf(vertex: Vertex): Props {
  const { id, props } = vertex;
  if (isSpacer(props)) return { id, label: '', size: 0.5, opacity: 0 };
  const { label = id, shape, ...rest } = props;
  // A symbol shows nothing inside it, in Mermaid either.
  const inside = isSymbol(shape as string | undefined) ? { icon: undefined } : { rows: rowsOf(vertex) };
  return { id, label, shape, ...rest, collapsed: undefined, ...inside };
}

function groupPropsOf(vertex: Vertex): Props {
  const { label = vertex.id, ...rest } = vertex.props;
  const heading = [label as string, ...(rowsOf(vertex) ?? []).flat()].join('\n');
  // A group's colour is a faint tint unless told otherwise, and Mermaid's fill is the colour itself.
  const fillOpacity = rest.fillOpacity ?? (rest.color === undefined ? undefined : 1);
  const ofNodes = { shape: undefined, sublabel: undefined, borderWidth: undefined };
  const borderStyle = rest.borderWidth === 0 ? 'none' : rest.borderStyle;
  return { id: vertex.id, label: heading || undefined, ...rest, ...ofNodes, borderStyle, fillOpacity };
}

/** A graph as a `Diagram` with this id, whose nodes are revealed a rank at a time. */
export function diagramOf(graph: MermaidGraph, diagramId: string): MermaidDiagram {
  const steps = rankVertices(graph);
  const stepOf = (...needed: Vertex[]) => Math.max(...needed.map((vertex) => steps.get(vertex) ?? 1));
  const members = new Map<Vertex | undefined, Vertex[]>();
  for (const vertex of graph.vertices.values()) {
    if (!members.has(vertex.parent)) members.set(vertex.parent, []);
    members.get(vertex.parent)!.push(vertex);
  }

  function elementOf(vertex: Vertex): MermaidElement {
    const step = stepOf(vertex);
    if (!vertex.isGroup) return { name: 'DiagramNode', props: nodePropsOf(vertex), step };
    const children = [...layout(vertex.direction, graph), ...(members.get(vertex) ?? []).map(elementOf)];
    return { name: 'DiagramGroup', props: groupPropsOf(vertex), children, step };
  }

  const taken = new Set(graph.vertices.keys());
  const edges = graph.edges.map(({ id: given, from, to, props }): MermaidElement => {
    const usual = `${from.id}->${to.id}`;
    let id = given ?? usual;
    for (let copy = 2; taken.has(id); copy++) id = `${given ?? usual}#${copy}`;
    taken.add(id);
    const ends = { id: id === usual ? undefined : id, from: from.id, to: to.id };
    return { name: 'DiagramEdge', props: { ...ends, ...props }, step: stepOf(from, to) };
  });

  const element = {
    name: 'Diagram',
    props: { id: diagramId, description: graph.description },
    children: [...layout(graph.direction, graph), ...(members.get(undefined) ?? []).map(elementOf), ...edges],
  };
  return { title: graph.title, hasColours: hasColours(graph), element };
}
