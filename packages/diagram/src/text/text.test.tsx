import { contrastOf, darkGlassTheme, paintOf, type TextMark } from '@scenewright/marks';
import { createElement, Fragment, type ReactNode } from 'react';
import { expect, it } from 'vitest';
import { DiagramEdge, DiagramGroup, DiagramNode, FlowLayout, ManualLayout } from '../index.ts';
import { compileDiagram, pictureAt } from '../pictures.fixture.tsx';

const pictureOf = async (...children: ReactNode[]) =>
  pictureAt(await compileDiagram([createElement(Fragment, null, ...children)]), 0);
const titleOf = ({ marks }: { marks: readonly { type: string }[] }) =>
  marks.find(({ type }) => type === 'text') as TextMark;

it('wraps a node’s text at the width that the node was given', async () => {
  const sublabel = 'mixes flour and water, proves overnight, bakes at dawn';
  const { blocks } = await pictureOf(
    <DiagramNode id="a" label="Bakery" sublabel={sublabel} size={[14, 2]} />,
  );
  expect(blocks.get('a')).toMatchObject({ width: 14, height: 2, lines: ['Bakery', sublabel] });
});

it('breaks no word in the middle', async () => {
  const word = 'AbstractSingletonProxyFactoryBeanConfiguration';
  const { blocks } = await pictureOf(<DiagramNode id="a" label={`An ${word}`} shape="diamond" />);
  expect(blocks.get('a')!.lines).toEqual(['An', word]);
});

it('gives a line that mixes directions the direction of its paragraph', async () => {
  const labels = ['שרת API ראשי!', 'שרת', 'API שרת'];
  const { blocks } = await pictureOf(
    labels.map((label, at) => <DiagramNode key={at} id={at} label={label} size={[9, 2]} />),
  );
  expect([...blocks.values()].map(({ lines }) => lines.join())).toEqual([
    `\u2067${labels[0]}\u2069`,
    ...labels.slice(1),
  ]);
});

it('under a manual layout wraps headings in their frames, and gives equal nodes one size of text', async () => {
  const notes = ['short', 'a much longer note that has to be made smaller before it fits in the card'];
  const { blocks, edges } = await pictureOf(
    <ManualLayout />,
    [0, 1].map((column) => (
      <DiagramGroup
        key={column}
        id={`g${column}`}
        label="A station of the kitchen, where the morning shift does its work"
      >
        <DiagramNode
          id={column}
          sublabel={notes[column]}
          position={[0.2 + column / 4, 0.5]}
          size={[0.16, 0.1]}
        />
      </DiagramGroup>
    )),
    <DiagramEdge from="0" to="1" label="to" />,
  );
  const { g0, g1, 0: short, 1: long } = Object.fromEntries(blocks);
  expect(g0!.width).toBeCloseTo(short!.width + 1.2, 3);
  expect(g0!.x + g0!.width / 2).toBeLessThan(g1!.x - g1!.width / 2);
  expect(Math.max(...g0!.corners.map(([x]) => x))).toBeLessThan(g0!.x + g0!.width / 2);
  expect(titleOf(long!).size).toBeLessThan(0.5);
  expect(titleOf(short!).size).toBe(titleOf(long!).size);
  expect(titleOf(edges.get('0->1')!).size).toBeCloseTo(titleOf(long!).size, 6);
});

it('shows a cluster inside any other group, and an edge on a coloured one', async () => {
  const variants = ['boundary', 'cluster', 'swimlane', 'container'] as const;
  const { blocks, edges } = await pictureOf(
    <FlowLayout />,
    variants.map((variant) => (
      <DiagramGroup key={variant} id={variant} variant={variant}>
        <DiagramGroup id={`in-${variant}`} variant="cluster" />
      </DiagramGroup>
    )),
    <DiagramGroup id="blue" color="#5b7fc7" fillOpacity={1}>
      <DiagramNode id="a" />
      <DiagramNode id="b" />
    </DiagramGroup>,
    <DiagramEdge from="a" to="b" />,
  );
  for (const variant of variants) {
    const inner = blocks.get(`in-${variant}`)!.fill!;
    expect(contrastOf(inner, paintOf(darkGlassTheme.groupFill)), variant).toBeGreaterThan(1.08);
  }
  expect(contrastOf(edges.get('a->b')!.stroke, paintOf('#5b7fc7'))).toBeGreaterThanOrEqual(3);
});
