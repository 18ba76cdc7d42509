import type { Pair } from '../box.ts';
import { routeLinks } from '../routing/route-links.ts';
import { PLAIN, type Typesetting } from '../text/typesetting.ts';
import { applyPlan } from './apply-plan.ts';
import type { Graph, Route } from './graph.ts';
import { AMPLE, costOfLengths, costOfPlan, costOfRoutes, textSizeOf, worthOf } from './judge-layout.ts';
import { fullestOf, place, placeScenes } from './place.ts';
import type { Plan } from './plan.ts';
import { containersOf, type Tree } from './tree.ts';
import { boldChoices, gentleChoices, type Choice } from './vary-plan.ts';

/** Ranked scenes, and the region that they are to fit. */
export interface Fitting {
  readonly ranked: readonly Tree[];
  /** The same scenes in some typesetting. */
  readonly graphsIn: (typesetting: Typesetting) => readonly Graph[];
  readonly mayRetypeset: boolean;
  /** In pixels. */
  readonly region: Pair;
  readonly yieldToPage: () => Promise<void>;
}

/** Scenes placed by a plan, and draft routes for the fullest if they were needed to judge it. */
export interface Placement {
  readonly plan: Plan;
  readonly trees: readonly Tree[];
  readonly sizes: readonly number[];
  routes?: Route[];
}

/** Ranks stay as they are while text is at least this many pixels high. */
const RESHAPE_BELOW = 13;
/** Blocks and links that the search may place in all. They are counted, so that every machine gives one layout. */
const MAX_WORK = 16_000;
/** Past this many blocks and links in a scene, no plan makes its text readable. */
const MAX_SEARCHED = 400;
/** Past this many links, plans are not routed to be compared. */
const MAX_ROUTED = 45;
const FINALISTS = 4;

const sizeOfTree = ({ parts, links }: Tree): number => parts.size + links.length;

async function placeBy(plan: Plan, { ranked, graphsIn, region, yieldToPage }: Fitting): Promise<Placement> {
  const trees = applyPlan(ranked, graphsIn(plan.typesetting), plan);
  await placeScenes(trees, region[0] / region[1], plan.slim, yieldToPage);
  return { plan, trees, sizes: trees.map((tree) => textSizeOf(tree, plan, region)) };
}

/** Plans that may be better than `starts`, the most promising first. Each is tried on one scene, without routes. */
async function search(
  starts: readonly Plan[],
  scene: number,
  fitting: Fitting,
  mayReshape: boolean,
): Promise<Plan[]> {
  const { ranked, graphsIn, region, yieldToPage } = fitting;
  const tried = new Map<string, { plan: Plan; size: number; merit: number }>();
  // The other scenes are only reshaped, which takes about a tenth of the work.
  const work = ranked.reduce((sum, tree) => sum + sizeOfTree(tree) / 10, sizeOfTree(ranked[scene]!));

  function tryOut(plan: Plan) {
    const reshapings = Object.entries(plan.reshapings).filter(([, own]) => Object.values(own).some(Boolean));
    const name = JSON.stringify({ ...plan, reshapings });
    if (!tried.has(name)) {
      const tree = applyPlan(ranked, graphsIn(plan.typesetting), plan)[scene]!;
      place(tree.root, region[0] / region[1], plan.slim);
      const size = textSizeOf(tree, plan, region);
      tried.set(name, { plan, size, merit: worthOf(size) - costOfPlan(plan) - costOfLengths(tree) });
    }
    return tried.get(name)!;
  }

  /** Takes the best option of one choice after another, until none is better or the work is used up. */
  async function climb(start: Plan, choices: readonly Choice[], allowance: number) {
    const last = tried.size + allowance / work;
    let best = tryOut(start);
    for (let before; before !== best;) {
      before = best;
      for (const choice of choices) {
        const { plan } = best;
        for (const change of choice) {
          if (tried.size >= last) return best;
          await yieldToPage();
          const other = tryOut(change(plan));
          if (other.merit > best.merit + 1e-9) best = other;
        }
      }
    }
    return best;
  }

  const gentle = gentleChoices(fitting.mayRetypeset, containersOf(ranked[scene]!).length > 1);
  const found = [];
  for (const start of starts) found.push(await climb(start, gentle, MAX_WORK / 4));
  if (mayReshape && found.every(({ size }) => size < RESHAPE_BELOW)) {
    const choices = [...boldChoices(ranked), ...gentle];
    for (const { plan } of [...found]) found.push(await climb(plan, choices, MAX_WORK / starts.length));
  }
  // The runners-up may have the better routes.
  const byMerit = [...tried.values()]
    .sort((a, b) => b.merit - a.merit)
    .filter(({ size }, at, all) => all.findIndex((other) => other.size === size) === at);
  const promising = found.filter(({ merit }) => merit > byMerit[0]!.merit - 0.5);
  return [...new Set([...byMerit.slice(0, FINALISTS - 1), ...promising])].map(({ plan }) => plan);
}

/** Places scenes by the plan that reads best in their region. No scene has smaller text than with the plain plan. */
export async function choosePlan(fitting: Fitting): Promise<Placement> {
  const { ranked, region, yieldToPage } = fitting;
  const isFree = ranked.flatMap(containersOf).some(({ arrangement }) => arrangement.isFree);
  const starts = (['top-down', 'left-right'] as const)
    .slice(0, isFree ? 2 : 1)
    .map((direction): Plan => ({ typesetting: PLAIN, direction, slim: false, roomy: false, reshapings: {} }));
  const plains = [];
  for (const start of starts) plains.push(await placeBy(start, fitting));
  const leastOf = ({ sizes }: Placement) => Math.min(...sizes);
  const plain = plains.reduce((best, other) => (leastOf(other) > leastOf(best) ? other : best));
  const fullest = fullestOf(ranked);
  const isManual = ranked[0]!.root.arrangement.kind === 'manual';
  if (isManual || ranked.some((tree) => sizeOfTree(tree) > MAX_SEARCHED)) return plain;

  async function meritOf(placement: Placement): Promise<number> {
    const { plan, trees, sizes } = placement;
    const tree = trees[fullest]!;
    if (tree.links.length <= MAX_ROUTED) placement.routes = await routeLinks(tree, yieldToPage, true);
    const { routes } = placement;
    const shown = sizes.with(fullest, textSizeOf(tree, plan, region, routes));
    const floors = plain.sizes.with(
      fullest,
      textSizeOf(plain.trees[fullest]!, plain.plan, region, plain.routes),
    );
    if (shown.some((size, scene) => size < Math.min(floors[scene]!, AMPLE))) return -Infinity;
    const costs = costOfPlan(plan) + costOfLengths(tree) + (routes ? costOfRoutes(tree, routes) : 0);
    return worthOf(Math.min(...shown)) - costs;
  }

  const tightest = plain.sizes.indexOf(leastOf(plain));
  let best = { placement: plain, merit: await meritOf(plain) };
  async function consider(plan: Plan): Promise<void> {
    const placement = await placeBy(plan, fitting);
    const bound = worthOf(leastOf(placement)) - costOfPlan(plan) - costOfLengths(placement.trees[fullest]!);
    const merit = bound > best.merit ? await meritOf(placement) : -Infinity;
    if (merit > best.merit) best = { placement, merit };
  }
  for (const plan of await search(starts, tightest, fitting, true))
    if (plan !== plain.plan) await consider(plan);
  // Edges that are in each other's way may need more room, and another typesetting may win it back.
  const { plan, trees, routes } = best.placement;
  if (routes && costOfRoutes(trees[fullest]!, routes) > 0)
    for (const roomy of await search([{ ...plan, roomy: true }], tightest, fitting, false))
      await consider(roomy);
  return best.placement;
}
