import type { Props } from '../mermaid-diagram.ts';

/** CSS declarations, as Mermaid writes them, and where. */
export interface Styles {
  readonly text: string;
  readonly line: number;
}

export interface Styled {
  readonly props: Props;
  readonly classes: string[];
  readonly styles: Styles[];
}

/** A node or a subgraph. They share their ids, and a mention does not say which it means. */
export interface Vertex extends Styled {
  readonly id: string;
  isGroup: boolean;
  parent?: Vertex | undefined;
  /** A subgraph's own direction. */
  direction?: string | undefined;
}

export interface Edge extends Styled {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly id: string | undefined;
}

/** Nodes, groups and edges, which is what several kinds of diagram come to. */
export interface MermaidGraph {
  title?: string | undefined;
  description?: string | undefined;
  direction: string;
  /** In the order of first mention. */
  readonly vertices: Map<string, Vertex>;
  readonly edges: Edge[];
}
