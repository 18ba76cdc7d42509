import type { ElementDefinition } from '@scenewright/core';
import { Diagram } from '../elements/diagram.ts';
import { DiagramEdge } from '../elements/edge.ts';
import { DiagramGroup } from '../elements/group.ts';
import { HierarchicalLayout } from '../elements/layouts.ts';
import { DiagramNode } from '../elements/node.ts';

type Elements = readonly { readonly definition: ElementDefinition }[];

/** The elements that the readers write, by the name of the outermost. A rarer kind's are loaded with `import()`. */
const ELEMENTS: Readonly<Record<string, () => Elements | Promise<Elements>>> = {
  Diagram: () => [Diagram, DiagramNode, DiagramEdge, DiagramGroup, HierarchicalLayout],
  SequenceDiagram: async () => (await import('../sequence/elements/all.ts')).default,
};

/** The definitions, by name, of an outermost element and of all that it may hold. */
export async function definitionsUnder(name: string): Promise<ReadonlyMap<string, ElementDefinition>> {
  return new Map((await ELEMENTS[name]!()).map(({ definition }) => [definition.name, definition]));
}
