// What the command uses of this package. It is not public.

export { textSizeIn } from './expand/check-text-size.ts';
export type { MermaidDiagram, MermaidElement, PropValue } from './mermaid/mermaid-diagram.ts';
export { readMermaid } from './mermaid/read-mermaid.ts';
