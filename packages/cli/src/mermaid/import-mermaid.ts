import { diagnose, type Diagnostic } from '@scenewright/compiler';
import { readMermaid } from '@scenewright/diagram/tooling';
import { writeStory } from './write-story.ts';

/** Turns the text of a Mermaid file into that of a story, and lists, by line, what could not be carried over. */
export function importMermaid(
  file: string,
  text: string,
  reveal: boolean,
): { story: string | undefined; diagnostics: Diagnostic[] } {
  const { diagram, problems } = readMermaid(text);
  const diagnostics = problems.map(({ line, ...problem }) => ({
    ...diagnose(problem),
    source: { file, line, column: 1 },
  }));
  return { story: diagram && writeStory(diagram, reveal), diagnostics };
}
