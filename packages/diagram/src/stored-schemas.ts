import * as z from 'zod/mini';
import type { Found } from './icons/read-packs.ts';
import { blocksUnder, type Graph, type Layout } from './layout/graph.ts';
import type { MergedHierarchy, Ranking } from './layout/rank-with-elk.ts';
import type { MermaidElement } from './mermaid/mermaid-diagram.ts';
import type { MermaidResult } from './mermaid/read-mermaid.ts';

const listOf = <Item>(item: z.ZodMiniType<Item>, length: number): z.ZodMiniType<Item[]> =>
  z.array(item).check(z.refine((items) => items.length === length));

/** A layout for each of `graphs`, with a box for each block and a route for each link. */
export function layoutsSchema(graphs: readonly Graph[]): z.ZodMiniType<readonly Layout[]> {
  const number = z.number();
  const box = z.tuple([number, number, number, number]);
  const route = z.object({ points: z.array(number), label: z.optional(z.tuple([number, number])) });
  const factor = number.check(z.positive());
  const typesetting = z.object({ scale: factor, width: factor });
  const fits = ({ root, links }: Graph, layout: Layout | undefined) =>
    layout?.boxes.length === blocksUnder(root).length && layout.routes.length === links.length;
  return z
    .array(z.object({ boxes: z.array(box), routes: z.array(route), typesetting: z.optional(typesetting) }))
    .check(z.refine((layouts) => graphs.every((graph, index) => fits(graph, layouts[index]))));
}

/** A rank and an order for each node of a hierarchy, and the ranks that each of its edges passes through. */
export const rankingSchema = ({ parents, edges }: MergedHierarchy): z.ZodMiniType<Ranking> =>
  z.object({
    nodes: listOf(z.tuple([z.number(), z.number()]), parents.length),
    passes: listOf(z.record(z.string(), z.number()), edges.length),
  });

/** An image, or a suggestion, for each of some icons' names. */
export const iconsSchema = (names: readonly string[]): z.ZodMiniType<Found[]> =>
  listOf(z.union([z.object({ src: z.string() }), z.object({ fix: z.string() })]), names.length);

/** What was read from a Mermaid text. The props are checked when their elements are created. */
export function mermaidSchema(): z.ZodMiniType<MermaidResult> {
  const element: z.ZodMiniType<MermaidElement> = z.object({
    name: z.string(),
    props: z.record(z.string(), z.any()),
    get children() {
      return z.optional(z.array(element));
    },
  });
  const problem = z.object({
    line: z.number(),
    code: z.string(),
    severity: z.optional(z.enum(['error', 'warning'])),
    message: z.string(),
    fix: z.string(),
  });
  return z.object({
    diagram: z.optional(z.object({ title: z.optional(z.string()), hasColours: z.boolean(), element })),
    problems: z.array(problem),
  });
}
