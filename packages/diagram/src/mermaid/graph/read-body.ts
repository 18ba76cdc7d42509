import type { Scanner } from '../scanner.ts';
import type { Vertex } from './mermaid-graph.ts';

/** A line that is a statement and no member: it has a relation between two names, or opens another body. */
const STATEMENT =
  /\s*\n(?:[^\n"]{0,200}[\w`](?:[^\S\n]+"[^"\n]*")?[^\S\n]*[<|*o{}]{0,2}(?:--|\.\.)[>|*o{}]{0,2}[^\S\n]+[\w"`]|.*\{[^\S\n]*(?:\n|$))/y;

/** Reads the `{ }` of a class or an entity, if one comes next. One that is never closed ends at the next statement. */
export function readBody(scanner: Scanner, { id }: Vertex, readMember: () => void): void {
  if (!scanner.take(/[^\S\n]*\{/y)) return;
  const { line } = scanner;
  for (;;) {
    scanner.take(/[^\S\n]*%%.*/y);
    if (scanner.peek(STATEMENT) ?? scanner.peek(/\s*$/y)) break;
    if (scanner.take(/\s*\}/y)) return;
    scanner.take(/\s*/y);
    scanner.attempt(readMember, /[^\n}]*/y);
  }
  const message = `The "{" of "${id}" has no "}".`;
  scanner.report({ code: 'mermaid-syntax', message, fix: 'Add "}" after its last member.' }, line);
}
