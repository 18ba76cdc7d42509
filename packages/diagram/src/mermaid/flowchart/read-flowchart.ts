import { GraphReader } from '../graph/graph-reader.ts';
import type { Edge, Vertex } from '../graph/mermaid-graph.ts';
import { readSubgraph } from '../graph/read-subgraph.ts';
import type { MermaidDiagram, Report } from '../mermaid-diagram.ts';
import { readDirection } from '../read-direction.ts';
import type { Scanner } from '../scanner.ts';
import { readLink } from './read-link.ts';
import { readEdgeData, readNode } from './read-node.ts';

function readNodes(reader: GraphReader): Vertex[] {
  const nodes = [readNode(reader)];
  while (reader.scanner.take(/[^\S\n]*&\s*/y)) nodes.push(readNode(reader));
  return nodes;
}

function readChain(reader: GraphReader, namedEdges: Map<string, Edge>): void {
  let sources = readNodes(reader);
  for (let link; (link = readLink(reader.scanner));) {
    reader.scanner.take(/\s*(?=\S)(?!end\b)/y);
    const targets = readNodes(reader);
    for (const from of sources) {
      for (const to of targets) {
        const isNamed = from === sources.at(-1) && to === targets[0] && !namedEdges.has(link.id ?? '');
        const edge = reader.connect(from, to, link.props, isNamed ? link.id : undefined);
        if (edge.id) namedEdges.set(edge.id, edge);
      }
    }
    sources = targets;
  }
}

/** Reads a flowchart, as far as it can be read. */
export function readFlowchart(scanner: Scanner, report: Report): MermaidDiagram {
  const namedEdges = new Map<string, Edge>();

  function readStatement(reader: GraphReader): void {
    if (!readSubgraph(reader) && !reader.readShared() && !readEdgeData(scanner, namedEdges))
      readChain(reader, namedEdges);
    scanner.expect(/[^\S\n]*(?:;|(?:%%.*)?(?=\n|$))/y, 'a link such as -->, or the end of the line');
  }

  const grammar = { id: 'flowchart', group: 'subgraph', closer: 'end', readStatement };
  const reader = new GraphReader(scanner, report, grammar);
  const written = scanner.take(/[^\S\n]+([a-z]+(?![^\s;])|[<>^])/iy)?.[1];
  reader.graph.direction = (written && readDirection(written, scanner)) || reader.graph.direction;
  return reader.read();
}
