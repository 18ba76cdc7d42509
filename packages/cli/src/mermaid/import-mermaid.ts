import { diagnose, type Diagnostic, type Problem } from '@scenewright/compiler';
import { readMermaid } from '@scenewright/diagram/tooling';
import type { Freed } from './free-direction.ts';
import { writeStory } from './write-story.ts';

const directionChanged = ({ from, to }: Freed): Problem => ({
  code: 'direction-changed',
  severity: 'warning',
  message: `In the file's direction the text would be ${Math.floor(from * 10) / 10} px high at 1280 × 720, so the story has direction="auto", which gives ${Math.floor(to * 10) / 10} px.`,
  fix: "Add --keep-direction to keep the file's.",
});

/**
 * Turns the text of a Mermaid file into that of a story, and lists, by line, what could not be carried over.
 * `freed` is what `freeDirection` made of the same text.
 */
export function importMermaid(
  file: string,
  text: string,
  reveal: boolean,
  freed?: Freed,
): { story: string | undefined; diagnostics: Diagnostic[] } {
  const { diagram, problems } = readMermaid(text);
  const diagnostics = [...(freed ? [{ line: 1, ...directionChanged(freed) }] : []), ...problems].map(
    ({ line, ...problem }) => ({ ...diagnose(problem), source: { file, line, column: 1 } }),
  );
  return { story: diagram && writeStory(freed?.diagram ?? diagram, reveal), diagnostics };
}
