import { readFlowchart } from './flowchart/read-flowchart.ts';
import type { MermaidDiagram, Report } from './mermaid-diagram.ts';
import { readClassDiagram } from './read-class-diagram.ts';
import { readErDiagram } from './read-er-diagram.ts';
import { readStateDiagram } from './read-state-diagram.ts';
import type { Scanner } from './scanner.ts';
import { readSequence } from './sequence/read-sequence.ts';

/** A kind of Mermaid diagram that can be read. */
export interface MermaidKind {
  /** The words that such a diagram may start with, the usual one first. */
  readonly keywords: readonly string[];
  /** Reads from just after the keyword. Comments, front matter and directives are already blank lines. */
  readonly read: (scanner: Scanner, report: Report) => MermaidDiagram;
}

const KINDS: readonly MermaidKind[] = [
  { keywords: ['flowchart', 'graph', 'flowchart-elk', 'flowchart-v2'], read: readFlowchart },
  { keywords: ['stateDiagram', 'stateDiagram-v2'], read: readStateDiagram },
  { keywords: ['classDiagram', 'classDiagram-v2'], read: readClassDiagram },
  { keywords: ['erDiagram'], read: readErDiagram },
  { keywords: ['sequenceDiagram'], read: readSequence },
];

export const usualKeywords = KINDS.map(({ keywords }) => keywords[0]!);

/** The kind of diagram that starts with this word. */
export const kindOf = (word: string): MermaidKind | undefined =>
  KINDS.find(({ keywords }) => keywords.some((keyword) => keyword.toLowerCase() === word.toLowerCase()));
