/** A coordinate that would like to be at `wanted`. */
export interface Variable {
  wanted: number;
  readonly weight: number;
  /** Its solved value. */
  position: number;
  readonly after: Bound[];
  readonly before: Variable[];
}

/** `high` is at least `gap` past `low`. */
interface Bound {
  readonly low: Variable;
  readonly high: Variable;
  readonly gap: number;
}

/** Variables that press on each other, and so move as one. */
interface Pool {
  readonly members: Variable[];
  bounds: Bound[];
  weight: number;
  position: number;
}

const TOLERANCE = 1e-9;

/** Coordinates on one axis, with least distances between them that form no cycle. */
export class Constraints {
  readonly #variables: Variable[] = [];

  add(wanted: number, weight: number): Variable {
    const variable = { wanted, weight, position: wanted, after: [], before: [] };
    this.#variables.push(variable);
    return variable;
  }

  separate(low: Variable, high: Variable, gap: number): void {
    high.after.push({ low, high, gap });
    low.before.push(high);
  }

  /** Meets every bound, and keeps the variables near to where they want to be. */
  solve(): void {
    const order = this.#sorted();
    const items = new Map<Variable, { pool: Pool; offset: number }>();
    const positionOf = (variable: Variable) =>
      items.get(variable)!.pool.position + items.get(variable)!.offset;
    const breachOf = ({ low, high, gap }: Bound) => positionOf(low) + gap - positionOf(high);

    /** Moves `from` into `into`, whose position is `apart` less than that of `from`. */
    function merge(into: Pool, from: Pool, apart: number): Pool {
      if (from.members.length > into.members.length) return merge(from, into, -apart);
      const weight = into.weight + from.weight;
      into.position = (into.position * into.weight + (from.position - apart) * from.weight) / weight;
      into.weight = weight;
      for (const member of from.members) {
        items.set(member, { pool: into, offset: items.get(member)!.offset + apart });
        into.members.push(member);
      }
      into.bounds = [...into.bounds, ...from.bounds].filter(({ low }) => items.get(low)!.pool !== into);
      return into;
    }

    for (const variable of order) {
      let pool: Pool = {
        members: [variable],
        bounds: variable.after,
        weight: variable.weight,
        position: variable.wanted,
      };
      items.set(variable, { pool, offset: 0 });
      while (pool.bounds.length > 0) {
        const worst = pool.bounds.reduce((most, bound) => (breachOf(bound) > breachOf(most) ? bound : most));
        if (breachOf(worst) <= TOLERANCE) break;
        const [low, high] = [items.get(worst.low)!, items.get(worst.high)!];
        pool = merge(low.pool, pool, low.offset + worst.gap - high.offset);
      }
    }
    // Pools never split, which can leave a bound inside one unmet. This pass meets them all.
    for (const variable of order) {
      variable.position = variable.after.reduce(
        (least, { low, gap }) => Math.max(least, low.position + gap),
        positionOf(variable),
      );
    }
  }

  #sorted(): Variable[] {
    const waiting = new Map(this.#variables.map((variable) => [variable, variable.after.length]));
    const order = this.#variables.filter(({ after }) => after.length === 0);
    for (const { before } of order) {
      for (const next of before) {
        waiting.set(next, waiting.get(next)! - 1);
        if (waiting.get(next) === 0) order.push(next);
      }
    }
    if (order.length < waiting.size) throw new Error('The constraints of its layout form a cycle.');
    return order;
  }
}
