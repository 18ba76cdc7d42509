import type { Pair } from '../box.ts';
import type { Typesetting } from '../text/typesetting.ts';
import { applyPlan } from './apply-plan.ts';
import { gentleChoices } from './gentle-choices.ts';
import type { Graph } from './graph.ts';
import { costOfLengths, costOfPlan, textSizeOf, worthOf } from './judge-layout.ts';
import { place } from './place.ts';
import type { Choice, Plan } from './plan.ts';
import { containersOf, sizeOfTree, type Tree } from './tree.ts';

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

/** Ranks stay as they are while text is at least this many pixels high. */
const RESHAPE_BELOW = 13;
/** Blocks and links that the search may place in all. They are counted, so that every machine gives one layout. */
const MAX_WORK = 16_000;
const RUNNERS_UP = 2;

/** Plans that may be better than `starts`, the most promising first. Each is tried on one scene, without routes. */
export async function searchPlans(
  starts: readonly Plan[],
  scene: number,
  fitting: Fitting,
  mayReshape: boolean,
): Promise<Plan[]> {
  const { ranked, graphsIn, region, yieldToPage } = fitting;
  const tried = new Map<string, { plan: Plan; size: number; merit: number }>();
  // The other scenes are only reshaped, which takes about a tenth of the work.
  const work = ranked.reduce((sum, tree) => sum + sizeOfTree(tree) / 10, sizeOfTree(ranked[scene]!));

  async function tryOut(plan: Plan) {
    const reshapings = Object.entries(plan.reshapings).filter(([, own]) => Object.values(own).some(Boolean));
    const name = JSON.stringify({ ...plan, reshapings });
    if (!tried.has(name)) {
      const tree = (await applyPlan(ranked, graphsIn(plan.typesetting), plan))[scene]!;
      place(tree.root, region[0] / region[1], plan.slim);
      const size = textSizeOf(tree, plan, region);
      tried.set(name, { plan, size, merit: worthOf(size) - costOfPlan(plan) - costOfLengths(tree) });
    }
    return tried.get(name)!;
  }

  /** Takes the best option of one choice after another, until none is better or the work is used up. */
  async function climb(start: Plan, choices: readonly Choice[], allowance: number) {
    const last = tried.size + allowance / work;
    let best = await tryOut(start);
    for (let before; before !== best;) {
      before = best;
      for (const choice of choices) {
        const { plan } = best;
        for (const change of choice) {
          if (tried.size >= last) return best;
          await yieldToPage();
          const other = await tryOut(change(plan));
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
    const { boldChoices } = await import('./bold-choices.ts');
    const choices = [...boldChoices(ranked), ...gentle];
    for (const { plan } of [...found]) found.push(await climb(plan, choices, MAX_WORK / starts.length));
  }
  // The runners-up may have the better routes.
  const byMerit = [...tried.values()]
    .sort((a, b) => b.merit - a.merit)
    .filter(({ size }, at, all) => all.findIndex((other) => other.size === size) === at);
  const promising = found.filter(({ merit }) => merit > byMerit[0]!.merit - 0.5);
  return [...new Set([...byMerit.slice(0, RUNNERS_UP + 1), ...promising])].map(({ plan }) => plan);
}
