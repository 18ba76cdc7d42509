import type { Problem } from '@scenewright/compiler';

/** Props of the element that something in a flowchart becomes. */
export type Props = Record<string, string | number | boolean | undefined>;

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

export interface Flowchart {
  title?: string | undefined;
  description?: string | undefined;
  direction: string;
  /** In the order of first mention. */
  readonly vertices: Map<string, Vertex>;
  readonly edges: Edge[];
}

/** Hears of a problem at a line of the file. */
export type Report = (line: number, problem: Problem) => void;

/** The warning for something that a story has no way to say. */
export const notCarried = (what: string, fix: string): Problem => ({
  code: 'not-imported',
  severity: 'warning',
  message: `${what} is not carried over.`,
  fix,
});
