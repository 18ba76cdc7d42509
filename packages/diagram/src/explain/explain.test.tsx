import type { Timeline } from '@scenewright/core';
import type { BoxMark, PathMark, TextMark } from '@scenewright/marks';
import { Fragment } from 'react';
import { describe, expect, it } from 'vitest';
import { overlap, type Box } from '../box.ts';
import {
  DiagramEdge,
  DiagramGroup,
  DiagramNode,
  DiagramNote,
  DiagramTrace,
  FlowLayout,
  ManualLayout,
} from '../index.ts';
import { entriesOf } from '../overlay/screen-reader-entries.ts';
import { compileDiagram, distanceTo, pictureAt } from '../pictures.fixture.tsx';

const shop = (collapsed = false, badge?: string) => (
  <Fragment key="shop">
    <FlowLayout direction="left-right" gap={3} />
    <DiagramNode id="web" label="Web" />
    <DiagramGroup id="back" label="Back end" collapsed={collapsed}>
      <DiagramNode id="api" label="API" badge={badge} />
      <DiagramNode id="db" label="Store" />
    </DiagramGroup>
    <DiagramNode id="log" label="Log" />
    <DiagramEdge from="web" to="api" />
    <DiagramEdge from="api" to="db" />
    <DiagramEdge from="db" to="log" />
  </Fragment>
);
const path = ['web', 'api', 'db'];
const boxOf = ({ x, y, width, height }: BoxMark): Box => [x, y, width, height];
const itemAt = (timeline: Timeline, at: number, id: string) =>
  pictureAt(timeline, at).items.find((item) => item.id === `d/${id}`)!;
const textsOf = (timeline: Timeline, at: number, id: string) =>
  itemAt(timeline, at, id).marks.flatMap((mark) => (mark.type === 'text' ? mark.text : []));
/** The hops that have begun along an edge. */
const travelled = (timeline: Timeline, at: number, edge: string) =>
  (itemAt(timeline, at, edge).marks.slice(1) as PathMark[]).filter(({ drawn }) => drawn !== undefined);
const problemsOf = ({ diagnostics }: Timeline) => diagnostics.map(({ code, fix }) => [code, fix]);

describe('a trace', () => {
  it('travels hop by hop through its scene, and comes back beside the same edges', async () => {
    const labels = ['Ask', 'Read', 'Rows', 'Answer'];
    const timeline = await compileDiagram([
      <>
        {shop()}
        <DiagramTrace id="t" {...{ path, labels }} returns during={[0, 0.8]} />
      </>,
    ]);
    const drawn = (at: number) =>
      ['web->api', 'api->db'].map((edge) =>
        travelled(timeline, at, edge).map((line) => +line.drawn!.toFixed(3)),
      );
    expect(timeline.diagnostics).toEqual([]);
    expect([0, 0.1, 0.4, 0.5, 0.9].map(drawn)).toEqual([
      [[], []],
      [[0.5], []],
      [[1], [1]],
      [[1], [1, 0.5]],
      [
        [1, 1],
        [1, 1],
      ],
    ]);
    const [there, back] = travelled(timeline, 0.9, 'web->api').map(({ points }) => Array.from(points));
    expect([back!.at(0), back!.at(-2)]).toEqual([there!.at(-2), there!.at(0)]);
    expect(Math.abs(back!.at(-1)! - there![1]!)).toBeGreaterThan(0.25);

    // A still of the scene's start already tells the whole story.
    expect(textsOf(timeline, 0, 't')).toEqual(['1', '2', '3', '4']);
    expect(textsOf(timeline, 0, 't/captions').join(' ')).toBe('1 Ask 2 Read 3 Rows 4 Answer');
    const { blocks, bounds } = pictureAt(timeline, 0);
    const caption = itemAt(timeline, 0, 't/captions').marks[0] as BoxMark;
    expect(caption.y).toBeGreaterThan(blocks.get('back')!.y + blocks.get('back')!.height / 2);
    expect(caption.y + caption.height / 2).toBeLessThan(bounds.y + bounds.height);
    expect(['web', 'back', 'db', 'log'].map((id) => blocks.get(id)!.opacity === 1)).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(entriesOf(timeline.segments[0]!.states.get('d')!.node).top!.at(-1)!.name).toBe(
      '4. API → Web: Answer',
    );
  });

  it('is held by `hop`, and goes on from there in the move to the next scene', async () => {
    const timeline = await compileDiagram(
      [1, 2].map((hop) => [shop(), <DiagramTrace key="t" {...{ path, hop }} />]),
    );
    const shares = [0, 0.5, 1].map((at) => travelled(timeline, at, 'api->db')[0]?.drawn ?? 0);
    expect(shares.map((share) => +share.toFixed(3))).toEqual([0, 0.5, 1]);
  });

  it('cuts from node to node under reduced motion', async () => {
    const timeline = await compileDiagram([[shop(), <DiagramTrace key="t" path={path} during={[0, 0.8]} />]]);
    const drawn = (at: number) =>
      ['web->api', 'api->db'].map(
        (edge) => (pictureAt(timeline, at, true).edges.get(edge)!.marks.at(-1) as PathMark).drawn ?? 0,
      );
    expect([0.1, 0.3, 0.5, 0.7].map(drawn)).toEqual([
      [0, 0],
      [1, 0],
      [1, 0],
      [1, 1],
    ]);
  });

  it('puts a number beside a short edge, and sets larger captions under large nodes', async () => {
    const timeline = await compileDiagram([
      <>
        <FlowLayout direction="left-right" gap={1.4} />
        <DiagramNode id="a" />
        <DiagramNode id="b" />
        <DiagramEdge from="a" to="b" />
        <DiagramTrace id="t" path={['a', 'b']} labels={['Ask']} />
      </>,
    ]);
    const { blocks, bounds } = pictureAt(timeline, 0);
    const number = itemAt(timeline, 0, 't').marks[0] as BoxMark;
    expect(Math.abs(number.y - blocks.get('a')!.y)).toBeGreaterThan(number.height / 2);
    const caption = itemAt(timeline, 0, 't/captions').marks.at(-1) as TextMark;
    expect((caption.size * 1280) / bounds.width).toBeGreaterThan(24);
  });

  it('keeps its numbers where a group is collapsed', async () => {
    const timeline = await compileDiagram([[shop(true), <DiagramTrace key="t" id="t" path={path} />]]);
    expect([timeline.diagnostics, textsOf(timeline, 0, 't')]).toEqual([[], ['1', '2']]);
  });

  it('names the nearest node or neighbour for a wrong hop, and draws the others', async () => {
    const timeline = await compileDiagram(
      [['web', 'api', 'db', 'lgo'], ['web', 'db', 'log'], ['web'], Array<string>(101).fill('web')].map(
        (wrong) => [shop(), <DiagramTrace key="t" id="t" path={wrong} />],
      ),
    );
    expect(problemsOf(timeline)).toEqual([
      ['unknown-node', 'Did you mean "log"?'],
      ['missing-edge', expect.stringMatching(/<DiagramEdge from="web" to="db" \/>.*"api"/)],
      ['invalid-prop', 'Name at least two nodes.'],
      ['limit-exceeded', 'Split it over several scenes.'],
    ]);
    expect([0, 1].map((at) => textsOf(timeline, at, 't'))).toEqual([['1', '2'], ['2']]);
  });
});

it('dims all but a highlight, and does not zoom', async () => {
  const timeline = await compileDiagram([shop(), shop()], { props: [{}, { highlight: ['api', 'dbb'] }] });
  const [plain, lit] = [pictureAt(timeline, 0), pictureAt(timeline, 1)];
  expect([lit.bounds, lit.clip]).toEqual([plain.bounds, false]);
  expect(['api', 'web'].map((id) => lit.blocks.get(id)!.opacity < 0.3)).toEqual([false, true]);
  expect(problemsOf(timeline)).toEqual([['unknown-node', 'Did you mean "db"?']]);
});

it('puts notes in free room inside the picture, pointing at their targets, and moves no node', async () => {
  const timeline = await compileDiagram([
    shop(),
    <>
      {shop()}
      <DiagramNote id="a" target="api">
        Runs {3} copies
      </DiagramNote>
      <DiagramNote id="b" target="api" text="And is never the slow part" />
      <DiagramNote id="c" target="web->api" side="bottom" text="TLS" />
      <DiagramNote target="wbe" text="Lost" />
    </>,
  ]);
  const { blocks, bounds } = pictureAt(timeline, 1);
  const boxes = ['a', 'b', 'c', 'web', 'api', 'db', 'log'].map((id) => boxOf(blocks.get(id)!));
  expect(boxes.flatMap((box, at) => boxes.slice(at + 1).filter((other) => overlap(box, other)))).toEqual([]);
  expect(
    boxes.filter(([, y, , tall]) => y - tall / 2 < bounds.y || y + tall / 2 > bounds.y + bounds.height),
  ).toEqual([]);
  const tip = blocks.get('a')!.marks[2] as BoxMark;
  expect(distanceTo(blocks.get('api')!.outline, [tip.x, tip.y])).toBeCloseTo(0, 1);
  expect(blocks.get('a')!.lines).toEqual(['Runs 3 copies']);
  expect(blocks.get('c')!.y).toBeGreaterThan(blocks.get('web')!.y);
  expect(boxOf(blocks.get('db')!)).toEqual(boxOf(pictureAt(timeline, 0).blocks.get('db')!));
  expect(problemsOf(timeline)).toEqual([['unknown-node', 'Did you mean "web"?']]);
});

it('shows a badge on its node’s top right corner, from the scene that gives it', async () => {
  const timeline = await compileDiagram([shop(), shop(false, '12')]);
  expect([0, 1].map((at) => textsOf(timeline, at, 'api'))).toEqual([['API'], ['API', '12']]);
  const api = pictureAt(timeline, 1).blocks.get('api')!;
  const badge = api.marks.at(-2) as BoxMark;
  expect(Math.hypot(badge.x - api.x - api.width / 2, badge.y - api.y + api.height / 2)).toBeLessThan(0.6);
});

it('opens a collapsed group in place, level by level', async () => {
  const levels = (open: number) => (
    <>
      <DiagramNode id="user" />
      <DiagramGroup id="system" label="System" collapsed={open < 1}>
        <DiagramGroup id="api" label="API" collapsed={open < 2}>
          <DiagramNode id="routes" />
          <DiagramNode id="orders" />
        </DiagramGroup>
        <DiagramNode id="db" />
      </DiagramGroup>
      <DiagramNode id="bank" />
      {['user routes', 'routes orders', 'orders db', 'orders bank'].map((pair) => (
        <DiagramEdge key={pair} from={pair.split(' ')[0]!} to={pair.split(' ')[1]!} />
      ))}
    </>
  );
  const timeline = await compileDiagram([0, 1, 2].map(levels));
  for (const [scene, group, inside] of [
    [0, 'system', ['api', 'db']],
    [1, 'api', ['routes', 'orders']],
  ] as const) {
    expect(inside.filter((id) => pictureAt(timeline, scene).blocks.has(id))).toEqual([]);
    for (const at of [0.5, 0.7, 0.9, 1]) {
      const { blocks } = pictureAt(timeline, scene + at);
      const corners = inside.flatMap((id) => blocks.get(id)!.outline);
      expect(corners.filter((corner) => distanceTo(blocks.get(group)!.outline, corner) > 0)).toEqual([]);
      expect(blocks.get('user')!.y).toBeLessThan(blocks.get(group)!.y);
    }
  }
});

it('folds a group amid its nodes under a manual layout, however they are nested', async () => {
  const pair = [0.2, 0.6].map((y) => <DiagramNode key={y} id={`n${y}`} position={[0.8, y]} />);
  const insides = [
    { children: pair },
    { children: <DiagramGroup id="inner">{pair}</DiagramGroup> },
    { children: [<ManualLayout key="own" />, pair] },
    { children: [<ManualLayout key="own" />, pair], size: [0.5, 0.75] as [number, number] },
  ];
  for (const inside of insides) {
    const timeline = await compileDiagram(
      [false, true].map((collapsed) => (
        <>
          <ManualLayout />
          <DiagramNode id="web" position={[0.1, 0.9]} />
          <DiagramGroup id="back" {...{ collapsed }} {...inside} />
          <DiagramEdge id="e" from="web" to="n0.2" />
        </>
      )),
    );
    const [open, folded] = [pictureAt(timeline, 0), pictureAt(timeline, 1)];
    expect([problemsOf(timeline), folded.edges.has('e')]).toEqual([[], true]);
    const [upper, lower, card] = [
      open.blocks.get('n0.2')!,
      open.blocks.get('n0.6')!,
      folded.blocks.get('back')!,
    ];
    expect(card.x).toBeCloseTo(upper.x, 1);
    expect(card.y).toBeCloseTo((upper.y + lower.y) / 2, 1);
  }
});
