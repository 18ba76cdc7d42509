import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { DiagramEdge, DiagramGroup, DiagramNode, FlowLayout } from './index.ts';
import { compileDiagram, distanceTo, pictureAt } from './pictures.fixture.tsx';

const nodes = (ids: string): ReactNode => [...ids].map((id) => <DiagramNode key={id} id={id} />);
const edges = (pairs: string): ReactNode =>
  pairs.split(' ').map(([from, to], at) => <DiagramEdge key={at} from={from!} to={to!} />);

describe('from scene to scene', () => {
  const growing = [
    <>
      {nodes('ab')}
      {edges('ab')}
    </>,
    <>
      {nodes('abc')}
      {edges('ab bc')}
    </>,
  ];

  it('the view re-fits in step with the nodes', async () => {
    const timeline = await compileDiagram(growing);
    const [before, halfway, after] = [0, 0.5, 1].map((at) => pictureAt(timeline, at).bounds.height);
    expect(after! - before!).toBeCloseTo(2 + 1.7, 3);
    expect(halfway).toBeCloseTo((before! + after!) / 2, 6);
  });

  it('a new edge draws on from its source', async () => {
    const timeline = await compileDiagram(growing);
    const { edges: lines, blocks } = pictureAt(timeline, 0.95);
    expect(pictureAt(timeline, 0.85).edges.has('b->c')).toBe(false);
    expect(lines.get('b->c')!.drawn).toBeCloseTo(0.5, 6);
    expect(distanceTo(blocks.get('b')!.outline, lines.get('b->c')!.points[0]!)).toBeCloseTo(0, 2);
    expect(lines.get('a->b')!.drawn).toBe(1);
  });

  it('a node that leaves makes way, and is not run over', async () => {
    const timeline = await compileDiagram(
      ['abc', 'ac'].map((ids) => (
        <>
          <FlowLayout />
          {nodes(ids)}
        </>
      )),
    );
    for (const at of [0.3, 0.6, 0.85]) {
      const { a, b, c } = Object.fromEntries(pictureAt(timeline, at).blocks);
      expect(b!.y - b!.height / 2).toBeGreaterThanOrEqual(a!.y + 1);
      expect(b!.y + b!.height / 2).toBeLessThanOrEqual(c!.y - 1);
    }
  });

  it('a node moves between groups under one id', async () => {
    const groups = (left: string, right: string) => (
      <>
        <DiagramGroup id="p">{nodes(left)}</DiagramGroup>
        <DiagramGroup id="q">{nodes(right)}</DiagramGroup>
      </>
    );
    const timeline = await compileDiagram([groups('am', 'b'), groups('a', 'bm')]);
    const holds = (scene: number, group: string) => {
      const { blocks } = pictureAt(timeline, scene);
      return blocks.get('m')!.outline.every((point) => distanceTo(blocks.get(group)!.outline, point) < 0);
    };
    expect([holds(0, 'p'), holds(0, 'q'), holds(1, 'p'), holds(1, 'q')]).toEqual([true, false, false, true]);
    expect(timeline.sample(0.425).get('d/m')).toMatchObject({ presence: 1, group: 'q' });
  });

  it('a collapsed group folds into one node and takes over its edges', async () => {
    const scene = (collapsed: boolean) => (
      <>
        {nodes('a')}
        <DiagramGroup id="g" label="Pair" collapsed={collapsed}>
          {nodes('bc')}
        </DiagramGroup>
        {edges('ab ac bc')}
      </>
    );
    const timeline = await compileDiagram([scene(false), scene(true)]);
    const { blocks, edges: lines } = pictureAt(timeline, 1);
    expect([...blocks.keys()].sort()).toEqual(['a', 'g']);
    expect(blocks.get('g')).toMatchObject({ width: 4, height: 2, lines: ['Pair', '2 items'] });
    expect([...lines.keys()]).toEqual(['a->b', 'a->c']);
    expect(lines.get('a->b')!.points).toEqual(lines.get('a->c')!.points);
    expect(distanceTo(blocks.get('g')!.outline, lines.get('a->b')!.points.at(-1)!)).toBeCloseTo(0, 2);
    const folding = pictureAt(timeline, 0.4).blocks;
    expect(folding.get('b')!.outline.every((point) => distanceTo(folding.get('g')!.outline, point) < 0)).toBe(
      true,
    );
  });

  it('folding groups in a later scene adds nothing to what is ranked', async () => {
    const scene = (collapsed: boolean) => (
      <>
        {nodes('a')}
        {['bc', 'de'].map((ids) => (
          <DiagramGroup key={ids} id={ids} collapsed={collapsed}>
            {nodes(ids)}
          </DiagramGroup>
        ))}
        {edges('ab ac be cd ad')}
      </>
    );
    const cache = new Map<string, unknown>();
    await compileDiagram([scene(false)], { cache });
    const { size } = cache;
    await compileDiagram([scene(false), scene(true)], { cache });
    // One more layout, and no second ranking.
    expect(cache.size).toBe(size + 1);
  });

  it('focus zooms to what it names, and dims the rest', async () => {
    const chain = (
      <>
        {nodes('abcdef')}
        {edges('ab bc cd de ef')}
      </>
    );
    const timeline = await compileDiagram([chain, chain], { props: [{}, { focus: ['e', 'f'] }] });
    const [whole, { bounds, blocks, clip }] = [pictureAt(timeline, 0), pictureAt(timeline, 1)];
    expect(bounds.height).toBeLessThan(whole.bounds.height / 2);
    expect(bounds.y + bounds.height / 2).toBeCloseTo((blocks.get('e')!.y + blocks.get('f')!.y) / 2, 3);
    expect([...blocks.values()].map(({ opacity }) => opacity < 0.3)).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
    expect([whole.clip, clip]).toEqual([false, true]);
  });
});

describe('a node with no label', () => {
  it('inherits from its last appearance, and overrides what it gives', async () => {
    const timeline = await compileDiagram([
      <DiagramNode id="a" label="API" sublabel="v1" shape="hexagon" color="red" icon="aws:lambda" />,
      <DiagramNode id="other" />,
      <DiagramNode id="a" opacity={0.3} sublabel="v2" />,
      <DiagramNode id="a" shape="rectangle" />,
      <DiagramNode id="a" label="New" />,
    ]);
    const at = (scene: number) => timeline.sample(scene / 5).get('d/a');
    expect(at(2)).toMatchObject({
      label: 'API',
      sublabel: 'v2',
      shape: 'hexagon',
      color: '#ff0000',
      icon: 'aws:lambda',
      opacity: 0.3,
    });
    expect(at(3)).toMatchObject({ label: 'API', shape: 'rectangle', opacity: 0.3 });
    expect(at(4)).toMatchObject({ label: 'New', opacity: 1 });
    expect(at(4)).not.toHaveProperty('icon');
  });

  it('otherwise shows its id', async () => {
    expect(
      pictureAt(await compileDiagram([<DiagramNode id="queue" />]), 0).blocks.get('queue')!.lines,
    ).toEqual(['queue']);
  });
});
