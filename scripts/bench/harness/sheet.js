/**
 * @typedef {{ title: string, unit: string }} Measure
 * @typedef {{ of: string, to?: string, atMost?: number, atLeast?: number }} Check
 *   A ratio of two contenders or, without `to`, one's own figure. With no bound it is only reported.
 */

function quantile(sorted, share) {
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

/** The median, and the quartiles either side of it. */
function spreadOf(figures) {
  if (figures.length === 0) return { rounds: 0 };
  const sorted = figures.toSorted((a, b) => a - b);
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(sorted, share));
  return { rounds: figures.length, median, low, high };
}

/** Ratios are taken round by round, so that a change in the machine's load cancels out. */
function judge(check, figures) {
  const { of, to, atLeast, atMost } = check;
  const [own, other] = [of, to].map((name) => figures.get(name) ?? []);
  const spread = spreadOf(to ? own.slice(0, other.length).map((one, round) => one / other[round]) : own);
  if (atLeast === undefined && atMost === undefined) return { ...check, ...spread };
  // A budget with no figures has no median, and so is missed.
  const met = spread.median >= (atLeast ?? -Infinity) && spread.median <= (atMost ?? Infinity);
  return { ...check, ...spread, met };
}

/** What one workload has measured so far. */
export class Sheet {
  /** In the order in which they are reported. */
  contenders = new Set();
  notes = [];
  #measures = new Map();

  /** Records a contender's figure for its next round. */
  add(measure, contender, figure) {
    const { figures } = this.#entryOf(measure);
    this.contenders.add(contender);
    figures.set(contender, [...(figures.get(contender) ?? []), figure]);
  }

  /** @param {Measure} measure @param {Check[]} checks */
  check(measure, ...checks) {
    this.#entryOf(measure).checks.push(...checks);
  }

  summarize() {
    const measures = [...this.#measures].map(([measure, { figures, checks }]) => ({
      ...measure,
      figures: Object.fromEntries([...figures].map(([name, own]) => [name, spreadOf(own)])),
      checks: checks.map((check) => judge(check, figures)),
    }));
    return { contenders: [...this.contenders], measures, notes: this.notes };
  }

  #entryOf(measure) {
    if (!this.#measures.has(measure)) this.#measures.set(measure, { figures: new Map(), checks: [] });
    return this.#measures.get(measure);
  }
}
