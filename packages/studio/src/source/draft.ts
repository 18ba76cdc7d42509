import MagicString from 'magic-string';
import { codeOf, type SourceFile } from './parse-source.ts';

/** A file while it is being edited. Every offset is one of the text as it was parsed. */
export interface Draft {
  readonly source: SourceFile;
  readonly code: MagicString;
  /** The quotation mark of the file's strings. */
  readonly quote: string;
  /** The elements that the edits write, and where to import each from. */
  readonly needs: Map<string, string | undefined>;
}

export function startDraft(source: SourceFile): Draft {
  const first = source.program.body.find((statement) => statement.type === 'ImportDeclaration');
  const quote = first ? codeOf(source, first.source)[0]! : "'";
  return { source, code: new MagicString(source.text), quote, needs: new Map() };
}
