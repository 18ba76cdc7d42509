import { Scene } from '@scenewright/core';
import { Box3, Plane, Ray, Vector3 } from 'three';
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

it('neither labels nor picks what is cut away, and shows what the cut lays open', async () => {
  const story = (
    <Scene key="a">
      <Model id="toy" src="/toy.glb" position={[0, 0, 0]}>
        <BodyPart id="Body">
          <Label id="front" text="Front" at={[0, 0, 1]} />
          <Label id="back" text="Back" at={[0, 0, -1]} />
          <Label id="whole" text="Whole" />
        </BodyPart>
      </Model>
    </Scene>
  );
  const { view, timeline, show, clippingPlanes } = await playInNode(story, { '/toy.glb': await toy() });
  const shown = vi.spyOn(labelLayerOf(timeline), 'show');
  const body = new Box3().setFromObject(show(0).mesh('Body'), true);
  const ray = new Ray(body.getCenter(new Vector3()).setZ(8), new Vector3(0, 0, -1));
  function cutAt(z: number) {
    clippingPlanes[0] = new Plane(new Vector3(0, 0, -1), z);
    view.afterDraw!();
    const labels = shown.mock.lastCall![0].map(({ state, occlusion }) => [state.props.text, occlusion]);
    return { labels: Object.fromEntries(labels), distance: view.pick!(ray)?.distance };
  }
  expect(cutAt(100)).toEqual({
    labels: { Front: 0, Back: 1, Whole: 0 },
    distance: expect.closeTo(8 - body.max.z),
  });
  expect(cutAt(body.min.z + 0.1)).toEqual({
    labels: { Back: 0, Whole: 0 },
    distance: expect.closeTo(8 - body.min.z),
  });
  expect(cutAt(-100)).toEqual({ labels: {}, distance: undefined });
});
