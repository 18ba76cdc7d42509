import { Motion } from '@scenewright/core';
import { expect, it } from 'vitest';
import { DiagramEdge, DiagramGroup, DiagramNode, ManualLayout } from './index.ts';
import { compileDiagram, distanceTo, pictureAt } from './pictures.fixture.tsx';

const pair = (y: number, first = {}, group = {}) => (
  <>
    <ManualLayout />
    <Motion commands={[{ type: 'sway' }]} />
    <DiagramNode id="a" position={[0.2, y]} size={[0.2, 0.1]} {...first} />
    <DiagramGroup id="g" {...group}>
      <DiagramNode id="b" position={[0.8, y]} size={[0.2, 0.1]} />
    </DiagramGroup>
    <DiagramEdge from="a" to="b" />
  </>
);

it('moves each node by its own timing or its group’s, and keeps the edges on them', async () => {
  const timeline = await compileDiagram([
    pair(0.2),
    pair(0.8, { timing: { end: 0.4 } }, { timing: { start: 0.6 } }),
  ]);
  expect(timeline.diagnostics).toEqual([]);
  const [start, middle, end] = [0, 0.5, 1].map((position) => pictureAt(timeline, position));
  expect(middle!.blocks.get('a')!.y).toBeCloseTo(end!.blocks.get('a')!.y);
  expect(middle!.blocks.get('b')!.y).toBeCloseTo(start!.blocks.get('b')!.y);
  const { points } = middle!.edges.get('a->b')!;
  expect(distanceTo(middle!.blocks.get('a')!.outline, points[0]!)).toBeCloseTo(0, 0);
  expect(distanceTo(middle!.blocks.get('b')!.outline, points.at(-1)!)).toBeCloseTo(0, 0);
});

it('sends a node through its via', async () => {
  const timeline = await compileDiagram([
    pair(0.2),
    pair(0.2, { via: [{ position: [0.2, 0.8] }] }),
    pair(0.8),
  ]);
  expect(pictureAt(timeline, 0.5).blocks.get('a')!.y).toBeCloseTo(pictureAt(timeline, 2).blocks.get('a')!.y);
});
