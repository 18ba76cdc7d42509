import type { ShapeName } from '@scenewright/marks';
import { append } from '../append.ts';
import type { Pair } from '../box.ts';
import { transform, type Content, type NodeText } from './content.ts';
import { fitContents } from './fit-node.ts';

/** A node that cannot grow to its text. */
export interface FixedNode {
  readonly id: string;
  readonly nodeText: NodeText;
  readonly shape: ShapeName;
  readonly size: Pair;
}

/** The content of each node, by id. Nodes of one shape and size share a size of text. */
export function fitFixedNodes(nodes: readonly FixedNode[]): Map<string, Content> {
  const equals = new Map<string, FixedNode[]>();
  for (const node of nodes) append(equals, [node.shape, ...node.size].join(), node);
  return new Map(
    [...equals.values()].flatMap((alike) => {
      const { shape, size } = alike[0]!;
      const texts = alike.map(({ nodeText }) => nodeText);
      return fitContents(texts, shape, size).map((content, at) => [alike[at]!.id, content] as const);
    }),
  );
}

/** An edge's label, made no larger than the labels of the nodes that it joins. */
export function noLargerThan(label: Content, ends: readonly Content[]): Content {
  const own = label.lines[0]?.size ?? 1;
  const least = Math.min(own, ...ends.map(({ lines }) => lines[0]?.size ?? own));
  return least < own ? transform(label, least / own, [0, 0]) : label;
}
