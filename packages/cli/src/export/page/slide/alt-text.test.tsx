import { Box, Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { ImagePanel } from '@scenewright/diagram';
import { expect, it } from 'vitest';
import { describeCanvas } from './alt-text.ts';

it('describes a canvas by what its own scene draws, or else by the scene’s title', async () => {
  const { segments } = await compileScenes(
    <>
      <Scene key="both" title="Views">
        <ImagePanel id="a" src="/a.png" alt="Dunes" />
        <ImagePanel id="b" src="/b.png" alt="Peaks" />
      </Scene>
      <Scene key="one">
        <ImagePanel id="a" src="/a.png" alt="Dunes at night" />
      </Scene>
      <Scene key="titled" title="The case">
        <Box id="lid" alt="Open the lid" onClick={() => undefined} />
      </Scene>
      <Scene key="bare">
        <Box id="lid" />
      </Scene>
    </>,
    { inferPlugins: true },
  );
  expect(segments.map(describeCanvas)).toEqual([
    'Dunes; Peaks',
    'Dunes at night',
    '3D scene: The case',
    '3D scene',
  ]);
});
