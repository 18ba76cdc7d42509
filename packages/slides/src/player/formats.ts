import * as z from 'zod/mini';
import { STEP_KEY, TIMER_KEY } from './format-keys.ts';

// The schemas of what `format-keys.ts` names. They load when there is something to read.

const step = z.int();

/** Times by the machine's clock, in milliseconds. */
const timing = z.object({ startedAt: z.number(), pausedAt: z.optional(z.number()) });

const windowMessage = z.object({
  fromSpeaker: z.boolean(),
  /** When the sender was last moved by its user, by the machine's clock. The later of two windows is right. */
  changedAt: z.number(),
  id: z.optional(z.string()),
  step,
  blank: z.optional(z.enum(['black', 'white'])),
});

const inkPoint = z.readonly(z.tuple([z.number(), z.number()]));

/** One half of the ink. Of the strokes it holds only those after the first `kept`, which the other window has. */
const inkMessage = z.union([
  z.object({
    kept: z.int(),
    strokes: z.readonly(z.array(z.object({ slide: z.string(), points: z.readonly(z.array(inkPoint)) }))),
  }),
  z.object({ laser: z.nullable(inkPoint) }),
]);

export type InkMessage = z.infer<typeof inkMessage>;
export type Timing = z.infer<typeof timing>;
export type WindowMessage = z.infer<typeof windowMessage>;

/** The step in a history entry's state, or `undefined` if it has no valid one. */
export const readStoredStep = (state: unknown): number | undefined =>
  z.safeParse(z.object({ [STEP_KEY]: step }), state).data?.[STEP_KEY];

/** The timer in a history entry's state, or `undefined` if it has no valid one. */
export const readStoredTiming = (state: unknown): Timing | undefined =>
  z.safeParse(z.object({ [TIMER_KEY]: timing }), state).data?.[TIMER_KEY];

/** A message from the deck's other window, or `undefined` for anything else on the channel. */
export const readWindowMessage = (data: unknown): WindowMessage | undefined =>
  z.safeParse(windowMessage, data).data;

/** The ink of the deck's other window, or `undefined` for anything else on the channel. */
export const readInkMessage = (data: unknown): InkMessage | undefined => z.safeParse(inkMessage, data).data;
