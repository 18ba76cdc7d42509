import { Scene } from '@scenewright/core';
import { expect, it, vi } from 'vitest';
import { BodyPart, Label, Model } from '../index.ts';
import { labelLayerOf } from '../labels/label-layer.ts';
import { playInNode } from '../stage.fixture.ts';
import { toy } from '../toy.fixture.ts';

it('puts each label clear of a wide model, on the side of its anchor, in whatever order they are written', async () => {
  const story = (
    <Scene key="a">
      <Model id="toy" src="/toy.glb" x={0.15} w={0.7}>
        <BodyPart id="Body">
          <Label id="left" text="Left" at={[-0.4, 0, 1]} />
          <Label id="right" text="Right" at={[0.4, 0, 1]} />
        </BodyPart>
      </Model>
    </Scene>
  );
  const { view, timeline, show } = await playInNode(story, { '/toy.glb': await toy() });
  const shown = vi.spyOn(labelLayerOf(timeline), 'show');
  const { left, right } = show(0).outline();
  view.afterDraw!();
  const [first, second] = shown.mock.calls[0]![0].map(({ preferred }) => preferred);
  expect([first!.side, second!.side]).toEqual([-1, 1]);
  expect(first!.x).toBeCloseTo(left, 2);
  expect(second!.x).toBeCloseTo(right, 2);
});
