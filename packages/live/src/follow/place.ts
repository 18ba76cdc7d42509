import * as z from 'zod/mini';
import { RESERVED_PREFIX } from '../limits.ts';
import type { Room } from '../state/room.ts';

export const PLACE_KEY = `${RESERVED_PREFIX}place`;
/** Where a presenter's page opened. It has a key of its own, so that it cannot undo another page's first move. */
export const OPENING_KEY = `${RESERVED_PREFIX}opening`;

const placeSchema = z.object({
  /** The id of the story's first scene, which tells it from others on the page. */
  story: z.string(),
  scene: z.string(),
  /** Progress through the scene's span. Pixels would mean another place on another screen. */
  at: z.number(),
  /** Of a deck that is moved by steps. It then counts in place of `at`. */
  step: z.optional(z.int()),
  blank: z.optional(z.enum(['black', 'white'])),
});

/** Where a story is, or is on its way to. */
export type Place = z.infer<typeof placeSchema>;

export const presentersPlace = (room: Room): Place | undefined =>
  placeSchema.safeParse(room.presentersValue(PLACE_KEY) ?? room.presentersValue(OPENING_KEY)).data;
