import type { SourcePosition } from '@scenewright/compiler';
import { limits, type Path } from '@scenewright/document/tooling';
import { findNodeAtLocation, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { statSync } from 'node:fs';
import { readText } from '../read-text.ts';
import { SourceError } from '../report.ts';

export interface JsonFile {
  readonly value: unknown;
  /** Where a value is written, or else the nearest one round it. */
  readonly locate: (path: Path) => SourcePosition;
}

function positionsIn(file: string, text: string): (offset: number) => SourcePosition {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - starts[low]! + 1 };
  };
}

/** Reads a JSON file, and keeps where each of its values is. */
export function readJson(file: string): JsonFile {
  const tooLarge = (what: string) =>
    new SourceError({
      code: 'too-large',
      message: `The document has ${what}.`,
      fix: 'Split it, and keep images and tables in files of their own.',
      source: { file, line: 1, column: 1 },
    });
  if (statSync(file).size > limits.characters) throw tooLarge(`more than ${limits.characters} bytes`);
  const text = readText(file);
  const positionOf = positionsIn(file, text);
  const errors: ParseError[] = [];
  let tree: ReturnType<typeof parseTree>;
  try {
    tree = parseTree(text, errors, { disallowComments: true });
  } catch (error) {
    throw error instanceof RangeError ? tooLarge(`lists or objects more than ${limits.depth} deep`) : error;
  }
  const [first] = errors;
  if (first) {
    const reason = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new SourceError({
      code: 'invalid-document',
      message: `This is not JSON: ${reason}.`,
      fix: 'Correct it. JSON has no comments, and no comma after a last item.',
      source: positionOf(first.offset),
    });
  }
  function locate(path: Path): SourcePosition {
    const node = findNodeAtLocation(tree!, [...path]);
    return node ? positionOf(node.offset) : locate(path.slice(0, -1));
  }
  return { value: JSON.parse(text), locate };
}
