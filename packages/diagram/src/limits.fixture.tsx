import type { ReactNode } from 'react';
import { DiagramEdge, DiagramNode } from './index.ts';
import { compileDiagram, distanceTo, pictureAt } from './pictures.fixture.tsx';

type Ends = readonly [from: number, to: number];

const times = <Item,>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));

const SHAPES = {
  tree: (index: number): Ends => [Math.floor(index / 3), index + 1],
  /** As good as random, so that most edges are long and many cross. */
  tangle: (index: number, nodes: number): Ends => [index % nodes, (index ** 2 % 104_729) % nodes],
};

function graphOf(nodes: number, edges: readonly Ends[], label?: string): ReactNode {
  return [
    times(nodes, (id) => <DiagramNode key={id} id={id} />),
    edges.map(([from, to], at) => <DiagramEdge key={at} id={`e${at}`} {...{ from, to, label }} />),
  ];
}

/** Lays out a graph, and counts what is drawn and what is wrong with it. Some 200 edges are checked against every node. */
export async function layOut(shape: keyof typeof SHAPES, nodes: number, edges: number, label?: string) {
  const ends = times(edges, (index) => SHAPES[shape](index, nodes));
  const timeline = await compileDiagram([graphOf(nodes, ends, label)]);
  const picture = pictureAt(timeline, 0);
  const boxes = times(nodes, (id) => {
    const { x, y, width, height, outline } = picture.blocks.get(`${id}`)!;
    return { x, y, width, height, outline };
  });
  const lines = ends.map((_, at) => picture.edges.get(`e${at}`)!.points);

  const isLoose = ([from, to]: Ends, at: number) =>
    !(Math.abs(distanceTo(boxes[from]!.outline, lines[at]![0]!)) < 0.01) ||
    !(Math.abs(distanceTo(boxes[to]!.outline, lines[at]!.at(-1)!)) < 0.01);
  const isBeneath = (own: Ends, at: number) =>
    lines[at]!.slice(1).some(([x1, y1], piece) => {
      const [x0, y0] = lines[at]![piece]!;
      return boxes.some(
        ({ x, y, width, height }, id) =>
          Math.abs(x0 + x1 - 2 * x) < Math.abs(x1 - x0) + width &&
          Math.abs(y0 + y1 - 2 * y) < Math.abs(y1 - y0) + height &&
          !own.includes(id),
      );
    });
  return {
    diagnostics: timeline.diagnostics.map(({ code }) => code),
    drawn: [picture.blocks.size, picture.edges.size],
    loose: ends.filter(isLoose).length,
    beneath: ends.filter((own, at) => at % Math.ceil(edges / 200) === 0 && isBeneath(own, at)).length,
  };
}

/** Compiles a scene with a graph, and another with one node. */
export async function refuse(nodes: number, edges: number) {
  const ends = times(edges, (index) => SHAPES.tangle(index, nodes));
  const timeline = await compileDiagram([graphOf(nodes, ends), graphOf(1, [])]);
  return { diagnostics: timeline.diagnostics, ids: [0, 1].map((at) => timeline.sample(at).ids()) };
}
