import { corePlugin, Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { sceneToSvg } from '@scenewright/marks/server';
import type { ReactNode } from 'react';
import { expect, it } from 'vitest';
import {
  DiagramEdge,
  DiagramGroup,
  DiagramNode,
  diagramPlugin,
  FlowLayout,
  GridLayout,
  ManualLayout,
  Screen,
} from './index.ts';
import { compileDiagram } from './pictures.fixture.tsx';

const cache = <DiagramNode id="cache" />;
const many = (count: number, make: (key: number) => ReactNode) =>
  Array.from({ length: count }, (_, key) => make(key));

const cases: [name: string, children: ReactNode, code: string, said: string, shown: string[]][] = [
  [
    'an edge to an unknown node',
    <>
      {cache}
      <DiagramEdge from="cache" to="cahce" />
    </>,
    'unknown-node',
    'DiagramEdge: to="cahce" names no node. Did you mean "cache"?',
    ['cache'],
  ],
  [
    'a duplicate id in another group',
    <>
      {cache}
      <DiagramGroup id="g">{cache}</DiagramGroup>
    </>,
    'duplicate-id',
    'DiagramGroup "g" > DiagramNode "cache"',
    ['cache', 'g'],
  ],
  [
    'a duplicate group, whose nodes stay',
    <>
      {cache}
      <DiagramGroup id="cache">
        <DiagramNode id="b" />
      </DiagramGroup>
    </>,
    'duplicate-id',
    'DiagramGroup "cache"',
    ['cache', 'b'],
  ],
  [
    'an unknown icon',
    <DiagramNode id="a" icon="aws:lamda" />,
    'unknown-icon',
    'Did you mean "aws:lambda"?',
    ['a'],
  ],
  [
    'an unknown namespace',
    <DiagramNode id="a" icon="asw:s3" />,
    'unknown-icon',
    'Did you mean "aws:s3"?',
    ['a'],
  ],
  [
    'two layouts',
    <>
      <GridLayout />
      <FlowLayout />
      {cache}
    </>,
    'duplicate-layout',
    'already a GridLayout',
    ['cache'],
  ],
  [
    'a manual node with no position',
    <>
      <ManualLayout />
      {cache}
      <DiagramNode id="b" position={[0.5, 0.5]} />
      <DiagramEdge from="b" to="cache" />
    </>,
    'missing-position',
    'DiagramNode "cache"',
    ['b'],
  ],
  [
    'a position in an automatic layout',
    <DiagramNode id="a" position={[0, 0]} />,
    'unused-position',
    '<ManualLayout />',
    ['a'],
  ],
  [
    'a script for a link',
    <>
      {cache}
      <DiagramNode id="a" href={' Java\tScript:alert(1)'} />
    </>,
    'invalid-prop',
    'href',
    ['cache'],
  ],
];

it.each(cases)('reports %s, and draws the rest', async (_, children, code, said, shown) => {
  const timeline = await compileDiagram([children]);
  expect(timeline.diagnostics).toMatchObject([{ code, sceneId: 's0' }]);
  expect(`${timeline.diagnostics[0]!.message} ${timeline.diagnostics[0]!.fix}`).toContain(said);
  expect(timeline.sample(0).ids()).toEqual(['d', ...shown.map((id) => `d/${id}`)]);
});

it.each([
  ['5,001 nodes', many(5001, (key) => <DiagramNode key={key} id={key} />)],
  [
    '20,001 edges',
    <>
      {cache}
      {many(20_001, (key) => (
        <DiagramEdge key={key} from="cache" to="cache" />
      ))}
    </>,
  ],
])('refuses %s, and plays the other scenes', async (count, children) => {
  const timeline = await compileDiagram([children, cache]);
  expect(timeline.diagnostics).toMatchObject([
    { code: 'limit-exceeded', message: expect.stringContaining(count) },
  ]);
  expect([timeline.sample(0).ids(), timeline.sample(1).ids()]).toEqual([[], ['d', 'd/cache']]);
});

it('refuses a script as the page of a Screen', async () => {
  const scene = (
    <Scene key="s">
      <Screen id="screen" src="javascript:alert(1)" title="A page" />
    </Scene>
  );
  const timeline = await compileScenes(scene, { plugins: [corePlugin(), diagramPlugin()] });
  expect(timeline.diagnostics).toMatchObject([
    { code: 'invalid-prop', message: expect.stringContaining('src') },
  ]);
  expect(timeline.sample(0).ids()).toEqual([]);
});

it('warns of an unknown focus, and of an id that the plugin does not list', async () => {
  const { diagnostics } = await compileDiagram([cache], { props: [{ focus: 'cach' }], diagrams: ['shop'] });
  expect(diagnostics).toMatchObject([
    { code: 'unlisted-diagram', severity: 'warning' },
    { code: 'unknown-node', severity: 'warning', fix: 'Did you mean "cache"?' },
  ]);
});

it('writes markup in any label or id as text in the SVG', async () => {
  const text = '"><u>&';
  const timeline = await compileDiagram(
    [
      <>
        <DiagramGroup id="g" label={text}>
          <DiagramNode id={text} label={text} sublabel={text} />
        </DiagramGroup>
        <DiagramEdge from={text} to={text} label={text} />
      </>,
    ],
    { props: [{ description: text }] },
  );
  const svg = await sceneToSvg(timeline, { viewport: { width: 1280, height: 720 }, font: false });
  expect(svg).not.toContain('<u>');
  expect(svg.match(/>&(quot|#34);&(gt|#62);&(lt|#60);u&(gt|#62);&(amp|#38);<\/text>/g)).toHaveLength(4);
});

it('draws an empty diagram as nothing', async () => {
  const timeline = await compileDiagram([null, cache]);
  expect([timeline.diagnostics, timeline.sample(0).ids()]).toEqual([[], ['d']]);
});
