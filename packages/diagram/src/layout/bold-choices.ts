import { append } from '../append.ts';
import { ranksAcross } from './fold-ranks.ts';
import { unconnectedPartsOf } from './pack-parts.ts';
import type { Choice, Plan, Reshaping } from './plan.ts';
import { containersAmong, mayWrap, type Reshapable } from './reshape.ts';
import { childrenAcross, type Part, type Tree } from './tree.ts';

/** A line has at least this many ranks on average, and a folded rank this many blocks. */
const MIN_LINE = 2;
const MIN_FOLDED = 3;
/** Past this, a chain is too long to read however it is wrapped. */
const MAX_WRAPPED_RANKS = 200;

/** Whole numbers from `least` to `most`: all the small ones, and ever fewer of the large. */
function countsBetween(least: number, most: number): number[] {
  const counts: number[] = [];
  for (let count = least; count <= most; count = Math.max(count + 1, Math.floor(count * 1.3)))
    counts.push(count);
  return counts;
}

/** For each way of reshaping, the values that make sense for a container. */
function optionsOf(container: Reshapable): Record<keyof Reshaping, (number | boolean)[]> {
  const { appearances } = container;
  const { arrangement, block, parent } = appearances[0]!;
  const hasDirection = arrangement.kind === 'hierarchical' || arrangement.kind === 'flow';
  const mayTurn =
    arrangement.isFree && hasDirection && parent && !block.frameless && parent.children.length > 1;
  const turned = mayTurn && childrenAcross(appearances).length > 1 ? [true] : [];
  if (!mayWrap(container)) return { turned, packed: [], folded: [], lines: [] };
  const ranks = ranksAcross(appearances);
  const widest = Math.max(...ranks.map(({ length }) => length));
  const parts = unconnectedPartsOf(appearances).length;
  return {
    turned,
    packed: parts > 1 ? countsBetween(1, parts) : [],
    folded: [
      ...new Set(
        [2, 3, 4, 6]
          .filter((rows) => rows <= Math.max(widest / 8, 3))
          .map((rows) => Math.ceil(widest / rows)),
      ),
    ].filter((most) => most >= MIN_FOLDED),
    lines: ranks.length <= MAX_WRAPPED_RANKS ? countsBetween(2, ranks.length / MIN_LINE) : [],
  };
}

const reshaping =
  (keys: readonly string[], name: keyof Reshaping, value: number | boolean | undefined) =>
  (plan: Plan): Plan => {
    const changed = keys.map((key) => [key, { ...plan.reshapings[key], [name]: value }] as const);
    return { ...plan, reshapings: { ...plan.reshapings, ...Object.fromEntries(changed) } };
  };

/** The choices of these containers and those in them, outermost first. */
function reshapingChoices(parts: readonly Part[], names: readonly (keyof Reshaping)[]): Choice[] {
  const containers = containersAmong(parts);
  if (containers.length === 0) return [];
  const options = containers.map(optionsOf);
  const choices = names.flatMap((name) => {
    const keysByValue = new Map<number | boolean, string[]>();
    const alone = containers.flatMap(({ key }, at) => {
      const values = options[at]![name];
      for (const value of values) append(keysByValue, value, key);
      return values.length > 0 ? [[undefined, ...values].map((value) => reshaping([key], name, value))] : [];
    });
    // Of groups that stand side by side, none gains by getting shorter alone.
    const together = [...keysByValue].map(([value, keys]) => reshaping(keys, name, value));
    return alone.length > 1 ? [together, ...alone] : alone;
  });
  const children = parts.flatMap((part) => part.children);
  return [...choices, ...reshapingChoices(children, names)];
}

/** The choices that turn, pack, fold and wrap the containers of ranked trees. */
export const boldChoices = (ranked: readonly Tree[]): Choice[] =>
  reshapingChoices(
    ranked.map(({ root }) => root),
    ['packed', 'lines', 'folded', 'turned'],
  );
