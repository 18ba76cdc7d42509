import { parseUrl, suggest } from '@scenewright/core';
import { notCarried, type Report } from '../mermaid-diagram.ts';
import { applyStyles } from './apply-styles.ts';
import type { MermaidGraph, Styled, Styles } from './mermaid-graph.ts';

/** A statement about how things look or act. It may come before the things that it names. */
export interface Decoration {
  readonly keyword: string;
  /** The ids, class names or link numbers that follow the keyword. */
  readonly names: readonly string[];
  readonly text: string;
  readonly line: number;
}

export function isSafeLink(url: string): boolean {
  const base = 'https://relative.invalid/';
  return url.trim() !== '' && /^(https?|mailto|tel):$/.test(parseUrl(url, base)?.protocol ?? '');
}

function applyClick({ props }: Styled, { text, line }: Decoration, report: Report): void {
  const [, url, rest = ''] = /^(?:href\s+)?"([^"]*)"(.*)/.exec(text) ?? [];
  if (url === undefined)
    return report(line, notCarried('A click that calls a function', 'Give the node an onClick.'));
  if (!isSafeLink(url))
    return report(
      line,
      notCarried(`The link "${url}"`, 'Use http:, https:, mailto:, tel: or a relative URL.'),
    );
  props.href = url;
  if (rest.includes('"')) report(line, notCarried('A tooltip', 'Give the node a sublabel.'));
  if (/(^|\s)_(blank|parent|top)\s*$/.test(rest))
    report(line, notCarried("A link's target", 'Give the node an onClick.'));
}

/** The routing that is most like one of Mermaid's curves. */
export const routingOf = (curve: string): string =>
  curve === 'linear' ? 'straight' : curve.startsWith('step') ? 'orthogonal' : 'curved';

function applyLinkStyle(edge: Styled, { text, line }: Decoration, isDefault: boolean): void {
  const [, curve, styles = ''] = /^(?:interpolate\s+(\w+))?(.*)/.exec(text)!;
  if (curve) edge.props.routing = isDefault ? (edge.props.routing ?? routingOf(curve)) : routingOf(curve);
  edge.styles[isDefault ? 'unshift' : 'push']({ text: styles, line });
}

/** Applies `classDef`, `class`, `style`, `linkStyle` and `click` to a graph that has been read whole. */
export function applyDecorations(
  graph: MermaidGraph,
  decorations: readonly Decoration[],
  report: Report,
): void {
  const { vertices, edges } = graph;
  const classes = new Map<string, Styles[]>();
  const byId = new Map<string, Styled>([
    ...edges.flatMap((edge) => (edge.id ? [[edge.id, edge] as const] : [])),
    ...vertices,
  ]);

  function apply(decoration: Decoration, name: string): void {
    const { keyword, text, line } = decoration;
    if (keyword === 'classDef') return void classes.set(name, [...(classes.get(name) ?? []), decoration]);
    if (keyword === 'linkStyle') {
      if (name === 'default') return edges.forEach((edge) => applyLinkStyle(edge, decoration, true));
      const edge = /^\d+$/.test(name) && edges[Number(name)];
      const fix = `Links count from 0, and there are ${edges.length}.`;
      return edge
        ? applyLinkStyle(edge, decoration, false)
        : report(line, notCarried(`The style of link ${name}`, fix));
    }
    const element = byId.get(name);
    if (!element)
      report(
        line,
        notCarried(`The ${keyword} for "${name}", which names nothing,`, suggest(name, byId.keys())),
      );
    else if (keyword === 'class') element.classes.push(...text.split(/[\s,]+/));
    else if (keyword === 'style') element.styles.push(decoration);
    else if (vertices.get(name)?.isGroup === false) applyClick(element, decoration, report);
    else report(line, notCarried('A click on something other than a node', 'Put it on a node.'));
  }

  for (const decoration of decorations) for (const name of decoration.names) apply(decoration, name);
  applyStyles(graph, classes, report);
}
