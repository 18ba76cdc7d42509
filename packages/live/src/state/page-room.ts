import { Room } from './room.ts';

/** A page is in one room, however many engines and React roots it has. */
export const pageRoom = new Room();
