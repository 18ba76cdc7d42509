import type { Typesetting } from '../text/typesetting.ts';

/** How one container departs from a single run of ranks. */
export interface Reshaping {
  /** It runs at right angles to the direction that it would have had. */
  readonly turned?: boolean;
  /** Its unconnected parts stand in rows of this many. */
  readonly packed?: number;
  /** A rank of more blocks than this is folded into several. */
  readonly folded?: number;
  /** Its ranks are wrapped into this many lines. */
  readonly lines?: number;
}

/** The choices that fit a diagram to its region. All of its scenes follow one plan, and so keep one order. */
export interface Plan {
  readonly typesetting: Typesetting;
  /** The direction of layouts that leave it open. */
  readonly direction: 'top-down' | 'left-right';
  /** Groups are no broader than they must be, though their edges then bend more. */
  readonly slim: boolean;
  /** Nodes grow until the edges on a side, and their labels, stand apart. */
  readonly roomy: boolean;
  /** With `roomy`, the blocks of a rank stand further apart too. */
  readonly airy: boolean;
  /** By the container's key. */
  readonly reshapings: Readonly<Record<string, Reshaping>>;
}

/** One choice of a plan, as the changes that give each of its options. */
export type Choice = ((plan: Plan) => Plan)[];
