import { suggest, type Problem } from '@scenewright/core';
import { findDiagram } from './find-diagram.ts';
import { kindOf, usualKeywords } from './kinds.ts';
import { TooLargeError, type MermaidDiagram, type Report } from './mermaid-diagram.ts';
import { Scanner } from './scanner.ts';

/** A problem at a line of the text, counted from 1. */
export interface LineProblem extends Problem {
  readonly line: number;
}

/** A text's diagram, as far as it could be read, and what could not be, in the order of its lines. */
export interface MermaidResult {
  readonly diagram?: MermaidDiagram | undefined;
  readonly problems: readonly LineProblem[];
}

const MAX_CHARACTERS = 10_000_000;

const tooLarge = (limit: string): Problem => ({
  code: 'too-large',
  message: `The diagram has more than ${limit}, the most that it may hold.`,
  fix: 'Split it into several.',
});

const OTHER_KINDS =
  /^(\w+Diagram|C4\w+|architecture|block|gantt|gitGraph|journey|kanban|mindmap|packet|pie|quadrantChart|radar|sankey|timeline|treemap|xychart|zenuml)(-\w+)?$/;

function unknownKind(word: string): Problem {
  const near = suggest(word, [...usualKeywords, 'graph']);
  const isMisspelt = near.startsWith('Did you');
  return {
    code: 'not-a-flowchart',
    ...(OTHER_KINDS.test(word) && !(isMisspelt && word.endsWith('Diagram'))
      ? {
          message: `This is a Mermaid ${word}, which cannot be imported.`,
          fix: `Rewrite it as one of these: ${usualKeywords.join(', ')}.`,
        }
      : {
          message: `Expected a Mermaid diagram, got ${word ? `"${word.slice(0, 40)}"` : 'nothing'}.`,
          fix: isMisspelt ? near : 'Start it with a line such as "flowchart LR".',
        }),
  };
}

function readDiagram(file: string, report: Report): MermaidDiagram | undefined {
  if (file.length > MAX_CHARACTERS) return void report(1, tooLarge('ten million characters'));
  const { text, title } = findDiagram(file, report);
  const scanner = new Scanner(text, report);
  const word = scanner.take(/\s*([^\s;]*)/y)![1]!;
  const kind = kindOf(word);
  if (!kind) return void scanner.report(unknownKind(word));
  try {
    const diagram = kind.read(scanner, report);
    return { ...diagram, title: title ?? diagram.title };
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    return void scanner.report(tooLarge(error.message));
  }
}

/** Reads Mermaid's text, or a Markdown file that holds some, as the elements that draw it. */
export function readMermaid(file: string): MermaidResult {
  const found = new Map<string, LineProblem>();
  const diagram = readDiagram(file.replace(/\r\n?/g, '\n'), (line, problem) => {
    found.set(`${line} ${problem.message}`, { ...problem, line });
  });
  return { diagram, problems: [...found.values()].sort((a, b) => a.line - b.line) };
}
