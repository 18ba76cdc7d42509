// What the command uses of this package. It is not public.

export type { MermaidDiagram, MermaidElement, PropValue } from './mermaid/mermaid-diagram.ts';
export { readMermaid } from './mermaid/read-mermaid.ts';
