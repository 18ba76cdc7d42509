import { Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { sceneToSvg } from '@scenewright/marks/server';
import { expect, it } from 'vitest';
import { Diagram, DiagramEdge, DiagramNode, HierarchicalLayout } from '../index.ts';

const story = [1, 4].map((gap, index) => (
  <Scene key={gap}>
    <Diagram id="d">
      <HierarchicalLayout spacing={[gap, gap]} />
      <DiagramNode id="slides" />
      <DiagramNode id="turns" color={index ? 'blue' : 'red'} />
      <DiagramNode id="grows" label={index ? 'A much longer name' : 'Short'} />
      <DiagramEdge from="slides" to="turns" />
      <DiagramEdge from="slides" to="grows" color={index ? 'blue' : 'red'} />
    </Diagram>
  </Scene>
));

it('paints a frame the same after other frames, or at the same time as them, as it does first', async () => {
  const cache = new Map();
  const compile = () => compileScenes(story, { inferPlugins: true, cache });
  const moments = [0.05, 0.2, 0.3, 0.45];
  const first: string[] = [];
  for (const progress of moments) first.push(await sceneToSvg(await compile(), { progress, font: false }));
  const timeline = await compile();
  expect(
    await Promise.all(moments.map((progress) => sceneToSvg(timeline, { progress, font: false }))),
  ).toEqual(first);
  expect(new Set(first).size).toBe(moments.length);
});
