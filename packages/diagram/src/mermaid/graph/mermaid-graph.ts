import { rowLimits, type Row } from '../../elements/rows.ts';
import { TooLargeError, type Props } from '../mermaid-diagram.ts';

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
  /** Its rows, in the parts that a rule stands between. */
  sections?: [Row[], Row[]];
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
  /** That of its layouts, if its arrowheads need more than the usual. */
  spacing?: readonly [number, number];
  /** In the order of first mention. */
  readonly vertices: Map<string, Vertex>;
  readonly edges: Edge[];
}

export function addRow(vertex: Vertex, row: Row, section: 0 | 1 = 0): void {
  const sections = (vertex.sections ??= [[], []]);
  sections[section].push(row);
  const most = rowLimits.rows - 1;
  if (sections.flat().length > most) throw new TooLargeError(`${most} rows in one node`);
}
