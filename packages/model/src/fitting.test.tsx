import { Camera, Group, Scene } from '@scenewright/core';
import type { ComponentProps, ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { Animation, BodyPart, Model, Motion } from './index.ts';
import { playInNode } from './stage.fixture.ts';
import { io, skinnedToyDocument, toy } from './toy.fixture.ts';

const files = { '/toy.glb': await toy() };
const REGION = { x: 0.55, y: 0.1, w: 0.4, h: 0.5 };

const Toy = (props: ComponentProps<typeof Model>) => (
  <Model id="toy" src="/toy.glb" {...(props.position ? {} : REGION)} {...props} />
);
const scenes = (...contents: ReactNode[]) =>
  contents.map((content, index) => <Scene key={`s${index}`}>{content}</Scene>);
const steps = (count: number) => Array.from({ length: count + 1 }, (_, step) => step / count);

type Outline = Record<'left' | 'top' | 'right' | 'bottom', number>;

function expectInside({ left, top, right, bottom }: Outline): void {
  expect(Math.min(left - 0.55, top - 0.1, 0.95 - right, 0.6 - bottom)).toBeGreaterThanOrEqual(0);
}
const fillOf = ({ left, top, right, bottom }: Outline) =>
  Math.max((right - left) / REGION.w, (bottom - top) / REGION.h);
const scaleOf = (shown: { mesh(name: string): { matrixWorld: { getMaxScaleOnAxis(): number } } }) =>
  shown.mesh('Body').matrixWorld.getMaxScaleOnAxis();

describe('a model in a region', () => {
  it.each([
    ['metres', {}],
    ['millimetres', { unit: 1000 }],
    [
      'kilometres, far from the origin',
      { unit: 0.001, origin: [4000, -70, 900] as [number, number, number] },
    ],
  ])('is centred and as large as fits, in %s', async (_, options) => {
    const { show } = await playInNode(scenes(<Toy rotation={[0.2, 0.9, 0]} />), {
      '/toy.glb': await toy(options),
    });
    const outline = show(0).outline();
    expectInside(outline);
    expect(fillOf(outline)).toBeGreaterThan(0.95);
    expect((outline.left + outline.right) / 2).toBeCloseTo(0.75, 2);
    expect((outline.top + outline.bottom) / 2).toBeCloseTo(0.35, 2);
  });

  it('keeps its place at another depth, and shrinks by its scale', async () => {
    const { show } = await playInNode(scenes(<Toy z={-5} />, <Toy scale={0.5} />), files);
    expect(show(0).at('Body')[2]).toBeCloseTo(-5, 1);
    expectInside(show(0).outline());
    expect(fillOf(show(0).outline())).toBeGreaterThan(0.95);
    expect(fillOf(show(1).outline())).toBeCloseTo(0.48, 1);
  });

  it.each([
    [
      'animates',
      [
        <Toy>
          <Animation clipName="Lift" />
        </Toy>,
        <Toy>
          <Animation clipName="Grow" />
        </Toy>,
      ],
    ],
    ['turns', [<Toy />, <Toy rotation={[0, 2 * Math.PI, 0.6]} />]],
    [
      'spins',
      [
        <Toy>
          <Motion commands={[{ type: 'spin', axis: 'z', speed: 3 }]} />
        </Toy>,
      ],
    ],
  ])('stays inside, at one size, while it %s', async (_, contents) => {
    const { show } = await playInNode(scenes(...contents), files);
    const size = scaleOf(show(0));
    const fills = steps(40).map((at) => {
      const shown = show(at, at * 7.9);
      expectInside(shown.outline());
      expect(scaleOf(shown)).toBeCloseTo(size, 9);
      return fillOf(shown.outline());
    });
    expect(Math.max(...fills)).toBeGreaterThan(0.85);
  });

  it('is fitted by where its bones take its skin, not by its bind pose', async () => {
    const document = skinnedToyDocument();
    for (const node of document.getRoot().listNodes()) if (node.getName() === 'Hand.L') node.setMesh(null);
    const lifting = (
      <Toy>
        <Animation clipName="Lift" scrub />
      </Toy>
    );
    const { show } = await playInNode(scenes(lifting), { '/toy.glb': await io.writeBinary(document) });
    for (const at of steps(4)) expectInside(show(at).outline());
    expect(fillOf(show(1).outline())).toBeGreaterThan(0.9);
  });

  it('makes room for its explosion', async () => {
    const { show } = await playInNode(scenes(<Toy />, <Toy explode={1} />), files);
    for (const at of steps(10)) expectInside(show(at).outline());
    for (const at of [0, 1]) expect(fillOf(show(at).outline())).toBeGreaterThan(0.95);
  });

  it('travels to a place in the world without a jump', async () => {
    const { show } = await playInNode(scenes(<Toy />, <Toy position={[-2, -1, 0]} scale={0.5} />), files);
    const [start, middle, late, end] = [0, 0.5, 0.999, 1].map((at) => show(at).at('Body')[0]) as [
      number,
      number,
      number,
      number,
    ];
    expect(end).toBeCloseTo(-2);
    expect(late).toBeCloseTo(-2);
    expect(middle).toBeCloseTo((start - 2) / 2, 1);
  });
});

describe('a model in the world', () => {
  it('has its origin at its position, under the manifest’s scale and rotation', async () => {
    const manifest = {
      version: 1,
      models: [{ type: 'Toy', path: '/toy.glb', scale: 2, baseRotation: [0, 0, Math.PI / 2] }],
    } as const;
    const { show } = await playInNode(
      scenes(<Model type="Toy" position={[1, 2, 3]} rotation={[Math.PI / 2, 0, 0]} scale={5} />),
      files,
      { manifest },
    );
    expect(show(0).at('Hand.L')).toEqual([1, 2, 15].map((value) => expect.closeTo(value)));
  });

  it('moves and fades with its Group', async () => {
    const group = (
      <Group id="g" position={[0, 1, 0]} rotation={[0, 0, Math.PI / 2]} scale={2} opacity={0.5}>
        <Toy position={[1, 0, 0]} opacity={0.5} />
      </Group>
    );
    const { show, boundsOf } = await playInNode(scenes(group), files);
    expect(show(0).at('Hand.L')).toEqual([0, 5.4, 0].map((value) => expect.closeTo(value)));
    expect(show(0).mesh('Body').material.opacity).toBe(0.25);
    expect(boundsOf(0, 'g/toy').max.y).toBeCloseTo(5.8);
  });

  it('gives the camera its bounds, or those of a part, through the whole clip', async () => {
    const content = (
      <Toy position={[10, 0, 0]}>
        <Animation clipName="Lift" />
        <BodyPart id="hand" meshId="Hand.L" />
      </Toy>
    );
    const { boundsOf } = await playInNode(
      scenes(
        <>
          {content}
          <Camera mode="fit" targetId="toy/hand" />
        </>,
      ),
      files,
    );
    const corners = (id: string) =>
      [...boundsOf(0, id).min, ...boundsOf(0, id).max].map((value) => +value.toFixed(4));
    expect(corners('toy')).toEqual([8.6, -0.5, -0.5, 11.4, 1.2, 0.5]);
    expect(corners('toy/hand')).toEqual([11, -0.2, -0.2, 11.4, 1.2, 0.2]);
  });
});
