import { compileSegments } from './compile/segment.ts';
import { startCompilation, type CompileOptions } from './expand/compilation.ts';
import { expandComposites } from './expand/expand-composites.ts';
import { keyStates } from './expand/key-states.ts';
import { readScenes } from './expand/read-scenes.ts';
import type { Story } from './story.ts';
import { createTimeline, type Timeline } from './timeline.ts';

/** Compiles a story. Mistakes never throw: they become diagnostics, and the rest of the story compiles. */
export async function compileStory(story: Story, options: CompileOptions = {}): Promise<Timeline> {
  const compilation = startCompilation(options);
  for (const diagnostic of story.diagnostics ?? []) compilation.diagnostics.push(diagnostic);
  const scenes = readScenes(story.scenes, compilation);
  if (scenes.length === 0) {
    compilation.report({
      code: 'no-scenes',
      message: 'The story has no scenes.',
      fix: 'Add at least one <Scene key="name">.',
    });
  }
  await expandComposites(scenes, compilation);
  const keyed = keyStates(scenes, compilation);
  return createTimeline(compileSegments(scenes, keyed), keyed, compilation);
}
