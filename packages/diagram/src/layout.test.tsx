import type { Timeline } from '@scenewright/core';
import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import {
  DiagramEdge,
  DiagramGroup,
  DiagramNode,
  FlowLayout,
  GridLayout,
  HierarchicalLayout,
  ManualLayout,
} from './index.ts';
import { compileDiagram, distanceTo, pictureAt } from './pictures.fixture.tsx';

const PHONE = { width: 390, height: 844 };

const nodes = (ids: string): ReactNode => [...ids].map((id) => <DiagramNode key={id} id={id} />);
const edges = (pairs: string): ReactNode =>
  pairs.split(' ').map(([from, to], at) => <DiagramEdge key={at} from={from!} to={to!} />);

/** The ids as they stand on an axis: those that are level are joined, and levels are parted by spaces. */
function levelsOf(timeline: Timeline, axis: 'x' | 'y', scene = 0): string {
  const placed = [...pictureAt(timeline, scene).blocks].filter(([, { kind }]) => kind === 'node');
  const levels = [...new Set(placed.map(([, node]) => Math.round(node[axis] * 10)))].sort((a, b) => a - b);
  const at = (level: number) => placed.filter(([, node]) => Math.round(node[axis] * 10) === level);
  return levels
    .map((level) =>
      at(level)
        .map(([id]) => id)
        .sort()
        .join(''),
    )
    .join(' ');
}

describe('HierarchicalLayout', () => {
  it.each([
    [undefined, 'y', 'a bc d'],
    ['left-right', 'x', 'a bc d'],
    ['bottom-up', 'y', 'd bc a'],
    ['right-left', 'x', 'd bc a'],
  ] as const)('ranks along the edges, %s', async (direction, axis, ranks) => {
    const timeline = await compileDiagram([
      <>
        <HierarchicalLayout direction={direction} />
        {nodes('abcd')}
        {edges('ab ac bd cd')}
      </>,
    ]);
    expect(levelsOf(timeline, axis)).toBe(ranks);
    expect(levelsOf(timeline, axis === 'x' ? 'y' : 'x')).toBe('b ad c');
  });

  it('leaves the spacing that it is given', async () => {
    const timeline = await compileDiagram([
      <>
        <HierarchicalLayout spacing={[3, 5]} />
        {nodes('abc')}
        {edges('ab ac')}
      </>,
    ]);
    const { a, b, c } = Object.fromEntries(pictureAt(timeline, 0).blocks);
    expect([a!.width, a!.height]).toEqual([4, 2]);
    expect(c!.x - b!.x).toBeCloseTo(4 + 3, 3);
    expect(b!.y - a!.y).toBeCloseTo(2 + 5, 3);
  });

  it('keeps a group’s own direction when edges lead out of it', async () => {
    const group = (
      <DiagramGroup id="g">
        <HierarchicalLayout direction="left-right" />
        {nodes('bc')}
      </DiagramGroup>
    );
    const timeline = await compileDiagram([
      <>
        {nodes('ad')}
        {group}
        {edges('ab bc cd')}
      </>,
    ]);
    expect(levelsOf(timeline, 'y')).toBe('a bc d');
  });

  it('draws cycles, self-loops, parallel edges, lone nodes, empty groups and edges to groups', async () => {
    const groups = (
      <>
        <DiagramGroup id="e" />
        <DiagramGroup id="g">{nodes('c')}</DiagramGroup>
      </>
    );
    const timeline = await compileDiagram([
      <>
        {nodes('abz')}
        {groups}
        {edges('ab ab ba bc ca aa ag gc')}
      </>,
    ]);
    const picture = pictureAt(timeline, 0);
    expect(timeline.diagnostics).toEqual([]);
    expect([...picture.blocks.keys()].sort().join('')).toBe('abcegz');
    expect([...picture.edges.keys()]).toEqual([
      'a->b',
      'a->b#2',
      'b->a',
      'b->c',
      'c->a',
      'a->a',
      'a->g',
      'g->c',
    ]);
    for (const [id, { points }] of picture.edges) {
      expect(distanceTo(picture.blocks.get(id[0]!)!.outline, points[0]!)).toBeCloseTo(0, 2);
      expect(distanceTo(picture.blocks.get(id[3]!)!.outline, points.at(-1)!)).toBeCloseTo(0, 2);
    }
    const ports = ['a->b', 'a->b#2', 'b->a'].map((id) => picture.edges.get(id)!.points[0]![0].toFixed(1));
    expect(new Set(ports).size).toBe(3);

    const { a, e, z } = Object.fromEntries(picture.blocks);
    const reaches = picture.edges.get('a->a')!.points.map((point) => distanceTo(a!.outline, point));
    expect(Math.max(...reaches)).toBeGreaterThan(0.4);
    for (const block of [e!, z!]) {
      expect(Math.min(block.width, block.height)).toBeGreaterThanOrEqual(2);
      const touched = [...picture.blocks.values()].filter(
        ({ x, y, width, height }) =>
          Math.abs(x - block.x) < (width + block.width) / 2 &&
          Math.abs(y - block.y) < (height + block.height) / 2,
      );
      expect(touched).toEqual([block]);
    }
  });

  it('in portrait takes the direction with the larger text, unless it is given one', async () => {
    const fan = (
      <>
        {nodes('abcdefg')}
        {edges('ab ac ad ae af ag')}
      </>
    );
    const chain = (
      <>
        {nodes('abcd')}
        {edges('ab bc cd')}
      </>
    );
    const upright = (children: ReactNode) => compileDiagram([children], { viewport: PHONE });
    expect(levelsOf(await upright(fan), 'x')).toBe('a bcdefg');
    expect(levelsOf(await upright(chain), 'y')).toBe('a b c d');
    expect(
      levelsOf(
        await upright(
          <>
            <HierarchicalLayout direction="top-down" wrap={false} />
            {fan}
          </>,
        ),
        'y',
      ),
    ).toBe('a bcdefg');
  });
});

describe('the other layouts', () => {
  it('fill a grid by rows, and a flow in one line', async () => {
    const grid = await compileDiagram([
      <>
        <GridLayout columns={3} />
        {nodes('abcde')}
      </>,
    ]);
    expect([levelsOf(grid, 'y'), levelsOf(grid, 'x')]).toEqual(['abc de', 'ad be c']);
    const flow = await compileDiagram([
      <>
        <FlowLayout direction="left-right" gap={2} />
        {nodes('cab')}
      </>,
    ]);
    expect([levelsOf(flow, 'x'), levelsOf(flow, 'y')]).toEqual(['c a b', 'abc']);
    expect(pictureAt(flow, 0).blocks.get('a')!.x - pictureAt(flow, 0).blocks.get('c')!.x).toBeCloseTo(6, 3);
  });

  it('keep a cell for a node that comes later, but follow a scene that writes another order', async () => {
    const timeline = await compileDiagram(
      ['acd', 'abcd', 'dcba'].map((ids) => (
        <>
          <GridLayout columns={2} />
          {nodes(ids)}
        </>
      )),
    );
    expect([0, 1, 2].map((scene) => levelsOf(timeline, 'y', scene))).toEqual(['a cd', 'ab cd', 'cd ab']);
  });

  it.each([{ width: 1280, height: 720 }, PHONE])(
    'place by fractions of the region, at %o',
    async (viewport) => {
      const node = <DiagramNode id="a" position={[0.25, 0.75]} size={[0.2, 0.1]} />;
      const timeline = await compileDiagram(
        [
          <>
            <ManualLayout />
            {node}
          </>,
        ],
        { viewport, props: [{ w: 0.5 }] },
      );
      const { bounds, blocks } = pictureAt(timeline, 0);
      const { x, y, width, height } = blocks.get('a')!;
      expect(bounds.width / bounds.height).toBeCloseTo(viewport.width / 2 / viewport.height, 3);
      const shares = [x / bounds.width, y / bounds.height, width / bounds.width, height / bounds.height];
      expect(shares.map((share) => share.toFixed(3))).toEqual(['0.250', '0.750', '0.200', '0.100']);
      expect(timeline.sample(0).get('d/a')).toMatchObject({ position: [0.25, 0.75, 0], size: [0.2, 0.1] });
    },
  );

  it('make swimlanes as long as each other', async () => {
    const lane = (id: string, ids: string) => (
      <DiagramGroup id={id} variant="swimlane">
        <FlowLayout direction="left-right" />
        {nodes(ids)}
      </DiagramGroup>
    );
    const { blocks } = pictureAt(
      await compileDiagram([
        <>
          <FlowLayout />
          {lane('p', 'abc')}
          {lane('q', 'd')}
        </>,
      ]),
      0,
    );
    expect(blocks.get('q')!.width).toBe(blocks.get('p')!.width);
  });
});

describe('edges', () => {
  it('leave and arrive by the ports that they are given', async () => {
    const edge = <DiagramEdge from="a" to="b" fromPort="left" toPort="bottom" />;
    const { blocks, edges: lines } = pictureAt(
      await compileDiagram([
        <>
          {nodes('ab')}
          {edge}
        </>,
      ]),
      0,
    );
    const { points } = lines.get('a->b')!;
    expect(points[0]![0]).toBeCloseTo(blocks.get('a')!.x - 2, 3);
    expect(points.at(-1)![1]).toBeCloseTo(blocks.get('b')!.y + 1, 3);
  });

  it('that cross the borders of nested groups run squarely from their node to their node', async () => {
    const timeline = await compileDiagram([
      <>
        {nodes('a')}
        <DiagramGroup id="outer" label="Outer">
          {nodes('b')}
          <DiagramGroup id="inner">{nodes('cd')}</DiagramGroup>
        </DiagramGroup>
        <DiagramGroup id="other">{nodes('e')}</DiagramGroup>
        {edges('ab ac bd cd de')}
      </>,
    ]);
    const { blocks, edges: lines } = pictureAt(timeline, 0);
    expect(lines.size).toBe(5);
    for (const [id, { points }] of lines) {
      expect(distanceTo(blocks.get(id[0]!)!.outline, points[0]!), id).toBeCloseTo(0, 2);
      expect(distanceTo(blocks.get(id[3]!)!.outline, points.at(-1)!), id).toBeCloseTo(0, 2);
      // Painting pulls a stray end on to its node, so a route in the wrong coordinates shows as a slant.
      const slants = points
        .slice(1)
        .map(([x, y], at) => Math.min(Math.abs(x - points[at]![0]), Math.abs(y - points[at]![1])));
      expect(Math.max(...slants), id).toBeLessThan(0.01);
    }
  });

  it('have labels that touch neither a node nor each other', async () => {
    const labelled = ['ab', 'ac', 'ba', 'bc'].map((pair) => (
      <DiagramEdge key={pair} from={pair[0]!} to={pair[1]!} label={`sends ${pair}`} />
    ));
    const picture = pictureAt(
      await compileDiagram([
        <>
          {nodes('abc')}
          {labelled}
        </>,
      ]),
      0,
    );
    const plates = [...picture.edges.values()].flatMap(({ marks }) =>
      marks.filter((mark) => mark.type === 'box'),
    );
    expect(plates).toHaveLength(4);
    for (const plate of plates) {
      const touched = [...plates, ...picture.blocks.values()].filter(
        ({ x, y, width, height }) =>
          Math.abs(x - plate.x) < (width + plate.width) / 2 &&
          Math.abs(y - plate.y) < (height + plate.height) / 2,
      );
      expect(touched).toEqual([plate]);
    }
  });
});

it('stores a layout as JSON that serves any window of the same orientation, and any colours', async () => {
  const scene = (color: string) => (
    <>
      <DiagramNode id="a" color={color} icon="aws:s3" />
      {nodes('bc')}
      {edges('ab ac')}
    </>
  );
  const cache = new Map<string, unknown>();
  const first = await compileDiagram([scene('red')], { cache });
  const stored = new Map<string, unknown>(JSON.parse(JSON.stringify([...cache])));
  const second = await compileDiagram([scene('blue')], {
    cache: stored,
    viewport: { width: 900, height: 700 },
  });
  expect(new Set(stored.keys())).toEqual(new Set(cache.keys()));
  expect(pictureAt(second, 0).edges).toEqual(pictureAt(first, 0).edges);
});

it('ranks a cycle of 5,000 nodes, which is too deep for ELK', async () => {
  const ring = Array.from({ length: 5000 }, (_, id) => [
    <DiagramNode key="node" id={id} />,
    <DiagramEdge key="edge" from={id} to={(id + 1) % 5000} />,
  ]);
  const timeline = await compileDiagram([ring]);
  const heights = [...pictureAt(timeline, 0).blocks.values()].map(({ y }) => y);
  expect(timeline.diagnostics.map(({ code }) => code)).toEqual(['text-too-small']);
  expect(new Set(heights).size).toBe(5000);
  expect(heights).toEqual(heights.toSorted((a, b) => a - b));
});
