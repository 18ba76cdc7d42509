import type { Change } from '../protocol.ts';
import type { Version } from './room-store.ts';

/** Notices that a server has missed a change, as when another stored one and died before it could tell. */
export class GapFinder {
  /** Every change up to this one has been seen. */
  #complete: number;
  #beyond = new Set<number>();
  #last: Version;

  constructor(start: Version) {
    this.#last = start;
    this.#complete = start.order;
  }

  see(changes: readonly Change[]): void {
    for (const { order } of changes) if (order > this.#complete) this.#beyond.add(order);
    while (this.#beyond.delete(this.#complete + 1)) this.#complete++;
  }

  /**
   * Whether anything is missing that was stored by the previous call, and so has had time to arrive. If so, the
   * caller must send out the whole room, and all up to `now` counts as seen.
   */
  check(now: Version): boolean {
    const isNewRoom = now.epoch !== this.#last.epoch;
    const hasGap = isNewRoom || this.#complete < this.#last.order;
    this.#last = now;
    if (!hasGap) return false;
    this.#complete = now.order;
    this.#beyond = new Set(isNewRoom ? [] : [...this.#beyond].filter((order) => order > now.order));
    this.see([]);
    return true;
  }
}
