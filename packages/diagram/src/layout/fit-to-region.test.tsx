import type { Timeline } from '@scenewright/core';
import type { TextMark } from '@scenewright/marks';
import { createElement, Fragment, type ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { DiagramEdge, DiagramNode, FlowLayout, HierarchicalLayout } from '../index.ts';
import { compileDiagram, pictureAt, type Point } from '../pictures.fixture.tsx';

const PHONE = { width: 390, height: 844 };

const range = (count: number, from = 0) => Array.from({ length: count }, (_, at) => from + at);
const chain = (count: number, from = 0) => range(count - 1, from).map((at): Point => [at, at + 1]);
const tree = (count: number) => range(count - 1).map((at): Point => [Math.floor(at / 2), at + 1]);

const sceneOf = (layout: ReactNode, count: number, edges: readonly Point[], label?: string) =>
  createElement(
    Fragment,
    null,
    layout,
    range(count).map((id) => <DiagramNode key={id} id={id} label={`Step ${id}`} />),
    edges.map(([from, to], at) => <DiagramEdge key={at} from={from} to={to} label={label} />),
  );

/** The height of a node's label when the whole window shows the diagram. */
function textSizeOf(timeline: Timeline, scene = 0): number {
  const { bounds, blocks } = pictureAt(timeline, scene);
  const { size } = blocks.get('0')!.marks.find(({ type }) => type === 'text') as TextMark;
  return size * Math.min(1280 / bounds.width, 720 / bounds.height);
}

function crossingsOf(timeline: Timeline): number {
  const pieces = [...pictureAt(timeline, 0).edges.values()].flatMap(({ points }) =>
    points.slice(1).map((b, at) => [points[at]!, b] as const),
  );
  const isBetween = (value: number, a: number, b: number) => (value - a) * (value - b) < -1e-6;
  return pieces.flatMap(([a, b]) =>
    pieces.filter(([c, d]) => isBetween(c[0], a[0], b[0]) && isBetween(a[1], c[1], d[1])),
  ).length;
}

const levelsOf = (timeline: Timeline, axis: 'x' | 'y') =>
  new Set([...pictureAt(timeline, 0).blocks.values()].map((block) => block[axis].toFixed(1))).size;

describe('a hierarchy whose text would be small', () => {
  it('wraps a long chain into lines that run the same way, and keeps them as it grows', async () => {
    const timeline = await compileDiagram([7, 20].map((count) => sceneOf(null, count, chain(count))));
    const [few, all] = [0, 1].map((scene) => [...pictureAt(timeline, scene).blocks.values()]);
    const steps = (nodes: typeof all) =>
      nodes!.slice(1).map(({ x, y }, at) => (x > nodes![at]!.x + 1 ? '|' : y > nodes![at]!.y ? 'v' : '?'));
    expect(steps(all).join('')).toMatch(/^v{2,}(\|v{2,})+$/);
    expect(steps(few)).toEqual(steps(all).slice(0, 6));
    // In one line, 20 nodes of 2 and 19 gaps of 1.7 leave 5.7 px.
    expect(textSizeOf(timeline, 1)).toBeGreaterThan(20);
    expect(timeline.diagnostics).toEqual([]);
  });

  it('folds a wide rank, without a crossing', async () => {
    const timeline = await compileDiagram([sceneOf(null, 31, tree(31))]);
    expect(levelsOf(timeline, 'y')).toBe(6);
    // In one row, 16 leaves of 4 and 15 gaps of 0.9 leave 9.5 px.
    expect(textSizeOf(timeline)).toBeGreaterThan(18);
    expect(crossingsOf(timeline)).toBe(0);
  });

  it('packs unconnected parts, in the order written', async () => {
    const pairs = range(18).flatMap((part) => chain(2, 2 * part));
    const timeline = await compileDiagram([sceneOf(null, 36, pairs)]);
    const firsts = [...pictureAt(timeline, 0).blocks.values()].filter((_, at) => at % 2 === 0);
    expect(firsts.toSorted((a, b) => a.y - b.y || a.x - b.x)).toEqual(firsts);
    expect(textSizeOf(timeline)).toBeGreaterThan(16);
  });

  it('stays in one line with wrap={false}, and then warns', async () => {
    const timeline = await compileDiagram([sceneOf(<HierarchicalLayout wrap={false} />, 20, chain(20))]);
    expect(levelsOf(timeline, 'y')).toBe(20);
    const size = Math.floor(textSizeOf(timeline) * 10) / 10;
    expect(timeline.diagnostics).toMatchObject([
      {
        code: 'text-too-small',
        severity: 'warning',
        message: expect.stringContaining(`its text is ${size} px high at 1280 × 720.`),
        fix: expect.stringContaining('Remove wrap={false}'),
      },
    ]);
  });
});

it('warns of text that is too small on a phone only, unless a focus enlarges it', async () => {
  const scene = sceneOf(<FlowLayout direction="left-right" />, 8, []);
  expect((await compileDiagram([scene])).diagnostics).toEqual([]);
  expect((await compileDiagram([scene], { viewport: PHONE })).diagnostics).toMatchObject([
    { code: 'text-too-small', message: expect.stringContaining('390 × 844') },
  ]);
  expect((await compileDiagram([scene], { viewport: PHONE, props: [{ focus: '3' }] })).diagnostics).toEqual(
    [],
  );
});

it.each([HierarchicalLayout, FlowLayout])(
  'direction="auto" follows the shape of the region',
  async (Layout) => {
    const scene = sceneOf(<Layout direction="auto" />, 4, chain(4));
    expect(levelsOf(await compileDiagram([scene], { props: [{ h: 0.4 }] }), 'y')).toBe(1);
    expect(levelsOf(await compileDiagram([scene], { props: [{ w: 0.3 }] }), 'x')).toBe(1);
  },
);

it('draws a graph that can lie flat without a crossing, though edges skip ranks', async () => {
  const edges: Point[] = [...chain(6), [0, 2], [0, 5], [2, 5], [2, 4], [0, 6], [6, 5]];
  expect(crossingsOf(await compileDiagram([sceneOf(null, 7, edges)]))).toBe(0);
});

it('makes room for the labels of edges that run side by side', async () => {
  const edges: Point[] = [...chain(2), ...chain(2), ...chain(2), [1, 2], [2, 3], [3, 4]];
  const timeline = await compileDiagram([
    sceneOf(<HierarchicalLayout direction="left-right" />, 5, edges, 'sends'),
  ]);
  const lines = [...pictureAt(timeline, 0).edges.values()].slice(0, 3);
  for (const line of lines) {
    const plate = line.marks.find((mark) => mark.type === 'box')!;
    expect(lines.filter(({ points }) => Math.abs(points[0]![1] - plate.y) < plate.height / 2)).toEqual([
      line,
    ]);
  }
});
