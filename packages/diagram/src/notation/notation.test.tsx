import { expect, it } from 'vitest';
import { DiagramEdge, DiagramGroup, DiagramNode, HierarchicalLayout, ManualLayout } from '../index.ts';
import { compileDiagram, pictureAt } from '../pictures.fixture.tsx';

const ROWS = [
  ['id', 'uuid', 'PK'],
  ['created_at', 'timestamp'],
  '---',
  'One row that runs under every column',
];

const textsOf = (node) =>
  Object.fromEntries(node.marks.filter(({ text }) => text).map((mark) => [mark.text, mark]));
const rulesOf = (node) => node.marks.slice(1).filter(({ type }) => type === 'box');
const holdsItsText = ({ corners, x, y, width, height }) =>
  corners.every(([atX, atY]) => Math.abs(atX - x) < width / 2 && Math.abs(atY - y) < height / 2);

it('sets rows in columns under the label, with rules across the node, at any size', async () => {
  const timeline = await compileDiagram([
    <DiagramNode id="t" label="Orders" rows={ROWS} />,
    <>
      <ManualLayout />
      <DiagramNode id="t" label="Orders" rows={ROWS} position={[0.5, 0.5]} size={[0.1, 0.1]} />
    </>,
  ]);
  for (const position of [0, 1]) {
    const node = pictureAt(timeline, position).blocks.get('t');
    const { Orders, id, uuid, created_at, timestamp, [ROWS[3]]: last } = textsOf(node);
    const [upper, lower] = rulesOf(node);
    expect([created_at.x, last.x, timestamp.x, uuid.y]).toEqual([id.x, id.x, uuid.x, id.y]);
    const order = [Orders, upper, id, created_at, lower, last].map(({ y }) => y);
    expect(order).toEqual(order.toSorted((a, b) => a - b));
    expect(upper.width).toBeCloseTo(node.width, 0);
    expect(holdsItsText(node)).toBe(true);
  }
});

it('draws states’ symbols without text, and a bar across the direction of its layout', async () => {
  const timeline = await compileDiagram([
    <>
      <HierarchicalLayout direction="left-right" />
      <DiagramNode id="start" shape="start" />
      <DiagramNode id="bar" shape="bar" sublabel="lost" />
      <DiagramNode id="end" shape="end" />
    </>,
  ]);
  const { start, bar, end } = Object.fromEntries(pictureAt(timeline, 0).blocks);
  expect([start, bar, end].map(({ marks }) => marks.map(({ shape }) => shape))).toEqual([
    ['circle'],
    ['pill'],
    ['circle', 'circle'],
  ]);
  expect(bar.height).toBeGreaterThan(5 * bar.width);
  expect(timeline.diagnostics).toMatchObject([{ code: 'unused-prop', elementId: 'd/bar' }]);
});

it('puts an edge’s end labels between its nodes, each nearer its own', async () => {
  const timeline = await compileDiagram([
    <>
      <HierarchicalLayout direction="top-down" />
      <DiagramNode id="a" />
      <DiagramNode id="b" />
      <DiagramEdge id="e" from="a" to="b" startLabel="1" endLabel="many" />
    </>,
  ]);
  const { blocks, items } = pictureAt(timeline, 0);
  const { 1: one, many } = textsOf(items.find(({ id }) => id === 'd/e'));
  const { a, b } = Object.fromEntries(blocks);
  const order = [a.y + a.height / 2, one.y, many.y, b.y - b.height / 2];
  expect(order).toEqual(order.toSorted((a, b) => a - b));
});

it('slides a row down, whole, as another comes in above it', async () => {
  const timeline = await compileDiagram(
    [
      ['a', 'c'],
      ['a', 'b', 'c'],
    ].map((rows) => <DiagramNode id="t" label="T" rows={rows} />),
  );
  const { marks } = pictureAt(timeline, 0.25).blocks.get('t');
  expect(marks.filter(({ text }) => text === 'c')).toMatchObject([{ opacity: 1 }]);
});

it('makes a square and a pentagon just large enough for a wide, low label', async () => {
  const shapes = ['square', 'pentagon'];
  const timeline = await compileDiagram([
    shapes.map((shape) => <DiagramNode key={shape} id={shape} shape={shape} />),
  ]);
  for (const { width, height } of pictureAt(timeline, 0).blocks.values()) {
    expect(height).toBeCloseTo(width);
    expect(width).toBeLessThan(7);
  }
});

it('turns an edge far enough from a table for its crow’s foot to stand straight', async () => {
  const timeline = await compileDiagram([
    <>
      <HierarchicalLayout direction="top-down" spacing={[1.6, 3.2]} />
      {['cars', 'people', 'drivers'].map((id) => (
        <DiagramNode key={id} id={id} rows={id === 'drivers' ? undefined : ROWS} />
      ))}
      {['cars', 'people'].map((from) => (
        <DiagramEdge
          key={from}
          from={from}
          to="drivers"
          label="has"
          arrowStart="one"
          arrowEnd="zero-or-more"
        />
      ))}
    </>,
  ]);
  const edges = [...pictureAt(timeline, 0).edges.values()];
  expect(edges.map(({ points }) => points.length)).toEqual([4, 4]);
  for (const { points, arrowSize } of edges) {
    // A cardinality is twice as long as an arrowhead, and the rounded corner starts after it.
    const pieces = [points[1][1] - points[0][1], points[3][1] - points[2][1]];
    expect(Math.min(...pieces)).toBeGreaterThan(3 * arrowSize);
  }
});

it('keeps the labels of a transition and its return off each other’s edge, and inside their group', async () => {
  const timeline = await compileDiagram([
    <DiagramGroup id="lock">
      <HierarchicalLayout direction="top-down" />
      <DiagramNode id="off" label="NumLockOff" />
      <DiagramNode id="on" label="NumLockOn" />
      <DiagramEdge from="off" to="on" label="EvNumLockPressed" />
      <DiagramEdge from="on" to="off" label="EvNumLockPressed" />
    </DiagramGroup>,
  ]);
  const { blocks, edges } = pictureAt(timeline, 0);
  const group = blocks.get('lock');
  const both = [...edges.values()];
  for (const [at, { marks }] of both.entries()) {
    const { x, width } = marks[1];
    expect(Math.abs(x - both[1 - at].points[0][0])).toBeGreaterThan(width / 2);
    expect(Math.abs(x - group.x) + width / 2).toBeLessThan(group.width / 2);
  }
});
