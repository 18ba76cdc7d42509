import * as z from 'zod/mini';
import { LIMITS } from './limits.ts';

// What passes between a page and the server. Values travel as JSON text, which the server stores and never parses.

export const PROTOCOL_VERSION = 1;

const key = z.string().check(z.minLength(1), z.maxLength(LIMITS.keyLength));

/** Sent on connecting. `token` is private to a browser, and the name that others see is derived from it. */
export const greetingSchema = z.object({
  version: z.literal(PROTOCOL_VERSION),
  token: z.string().check(z.minLength(16), z.maxLength(100)),
  secret: z.optional(z.string().check(z.maxLength(200))),
});

export const requestSchema = z.discriminatedUnion('type', [
  /** Sets the sender's own value, or removes it if there is no `json`. */
  z.object({
    type: z.literal('set'),
    key,
    json: z.optional(z.string()),
    transient: z.optional(z.boolean()),
  }),
  /** Removes everyone's values. */
  z.object({ type: z.literal('clear'), key }),
]);

/** One writer's value for one key. `order` rises with each change in the room. One with no `json` is a removal. */
const changeSchema = z.object({ key, who: z.string(), order: z.number(), json: z.optional(z.string()) });

export const changesSchema = z.array(changeSchema);

/** The whole room as it was at `order`. `epoch` is new when a room has started again from nothing. */
export const snapshotSchema = z.object({
  epoch: z.string(),
  order: z.number(),
  you: z.string(),
  changes: changesSchema,
});

const refusalSchema = z.enum(['invalid', 'forbidden', 'too-large', 'full', 'too-fast', 'unavailable']);

export const replySchema = z.union([
  z.object({ changes: changesSchema }),
  z.object({ refused: refusalSchema }),
]);

export type Greeting = z.infer<typeof greetingSchema>;
export type Request = z.infer<typeof requestSchema>;
export type Change = z.infer<typeof changeSchema>;
export type Snapshot = z.infer<typeof snapshotSchema>;
export type Refusal = z.infer<typeof refusalSchema>;
export type Reply = z.infer<typeof replySchema>;

/** Why a page is not let in. */
export type Rejection = 'wrong-version' | 'wrong-secret' | 'room-full';
