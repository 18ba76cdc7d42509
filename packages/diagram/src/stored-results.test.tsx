import { expect, it } from 'vitest';
import { DiagramEdge, DiagramNode } from './index.ts';
import { compileDiagram } from './pictures.fixture.tsx';

const scene = (
  <>
    <DiagramNode id="a" icon="ui:user" />
    <DiagramNode id="b" />
    <DiagramEdge from="a" to="b" label="calls" />
  </>
);

async function compileWith(cache) {
  const timeline = await compileDiagram([scene], { cache });
  const frame = timeline.sample(0);
  return { diagnostics: timeline.diagnostics, elements: frame.ids().map((id) => frame.get(id)) };
}

it.for([
  null,
  'text',
  [],
  [{ boxes: [], routes: [] }],
  [{ boxes: [[0, 0, 1, null]] }],
  { nodes: [], passes: [] },
])('computes afresh a layout, ranking or icon that was stored as %j', async (damaged) => {
  const cache = new Map();
  const sound = await compileWith(cache);
  expect([cache.size, sound.elements.length]).toEqual([3, 4]);
  expect(await compileWith(new Map([...cache.keys()].map((key) => [key, damaged])))).toEqual(sound);
});

it('uses a stored layout that is sound', async () => {
  const cache = new Map();
  await compileWith(cache);
  const [layout] = [...cache.values()].find((stored) => stored[0]?.boxes);
  layout.boxes[0][0] = 123;
  const timeline = await compileDiagram([scene], { cache });
  expect(timeline.sample(0).get('d/a').x).toBe(123);
});
