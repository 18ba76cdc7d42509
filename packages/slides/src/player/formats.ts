import * as z from 'zod/mini';

// What a deck stores in history entries and sends between its windows. Any script of the same origin can write to
// both. The number at the end of each key is the version of its format.

/** The key, in a history entry's state, of the slide's step. */
export const STEP_KEY = 'scenewright:step:1';
/** The key, in a history entry's state, under which the speaker's timer outlives a reload. */
export const TIMER_KEY = 'scenewright:timer:1';
/** The start of the name of the channel between the audience's window and the speaker's. */
export const CHANNEL = 'scenewright:deck:1';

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
