import type { MermaidDiagram, MermaidElement } from '../mermaid-diagram.ts';
import type { MermaidGraph, Vertex } from './mermaid-graph.ts';
import { rankVertices } from './rank-vertices.ts';

const layout = (direction: string | undefined): MermaidElement[] =>
  direction ? [{ name: 'HierarchicalLayout', props: { direction } }] : [];

const hasColours = ({ vertices, edges }: MermaidGraph): boolean =>
  [...vertices.values(), ...edges].some(({ props }) => props.color ?? props.borderColor ?? props.labelColor);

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
    const { id, isGroup, direction } = vertex;
    const { label = id, shape, collapsed, ...rest } = vertex.props;
    const step = stepOf(vertex);
    if (!isGroup) return { name: 'DiagramNode', props: { id, label, shape, ...rest }, step };
    const children = [...layout(direction), ...(members.get(vertex) ?? []).map(elementOf)];
    // A group's colour is a faint tint unless told otherwise, and Mermaid's fill is the colour itself.
    const fillOpacity = rest.fillOpacity ?? (rest.color === undefined ? undefined : 1);
    const props = { id, label: label || undefined, collapsed, ...rest, fillOpacity };
    return { name: 'DiagramGroup', props, children, step };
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
    children: [...layout(graph.direction), ...(members.get(undefined) ?? []).map(elementOf), ...edges],
  };
  return { title: graph.title, hasColours: hasColours(graph), element };
}
