import { limits } from '../../expand/read-scene.ts';
import { diagramOf } from '../graph/graph-elements.ts';
import type { Edge, MermaidGraph, Vertex } from '../graph/mermaid-graph.ts';
import { applyDecorations, type Decoration } from '../graph/read-decorations.ts';
import { TooLargeError, type MermaidDiagram, type Report } from '../mermaid-diagram.ts';
import { readDirection } from '../read-direction.ts';
import { readLabel } from '../read-label.ts';
import { MermaidSyntaxError, type Scanner } from '../scanner.ts';
import { readLink } from './read-link.ts';
import { readEdgeData, readNode } from './read-node.ts';

/** The most that a diagram may hold. The diagram itself and a node take two of the 64 levels of a story. */
const LIMITS = { ...limits, depth: 62 };

/** A keyword may also be a node's id, and then a link or an `&` follows it. */
const DECORATION =
  /(classDef|class|style|linkStyle|click)[^\S\n]+(?![-=~&<]|[xo]--)((?:[^\s,;]+,[^\S\n]*)*[^\s,;]+)[^\S\n]+((?:"[^"\n]*"|;(?=[^\S\n]*[a-z-]+[^\S\n]*:[^:])|[^\n;%]|%(?!%))+)/y;
const SUBGRAPH = /subgraph(?![^\s;])((?:"[^"]*"|\[[^\]"\n]*\]|[^\n;%]|%(?!%))*)/y;
const END_OF_STATEMENT = /[^\S\n]*(?:;|(?:%%.*)?(?=\n|$))/y;

interface Opened {
  readonly group: Vertex;
  readonly line: number;
  readonly members: Vertex[];
}

function checkDepth(vertex: Vertex): void {
  let depth = 0;
  for (let outer: Vertex | undefined = vertex; outer; outer = outer.parent) depth += Number(outer.isGroup);
  if (depth > LIMITS.depth) throw new TooLargeError(`${LIMITS.depth} subgraphs one inside another`);
}

function readStatements(scanner: Scanner, graph: MermaidGraph, report: Report): void {
  const { vertices, edges } = graph;
  const open: Opened[] = [];
  const namedEdges = new Map<string, Edge>();
  const decorations: Decoration[] = [];

  function mention(id: string): Vertex {
    const vertex = vertices.get(id) ?? { id, isGroup: false, props: {}, classes: [], styles: [] };
    if (vertices.set(id, vertex).size > LIMITS.nodes) throw new TooLargeError(`${LIMITS.nodes} nodes`);
    open.at(-1)?.members.push(vertex);
    return vertex;
  }

  function openSubgraph(heading: string): void {
    const [, name = '', className] = /^([^]*?)(?::::([\w-]+))?$/.exec(heading.trim())!;
    const [, id, title = name] = /^([^"[]*?)\s*\[([^]*)\]$/.exec(name) ?? [];
    const label = readLabel(title, scanner.report, true);
    // A title of several words names nothing, so two such subgraphs are two.
    const isId = id || /^\S+$/.test(label.label);
    let unique = id || label.label.replace(/\s+/g, ' ') || 'subgraph';
    for (let copy = 2, base = unique; !isId && vertices.has(unique); copy++) unique = `${base} ${copy}`;
    const group = mention(unique);
    group.isGroup = true;
    if (id || group.props.label === undefined) Object.assign(group.props, label);
    if (className) group.classes.push(className);
    open.push({ group, line: scanner.line, members: [] });
  }

  /** As in Mermaid, a node belongs to the first subgraph to end that mentions it. */
  function closeSubgraph({ group, members }: Opened): void {
    const around = new Set(open.map((outer) => outer.group));
    for (let outer: Vertex | undefined = group; outer; outer = outer.parent) around.add(outer);
    for (const member of members) if (!around.has(member)) member.parent ??= group;
  }

  function readNodes(): Vertex[] {
    const nodes = [readNode(scanner, mention)];
    while (scanner.take(/[^\S\n]*&\s*/y)) nodes.push(readNode(scanner, mention));
    return nodes;
  }

  function readChain(): void {
    let sources = readNodes();
    for (let link; (link = readLink(scanner));) {
      scanner.take(/\s*(?=\S)(?!end\b)/y);
      const targets = readNodes();
      if (edges.length + sources.length * targets.length > LIMITS.edges)
        throw new TooLargeError(`${LIMITS.edges} edges`);
      for (const from of sources) {
        for (const to of targets) {
          const isNamed = from === sources.at(-1) && to === targets[0] && !namedEdges.has(link.id ?? '');
          const edge = {
            from,
            to,
            id: isNamed ? link.id : undefined,
            props: { ...link.props },
            classes: [],
            styles: [],
          };
          edges.push(edge);
          if (edge.id) namedEdges.set(edge.id, edge);
        }
      }
      sources = targets;
    }
  }

  function readStatement(): void {
    const { line } = scanner;
    let match;
    if ((match = scanner.take(SUBGRAPH))) openSubgraph(match[1]!);
    else if (scanner.take(/end(?=[^\S\n]*(;|%%|\n|$))/y)) {
      if (open.length === 0) throw new MermaidSyntaxError('This "end" has no subgraph.');
      closeSubgraph(open.pop()!);
    } else if ((match = scanner.take(/direction[^\S\n]+(\w+)/y))) {
      const owner = open.at(-1)?.group ?? graph;
      owner.direction = readDirection(match[1]!, scanner) ?? owner.direction;
    } else if ((match = scanner.take(/acc(Title|Descr)\s*(?::(.*)|\{([^}]*)\})/y))) {
      graph[match[1] === 'Title' ? 'title' : 'description'] ??= (match[2] ?? match[3]!)
        .replace(/\s+/g, ' ')
        .trim();
    } else if ((match = scanner.take(DECORATION))) {
      decorations.push({ keyword: match[1]!, names: match[2]!.split(/,\s*/), text: match[3]!.trim(), line });
    } else if (!readEdgeData(scanner, namedEdges)) readChain();
    scanner.expect(END_OF_STATEMENT, 'a link such as -->, or the end of the line');
  }

  while (scanner.take(/(?:[\s;]+|%%.*)*/y) && !scanner.done) {
    try {
      readStatement();
    } catch (error) {
      if (!(error instanceof MermaidSyntaxError)) throw error;
      const fix = 'The rest of this line is left out. Put text that has brackets or other signs in "quotes".';
      scanner.report({ code: 'mermaid-syntax', message: error.message, fix });
      scanner.take(/.*/y);
    }
  }
  for (let last; (last = open.pop()); closeSubgraph(last)) {
    const message = `The subgraph "${last.group.id}" has no "end", and is taken to reach the end of the file.`;
    report(last.line, { code: 'mermaid-syntax', message, fix: 'Add "end" after its last line.' });
  }
  vertices.forEach(checkDepth);
  applyDecorations(graph, decorations, report);
}

/** Reads a flowchart, as far as it can be read. */
export function readFlowchart(scanner: Scanner, report: Report): MermaidDiagram {
  const written = scanner.take(/[^\S\n]+([a-z]+(?![^\s;])|[<>^])/iy)?.[1];
  const direction = (written && readDirection(written, scanner)) || 'top-down';
  const graph: MermaidGraph = { direction, vertices: new Map(), edges: [] };
  readStatements(scanner, graph, report);
  return diagramOf(graph, 'flowchart');
}
