import mermaid from 'mermaid';
import type { MermaidElement } from './mermaid-diagram.ts';
import { readMermaid } from './read-mermaid.ts';

const within = (element: MermaidElement): MermaidElement[] => [
  element,
  ...(element.children ?? []).flatMap(within),
];

/** What our reader makes of a text: the props of each kind of element, and the problems with their lines. */
export function read(...lines: string[]) {
  const { diagram, problems } = readMermaid(lines.join('\n'));
  const all = diagram ? within(diagram.element) : [];
  const parentOf = (element: MermaidElement) =>
    all.find(({ name, children }) => name === 'DiagramGroup' && children!.includes(element))?.props.id;
  const ofKind = (kind: string) =>
    all
      .filter(({ name }) => name === kind)
      .map((element) => ({ ...element.props, parent: parentOf(element) }));
  const byId = (kind: string) => Object.fromEntries(ofKind(kind).map((props) => [props.id, props]));
  return {
    nodes: byId('DiagramNode'),
    groups: byId('DiagramGroup'),
    edges: ofKind('DiagramEdge'),
    listed: problems.map(({ line, severity = 'error', message }) => `${line} ${severity} ${message}`),
  };
}

/** The picture that Mermaid itself draws of a text, without its styles. */
export async function drawnByMermaid(text: string): Promise<string> {
  const { svg } = await mermaid.render('oracle', text);
  return svg.replace(/<(style|defs|title|desc)\b[^]*?<\/\1>/g, '');
}
