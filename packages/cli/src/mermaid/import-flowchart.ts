import { diagnose, type Diagnostic } from '@scenewright/compiler';
import { parseFlowchart } from './parse-flowchart.ts';
import { writeStory } from './write-story.ts';

/** Turns the text of a Mermaid file into that of a story, and lists, by line, what could not be carried over. */
export function importFlowchart(
  file: string,
  text: string,
  reveal: boolean,
): { story: string | undefined; diagnostics: Diagnostic[] } {
  const found = new Map<string, Diagnostic>();
  const chart = parseFlowchart(text, (line, problem) => {
    found.set(`${line} ${problem.message}`, { ...diagnose(problem), source: { file, line, column: 1 } });
  });
  const diagnostics = [...found.values()].sort((a, b) => a.source!.line - b.source!.line);
  return { story: chart && writeStory(chart, reveal), diagnostics };
}
