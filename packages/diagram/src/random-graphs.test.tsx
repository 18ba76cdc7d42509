import { allShapeNames } from '@scenewright/marks';
import fc from 'fast-check';
import { Fragment, type ReactNode } from 'react';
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
import { compileDiagram, distanceTo, pictureAt, type Point } from './pictures.fixture.tsx';

const SCENES = 3;
const MANUAL_COLUMNS = 8;

const layouts = {
  'top-down': <HierarchicalLayout />,
  'left-right': <HierarchicalLayout direction="left-right" />,
  grid: <GridLayout />,
  flow: <FlowLayout direction="left-right" />,
  manual: <ManualLayout />,
};

const sometimes = <Value,>(value: fc.Arbitrary<Value>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary: value, weight: 1 });
const index = fc.noBias(fc.nat(999));
const words = fc.array(
  fc.constantFrom('API', 'orders', 'Authentication', 'db', '注文サービス', 'of the', 'W'.repeat(30)),
  { minLength: 1, maxLength: 4 },
);
const text = words.map((list) => list.join(' '));
const side = sometimes(fc.constantFrom('top', 'right', 'bottom', 'left'));

const graphs = fc.record({
  portrait: fc.boolean(),
  groups: fc.array(
    fc.record({
      parent: index,
      label: sometimes(text),
      layout: sometimes(fc.constantFrom('top-down', 'left-right', 'grid', 'flow')),
    }),
    { maxLength: 6 },
  ),
  nodes: fc.array(
    fc.record({
      group: index,
      absent: fc.subarray([0, 1, 2], { maxLength: 1 }),
      label: text,
      sublabel: sometimes(text),
      icon: sometimes(fc.constant('/icon.svg')),
      shape: sometimes(fc.constantFrom(...allShapeNames)),
    }),
    { minLength: 2, maxLength: 60, size: 'max' },
  ),
  edges: fc.array(
    fc.record({
      from: index,
      to: index,
      label: sometimes(text),
      fromPort: side,
      toPort: side,
      routing: sometimes(fc.constantFrom('curved', 'straight')),
    }),
    { maxLength: 70, size: 'max' },
  ),
});

type Graph = typeof graphs extends fc.Arbitrary<infer Value> ? Value : never;

function edgesIn({ nodes, edges }: Graph, scene: number) {
  return edges
    .slice(0, Math.ceil(nodes.length * 1.3))
    .map((edge, at) => ({
      ...edge,
      id: `e${at}`,
      from: edge.from % nodes.length,
      to: edge.to % nodes.length,
    }))
    .filter(({ from, to }) => [from, to].every((end) => !nodes[end]!.absent.includes(scene)));
}

function sceneOf(graph: Graph, layout: keyof typeof layouts, scene: number): ReactNode {
  const manual = layout === 'manual';
  // Holder 0 is the diagram. Under a manual layout each group takes whole rows, so that groups do not overlap.
  const holderOf = (group: number, at: number) =>
    (manual ? Math.floor(at / 16) : group) % (graph.groups.length + 1);
  const pinned = (at: number) => ({
    position: [
      ((at % MANUAL_COLUMNS) + 0.5) / MANUAL_COLUMNS,
      (Math.floor(at / MANUAL_COLUMNS) + 0.5) / 8,
    ] as const,
    size: [0.085, 0.07] as const,
  });
  const contentOf = (holder: number): ReactNode => [
    graph.nodes.map(({ group, absent, ...props }, at) => (
      <DiagramNode
        key={at}
        id={at}
        enabled={holderOf(group, at) === holder && !absent.includes(scene)}
        {...props}
        {...(manual && pinned(at))}
      />
    )),
    graph.groups.map(({ parent, label, layout: own }, at) =>
      (manual ? 0 : parent % (at + 1)) === holder && (!manual || graph.nodes.length > 16 * (at + 2)) ? (
        <DiagramGroup key={at} id={`g${at}`} label={manual ? undefined : label}>
          {!manual && own && layouts[own]}
          {contentOf(at + 1)}
        </DiagramGroup>
      ) : (
        manual && holder === 0 && <Fragment key={at}>{contentOf(at + 1)}</Fragment>
      ),
    ),
  ];
  return (
    <>
      {layouts[layout]}
      {contentOf(0)}
      {edgesIn(graph, scene).map((edge) => (
        <DiagramEdge key={edge.id} {...edge} />
      ))}
    </>
  );
}

function samplesAlong(points: readonly Point[]): Point[] {
  return points.slice(1).flatMap(([x, y], at) => {
    const [fromX, fromY] = points[at]!;
    const steps = Math.ceil(Math.hypot(x - fromX, y - fromY) / 0.15);
    return Array.from({ length: steps }, (_, step): Point => [
      fromX + ((x - fromX) * step) / steps,
      fromY + ((y - fromY) * step) / steps,
    ]);
  });
}

type Picture = ReturnType<typeof pictureAt>;

function faultsAtRest({ blocks, edges }: Picture, ends: ReturnType<typeof edgesIn>): string[] {
  const faults: string[] = [];
  const nodes = [...blocks].filter(([, { kind }]) => kind === 'node');
  for (const [id, a] of nodes) {
    if (a.corners.some((corner) => distanceTo(a.outline, corner) > 1e-3))
      faults.push(`the text of ${id} is outside it`);
    for (const [other, b] of nodes) {
      const apart =
        Math.abs(a.x - b.x) >= (a.width + b.width) / 2 || Math.abs(a.y - b.y) >= (a.height + b.height) / 2;
      if (id !== other && !apart) faults.push(`${id} overlaps ${other}`);
    }
  }
  for (const { id, from, to } of ends) {
    const samples = samplesAlong(edges.get(id)!.points);
    for (const [third, { x, y, width, height, outline }] of nodes) {
      const near = samples.filter(
        (point) => Math.abs(point[0] - x) < width / 2 && Math.abs(point[1] - y) < height / 2,
      );
      const isEnd = third === `${from}` || third === `${to}`;
      if (!isEnd && near.some((point) => distanceTo(outline, point) < 0))
        faults.push(`${id} runs through ${third}`);
    }
  }
  return faults;
}

function looseEnds({ blocks, edges }: Picture, ends: ReturnType<typeof edgesIn>): string[] {
  return ends.flatMap(({ id, from, to }) => {
    const points = edges.get(id)?.points;
    const gaps = points ? [[from, points[0]!] as const, [to, points.at(-1)!] as const] : [];
    return gaps
      .filter(([end, point]) => !(Math.abs(distanceTo(blocks.get(`${end}`)!.outline, point)) < 0.01))
      .map(([end]) => `${id} is not on ${end}`);
  });
}

/** The share of pairs of nodes, among those in both pictures, that swap neither sideways nor up and down. */
function shareInOrder(before: Picture, after: Picture): number {
  const ids = [...before.blocks]
    .filter(([id, { kind }]) => kind === 'node' && after.blocks.has(id))
    .map(([id]) => id);
  const pairs = ids.flatMap((a, at) => ids.slice(at + 1).map((b) => [a, b] as const));
  const kept = pairs.filter(([a, b]) =>
    (['x', 'y'] as const).every((axis) => {
      const [was, is] = [before, after].map(({ blocks }) => blocks.get(a)![axis] - blocks.get(b)![axis]);
      return was! * is! > -1e-6;
    }),
  );
  return pairs.length === 0 ? 1 : kept.length / pairs.length;
}

describe.each(Object.keys(layouts) as (keyof typeof layouts)[])('random graphs, %s', (layout) => {
  it('have no overlaps, no edge through a node, no text outside one and no loose edge, and keep their order', () =>
    fc.assert(
      fc.asyncProperty(graphs, async (graph) => {
        const scenes = Array.from({ length: SCENES }, (_, scene) => scene);
        const viewport = graph.portrait ? { width: 390, height: 844 } : { width: 1280, height: 720 };
        const timeline = await compileDiagram(
          scenes.map((scene) => sceneOf(graph, layout, scene)),
          { viewport },
        );
        // Sixty nodes with long labels are too many to read.
        expect(timeline.diagnostics.filter(({ code }) => code !== 'text-too-small')).toEqual([]);
        for (const scene of scenes) {
          const [picture, ends] = [pictureAt(timeline, scene), edgesIn(graph, scene)];
          expect([...faultsAtRest(picture, ends), ...looseEnds(picture, ends)]).toEqual([]);
          if (scene === 0) continue;
          expect(shareInOrder(pictureAt(timeline, scene - 1), picture)).toBe(1);
          for (const back of [0.7, 0.5, 0.15, 0.04]) {
            expect(
              looseEnds(pictureAt(timeline, scene - back), [...ends, ...edgesIn(graph, scene - 1)]),
            ).toEqual([]);
          }
        }
      }),
      { seed: Number(process.env.SEED ?? 3), numRuns: 12, endOnFailure: true },
    ));
});
