import { routeLinks } from '../routing/route-links.ts';
import { PLAIN } from '../text/typesetting.ts';
import { applyPlan } from './apply-plan.ts';
import type { Route } from './graph.ts';
import { AMPLE, costOfLengths, costOfPlan, costOfRoutes, textSizeOf, worthOf } from './judge-layout.ts';
import { fullestOf, placeScenes } from './place.ts';
import type { Plan } from './plan.ts';
import { searchPlans, type Fitting } from './search-plans.ts';
import { containersOf, sizeOfTree, type Tree } from './tree.ts';

/** Scenes placed by a plan. */
export interface Placement {
  readonly plan: Plan;
  readonly trees: readonly Tree[];
  /** The size of each scene's text, in pixels. */
  readonly sizes: readonly number[];
  /** The finished routes of the fullest scene, if they were needed to judge it. */
  readonly routes?: Route[] | undefined;
}

interface Judged extends Placement {
  /** What its routes cost, and what it is worth after all costs. */
  readonly tangle: number;
  readonly merit: number;
}

/** Past this many blocks and links in a scene, no plan makes its text readable. */
const MAX_SEARCHED = 400;
/** Past this many links, plans are not routed to be compared. */
const MAX_ROUTED = 45;
/** How many plans are routed in full, where drafts are too tangled to tell which is best. */
const FINALISTS = 3;

const leastOf = ({ sizes }: Placement): number => sizes.reduce((least, size) => Math.min(least, size));

async function placeBy(plan: Plan, { ranked, graphsIn, region, yieldToPage }: Fitting): Promise<Placement> {
  const trees = await applyPlan(ranked, graphsIn(plan.typesetting), plan);
  await placeScenes(trees, region[0] / region[1], plan.slim, yieldToPage);
  return { plan, trees, sizes: trees.map((tree) => textSizeOf(tree, plan, region)) };
}

/** What a placement would be worth with faultless routes. */
const promiseOf = (placement: Placement): number =>
  worthOf(leastOf(placement)) -
  costOfPlan(placement.plan) -
  costOfLengths(placement.trees[fullestOf(placement.trees)]!);

async function judge(
  placement: Placement,
  { region, yieldToPage }: Fitting,
  isDraft: boolean,
): Promise<Judged> {
  const { plan, trees } = placement;
  const fullest = fullestOf(trees);
  const tree = trees[fullest]!;
  const routes = tree.links.length <= MAX_ROUTED ? await routeLinks(tree, yieldToPage, isDraft) : undefined;
  const routed = {
    plan,
    trees,
    sizes: placement.sizes.with(fullest, textSizeOf(tree, plan, region, routes)),
  };
  const tangle = routes ? costOfRoutes(tree, routes) : 0;
  return { ...routed, routes: isDraft ? undefined : routes, tangle, merit: promiseOf(routed) - tangle };
}

/** The plans with no departure from the plain layout: one for each direction that is open. */
function plainPlansOf(ranked: readonly Tree[]): Plan[] {
  const isFree = ranked.flatMap(containersOf).some(({ arrangement }) => arrangement.isFree);
  const plain = { typesetting: PLAIN, slim: false, roomy: false, airy: false, reshapings: {} };
  const directions = isFree ? (['top-down', 'left-right'] as const) : (['top-down'] as const);
  return directions.map((direction) => ({ ...plain, direction }));
}

/**
 * Places scenes by the plan that reads best in their region. No scene has smaller text than with the plain plan,
 * unless it is still ample.
 */
export async function choosePlan(fitting: Fitting): Promise<Placement> {
  const { ranked } = fitting;
  const starts = plainPlansOf(ranked);
  const plains = [];
  for (const start of starts) plains.push(await placeBy(start, fitting));
  const larger = plains.reduce((best, other) => (leastOf(other) > leastOf(best) ? other : best));
  const isManual = ranked[0]!.root.arrangement.kind === 'manual';
  if (isManual || ranked.some((tree) => sizeOfTree(tree) > MAX_SEARCHED)) return larger;

  const plain = await judge(larger, fitting, true);
  const tightest = plain.sizes.indexOf(leastOf(plain));
  const isNoSmaller = ({ sizes }: Placement) =>
    sizes.every((size, scene) => size >= Math.min(plain.sizes[scene]!, AMPLE) - 1e-9);
  /** The best first. */
  const candidates = [plain];

  async function consider(plans: readonly Plan[]): Promise<void> {
    for (const plan of plans.filter((other) => other !== plain.plan)) {
      const placement = await placeBy(plan, fitting);
      if (!isNoSmaller(placement) || promiseOf(placement) <= candidates[0]!.merit) continue;
      const judged = await judge(placement, fitting, true);
      if (isNoSmaller(judged)) candidates.push(judged);
      candidates.sort((a, b) => b.merit - a.merit);
    }
  }

  await consider(await searchPlans(starts, tightest, fitting, true));
  const { plan, tangle } = candidates[0]!;
  if (tangle > 0 || Object.values(plan.reshapings).some(({ lines }) => lines)) {
    // Edges that are in each other's way may need more room, and another typesetting may win it back.
    const roomier = [false, true].map((airy) => ({ ...plan, roomy: true, airy }));
    await consider(await searchPlans(roomier, tightest, fitting, false));
  }
  if (candidates[0]!.tangle === 0) return candidates[0]!;

  let best: Judged | undefined;
  for (const candidate of candidates.slice(0, FINALISTS)) {
    if (best && promiseOf(candidate) <= best.merit) continue;
    const judged = await judge(candidate, fitting, false);
    if (!best || (judged.merit > best.merit && isNoSmaller(judged))) best = judged;
  }
  return best!;
}
