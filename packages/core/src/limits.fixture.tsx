import type { ReactNode } from 'react';
import { Box, Group, Scene } from './index.ts';
import { compileScenes } from './server.ts';

const times = (length: number, make: (index: number) => ReactNode) =>
  Array.from({ length }, (_, index) => make(index));

const STORIES = {
  scenes: (count: number) =>
    times(count, (index) => (
      <Scene key={index}>
        <Box id="box" position={[index, 0, 0]} />
      </Scene>
    )),
  // One element over and over, so that the memory is ours and not the author's.
  elements: (count: number) => [<Scene key="full">{Array(count).fill(<Box />)}</Scene>, <Scene key="next" />],
  depth: (count: number) => (
    <Scene key="deep">
      {times(count, () => null).reduce(
        (inner) => (
          <Group id="g">{inner}</Group>
        ),
        null,
      )}
    </Scene>
  ),
};

/** Compiles a story from JSX, and says what came of it. */
export async function compile(limit: keyof typeof STORIES, count: number) {
  const timeline = await compileScenes(STORIES[limit](count));
  return {
    diagnostics: timeline.diagnostics.map(({ code, message }) => `${code} ${message}`),
    scenes: timeline.scenes.length,
    elements: timeline.sample(0).ids().length,
  };
}
