import { corePlugin, Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { Diagram, DiagramNode, diagramPlugin } from '../index.ts';
import { pictureAt } from '../pictures.fixture.tsx';

const MONO = '@fontsource/ibm-plex-mono/files/ibm-plex-mono-latin-400-normal.woff2';
const load = async () => new Uint8Array(await readFile(createRequire(import.meta.url).resolve(MONO))).buffer;

it('sizes nodes by the font of each scene’s theme', async () => {
  const story = [{ font: '/mono.woff2' }, {}].map((theme, index) => (
    <Scene key={index}>
      <Diagram id="d" theme={theme}>
        <DiagramNode id="thin" label={'i'.repeat(20)} />
        <DiagramNode id="wide" label={'m'.repeat(20)} />
      </Diagram>
    </Scene>
  ));
  const timeline = await compileScenes(story, { plugins: [corePlugin(), diagramPlugin()], load });
  const [mono, inter] = [0, 1].map((scene) => {
    const { blocks } = pictureAt(timeline, scene);
    return blocks.get('wide')!.width / blocks.get('thin')!.width;
  });
  expect(timeline.diagnostics).toEqual([]);
  expect(mono).toBe(1);
  expect(inter).toBeGreaterThan(1.5);
});
