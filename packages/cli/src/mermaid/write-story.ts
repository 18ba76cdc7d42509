import { limits } from '@scenewright/compiler';
import { lightMinimalTheme } from '@scenewright/marks';
import type { Flowchart, Vertex } from './flowchart.ts';
import { rankVertices } from './rank-vertices.ts';
import { namesIn, writeJsx, type JsxElement } from './write-jsx.ts';

const layout = (direction: string | undefined): JsxElement[] =>
  direction ? [{ name: 'HierarchicalLayout', props: { direction } }] : [];

/** Colours in a flowchart were chosen for Mermaid's white page, and dark ones would vanish on our default. */
const hasColours = ({ vertices, edges }: Flowchart): boolean =>
  [...vertices.values(), ...edges].some(({ props }) => props.color ?? props.borderColor ?? props.labelColor);

/** The settings of the first scene, which the others carry on. */
const settingsOf = (chart: Flowchart): JsxElement[] =>
  hasColours(chart) ? [{ name: 'Background', props: { color: lightMinimalTheme.background } }] : [];

/** The diagram as elements. With `steps`, each is enabled from its own on. */
function diagramOf(chart: Flowchart, steps: ReadonlyMap<Vertex, number> | undefined): JsxElement {
  const members = new Map<Vertex | undefined, Vertex[]>();
  for (const vertex of chart.vertices.values()) {
    if (!members.has(vertex.parent)) members.set(vertex.parent, []);
    members.get(vertex.parent)!.push(vertex);
  }

  function enabled(...needed: Vertex[]) {
    const step = Math.max(...needed.map((vertex) => steps?.get(vertex) ?? 1));
    return step > 1 ? { code: `step >= ${step}` } : undefined;
  }

  function elementOf(vertex: Vertex): JsxElement {
    const { id, isGroup, direction } = vertex;
    const { label = id, shape, collapsed, ...rest } = vertex.props;
    if (!isGroup)
      return { name: 'DiagramNode', props: { id, label, shape, ...rest, enabled: enabled(vertex) } };
    const children = [...layout(direction), ...(members.get(vertex) ?? []).map(elementOf)];
    // A group's colour is a faint tint unless told otherwise, and Mermaid's fill is the colour itself.
    const fillOpacity = rest.fillOpacity ?? (rest.color === undefined ? undefined : 1);
    const props = {
      id,
      label: label || undefined,
      collapsed,
      ...rest,
      fillOpacity,
      enabled: enabled(vertex),
    };
    return { name: 'DiagramGroup', props, children };
  }

  const taken = new Set(chart.vertices.keys());
  const edges = chart.edges.map(({ id: given, from, to, props }): JsxElement => {
    const usual = `${from.id}->${to.id}`;
    let id = given ?? usual;
    for (let copy = 2; taken.has(id); copy++) id = `${given ?? usual}#${copy}`;
    taken.add(id);
    const ends = { id: id === usual ? undefined : id, from: from.id, to: to.id };
    return { name: 'DiagramEdge', props: { ...ends, ...props, enabled: enabled(from, to) } };
  });

  return {
    name: 'Diagram',
    props: {
      id: 'flowchart',
      x: 0.05,
      y: 0.06,
      w: 0.9,
      h: 0.88,
      theme: hasColours(chart) ? 'lightMinimal' : undefined,
      description: chart.description,
    },
    children: [...layout(chart.direction), ...(members.get(undefined) ?? []).map(elementOf), ...edges],
  };
}

const returning = (element: JsxElement): string[] => ['  return (', ...writeJsx(element, '    '), '  );'];

function revealing(chart: Flowchart): { diagram: JsxElement; body: string[] } {
  const steps = rankVertices(chart);
  // Ranks past the most scenes that a story may have come together in the last.
  for (const [vertex, step] of steps) steps.set(vertex, Math.min(step, limits.scenes));
  const diagram = diagramOf(chart, steps);
  const scenes = Array.from({ length: Math.max(1, ...steps.values()) }, (_, index) => ({
    name: 'Scene',
    props: { key: `step-${index + 1}`, title: chart.title },
    children: [...(index === 0 ? settingsOf(chart) : []), { name: 'Flowchart', props: { step: index + 1 } }],
  }));
  const body = [
    'function Flowchart({ step }: { step: number }) {',
    ...returning(diagram),
    '}',
    '',
    'export default function Story() {',
    ...returning({ name: '', props: {}, children: scenes }),
    '}',
  ];
  return { diagram, body };
}

function whole(chart: Flowchart): { diagram: JsxElement; body: string[] } {
  const diagram = diagramOf(chart, undefined);
  const scene = {
    name: 'Scene',
    props: { key: 'flowchart', title: chart.title },
    children: [...settingsOf(chart), diagram],
  };
  return { diagram, body: ['export default function Story() {', ...returning(scene), '}'] };
}

/** A flowchart as the source of a story file: one scene or, with `reveal`, one for each rank. */
export function writeStory(chart: Flowchart, reveal: boolean): string {
  const { diagram, body } = reveal ? revealing(chart) : whole(chart);
  return [
    `import { ${hasColours(chart) ? 'Background, ' : ''}Scene } from '@scenewright/core';`,
    `import { ${[...new Set(namesIn(diagram))].sort().join(', ')} } from '@scenewright/diagram';`,
    '',
    ...body,
    '',
  ].join('\n');
}
