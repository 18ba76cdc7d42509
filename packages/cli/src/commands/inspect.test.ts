import { describe, expect, it } from 'vitest';
import { folderWith, scenewright } from '../command-line.fixture.ts';

describe('inspect', () => {
  const folder = folderWith({
    'story.tsx': `import { Box, Group, ProgressManager, Scene } from '@scenewright/core';
      console.log('noise');
      export default <>
        <Scene key="low">
          <ProgressManager ease="none" />
          <Group id="g"><Box id="b" position={[0, 0, 0]} color="tomato" onClick={() => {}} /></Group>
          <Box id="wide" scale={({ viewport }) => viewport.aspect} />
        </Scene>
        <Scene key="high"><Group id="g"><Box id="b" position={[0, 4, 0]} color="tomato" /></Group></Scene>
      </>;`,
    'wrong.tsx': `import { Box, Scene } from '@scenewright/core';
      export default <Scene key="a"><Box id="good" /><Box id="bad" opacity={NaN} /></Scene>;`,
  });

  it('prints the frame at a progress and a size, and nothing else', async () => {
    const { code, stdout } = await scenewright(
      folder,
      'inspect',
      'story.tsx',
      '--at',
      '0.125',
      '--size',
      '600x200',
    );
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      sceneId: 'low',
      elements: { 'g/b': { presence: 1, position: [0, 1, 0], color: '#ff6347' }, wide: { scale: [3, 3, 3] } },
    });
  });

  it('prints the rest of a story that has an error, and exits with 1', async () => {
    const { code, stdout, stderr } = await scenewright(folder, 'inspect', 'wrong.tsx');
    expect([code, Object.keys(JSON.parse(stdout).elements)]).toEqual([1, ['good']]);
    expect(stderr).toContain('wrong.tsx:2  error');
  });
});
