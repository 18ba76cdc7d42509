import type { ExpandContext } from '@scenewright/core';
import type { Pair } from '../box.ts';
import { routeLinks } from '../routing/route-links.ts';
import { PLAIN, type Typesetting } from '../text/typesetting.ts';
import { choosePlan } from './choose-plan.ts';
import type { Graph, Layout } from './graph.ts';
import { fullestOf } from './place.ts';
import { rankHierarchies } from './rank-hierarchies.ts';
import { rankSequences } from './rank-sequences.ts';
import { buildTree } from './tree.ts';
import { createYielder } from './yield-to-page.ts';

/** Scenes that follow one another, and the region that they are shown in. */
export interface LayoutRequest {
  readonly graphs: readonly Graph[];
  /** In pixels, on a typical screen. */
  readonly region: Pair;
}

/** Four decimals are exact in JSON and alike on every engine, and finer than any screen. */
const rounded = <Value>(value: Value): Value =>
  JSON.parse(
    JSON.stringify(value, (_, part: unknown) =>
      typeof part === 'number' ? Math.round(part * 1e4) / 1e4 : part,
    ),
  ) as Value;

/**
 * Lays out scenes together: ranks come from all of them at once, and one plan fits them all to the region.
 * `retypeset` measures the same scenes with their text set in another way, if that is allowed.
 */
export async function layOut(
  { graphs, region }: LayoutRequest,
  retypeset: ((typesetting: Typesetting) => Graph[]) | undefined,
  context: Pick<ExpandContext, 'cached'>,
): Promise<Layout[]> {
  const ranked = graphs.map(buildTree);
  rankSequences(ranked, region[0] / region[1]);
  await rankHierarchies(ranked, context);
  const yieldToPage = createYielder();
  const measured = new Map([[PLAIN, graphs]]);
  const graphsIn = (typesetting: Typesetting) =>
    measured.get(typesetting) ?? measured.set(typesetting, retypeset!(typesetting)).get(typesetting)!;
  const chosen = await choosePlan({ ranked, graphsIn, mayRetypeset: !!retypeset, region, yieldToPage });

  const typesetting = chosen.plan.typesetting === PLAIN ? undefined : chosen.plan.typesetting;
  const fullest = fullestOf(ranked);
  const layouts: Layout[] = [];
  for (const [index, tree] of chosen.trees.entries()) {
    const routes = (index === fullest && chosen.routes) || (await routeLinks(tree, yieldToPage));
    layouts.push(rounded({ boxes: [...tree.parts.values()].map(({ box }) => box), routes, typesetting }));
  }
  return layouts;
}
