import type { SourcePosition } from '@scenewright/compiler';
import { parseSync, type ESTree } from 'vite';
import { EditError } from './edit.ts';

/** A JSX element, and what surrounds it. */
export interface Written {
  readonly node: ESTree.JSXElement;
  /** The nearest first. */
  readonly ancestors: readonly ESTree.Node[];
}

/** A parsed file. Offsets count UTF-16 code units, as columns do. */
export interface SourceFile {
  readonly file: string;
  readonly text: string;
  readonly program: ESTree.Program;
  /** By the offset of their `<`, in the order that they are written. */
  readonly elements: ReadonlyMap<number, Written>;
  readonly lineStarts: readonly number[];
  /** The file's own line ending. */
  readonly eol: string;
}

const isNode = (value: unknown): value is ESTree.Node =>
  typeof value === 'object' && value !== null && 'type' in value;

function findElements(node: ESTree.Node, path: ESTree.Node[], into: Map<number, Written>): void {
  if (node.type === 'JSXElement') into.set(node.start, { node, ancestors: path.toReversed() });
  path.push(node);
  for (const child of Object.values(node).flat()) if (isNode(child)) findElements(child, path, into);
  path.pop();
}

export function positionOf({ file, lineStarts }: SourceFile, offset: number): SourcePosition {
  const index = lineStarts.findLastIndex((start) => start <= offset);
  return { file, line: index + 1, column: offset - lineStarts[index]! + 1 };
}

/** Throws an `EditError` that names the line of a syntax error. */
export function parseSource(file: string, text: string): SourceFile {
  const { program, errors } = parseSync(file, text, { preserveParens: false });
  const breaks = [...text.matchAll(/\r\n?|[\n\u2028\u2029]/g)];
  const lineStarts = [0, ...breaks.map((match) => match.index + match[0].length)];
  const elements = new Map<number, Written>();
  const source = { file, text, program, elements, lineStarts, eol: /\r\n?|\n/.exec(text)?.[0] ?? '\n' };
  const [error] = errors;
  if (error) {
    const { line } = positionOf(source, error.labels[0]?.start ?? 0);
    throw new EditError(`${file}:${line} has a syntax error: ${error.message}`);
  }
  findElements(program, [], elements);
  return source;
}

export function elementAt(source: SourceFile, { line, column }: SourcePosition): Written {
  const written = source.elements.get((source.lineStarts[line - 1] ?? NaN) + column - 1);
  if (!written) throw new EditError(`No JSX element starts at ${source.file}:${line}:${column}.`);
  return written;
}

export const codeOf = ({ text }: SourceFile, { start, end }: ESTree.Span): string => text.slice(start, end);

/** Where the line that holds an offset starts. */
export const lineStartOf = (source: SourceFile, offset: number): number =>
  offset - positionOf(source, offset).column + 1;

/** The white space with which the line that holds an offset starts. */
export const indentAt = (source: SourceFile, offset: number): string =>
  /^[ \t]*/.exec(source.text.slice(lineStartOf(source, offset), offset))![0];

export const startsLine = (source: SourceFile, offset: number): boolean =>
  lineStartOf(source, offset) + indentAt(source, offset).length === offset;

/** What goes between something at this offset and a neighbour that is laid out like it. */
export const gapLike = (source: SourceFile, offset: number, otherwise: string): string =>
  startsLine(source, offset) ? source.eol + indentAt(source, offset) : otherwise;
