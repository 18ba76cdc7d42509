import { compileStory, type StoryNode } from '@scenewright/compiler';
import { Background, Scene, SceneReel } from '@scenewright/core';
import { compileScenes, type Timeline } from '@scenewright/core/server';
import { expect, it } from 'vitest';
import {
  darkGlassTheme,
  Diagram,
  DiagramNode,
  enterpriseTheme,
  lightMinimalTheme,
  neonCyberTheme,
} from './index.ts';

const surfacesOf = ({ segments }: Timeline) => segments.map(({ states }) => states.get('d/n')?.props.color);

const diagram = (theme?: 'neonCyber') => (
  <Diagram id="d" theme={theme}>
    <DiagramNode id="n" />
  </Diagram>
);

it('with no theme, a diagram follows the background of each scene, carried or its own', async () => {
  const backgrounds = [undefined, '#f5f5f7', undefined, 'navy', '#ffffff10'];
  const scenes = backgrounds.map((color, index) => (
    <Scene key={index}>
      {color && <Background color={color} />}
      {diagram()}
    </Scene>
  ));
  const [dark, light] = [darkGlassTheme.surface, lightMinimalTheme.surface];
  expect(surfacesOf(await compileScenes(scenes, { inferPlugins: true }))).toEqual([
    dark,
    light,
    light,
    dark,
    dark,
  ]);
});

it('an edit to the background alone changes it', async () => {
  const children = [{ definition: DiagramNode.definition, props: { id: 'n' } }];
  const unchanged: StoryNode = { definition: Diagram.definition, props: { id: 'd' }, children };
  const compileOn = (color: string, previous?: Timeline) => {
    const background = { definition: Background.definition, props: { color } };
    const scene = { definition: Scene.definition, key: 'a', props: {}, children: [background, unchanged] };
    return compileStory({ scenes: [scene] }, { inferPlugins: true, previous });
  };
  expect(surfacesOf(await compileOn('white', await compileOn('black')))).toEqual([lightMinimalTheme.surface]);
});

it('the engine’s theme is for diagrams that have none', async () => {
  const reel = (
    <SceneReel inferPlugins theme="enterprise">
      <Scene key="a">{diagram()}</Scene>
      <Scene key="b">{diagram('neonCyber')}</Scene>
    </SceneReel>
  );
  expect(surfacesOf(await compileScenes(reel))).toEqual([enterpriseTheme.surface, neonCyberTheme.surface]);
});
