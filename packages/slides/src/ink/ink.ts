import { Store } from '../deck/store.ts';

/** From 0 to 1 across the slide, from its top left. */
export type InkPoint = readonly [x: number, y: number];

/** One line of the pen. */
export interface InkStroke {
  /** The key of the slide that it is on. */
  readonly slide: string;
  readonly points: readonly InkPoint[];
}

/** A value to read, replace and follow. */
export type InkValue<Value> = Pick<Store<Value>, 'get' | 'set' | 'subscribe'>;

/** What the presenter draws and points at. Whatever is set here is shown, in the speaker's window too. */
export interface Ink {
  /** Of all the slides, oldest first. While the pen is down, its stroke is replaced as it grows. */
  readonly strokes: InkValue<readonly InkStroke[]>;
  /** Where the laser points, if it does. */
  readonly laser: InkValue<InkPoint | undefined>;
}

export const createInk = (): {
  strokes: Store<readonly InkStroke[]>;
  laser: Store<InkPoint | undefined>;
} => ({
  strokes: new Store<readonly InkStroke[]>([]),
  laser: new Store<InkPoint | undefined>(undefined),
});

export function clearStrokes({ strokes }: Ink, slide: string | undefined): void {
  strokes.set(strokes.get().filter((stroke) => stroke.slide !== slide));
}

export const PEN_ICON = 'm2.5 13.5 1-3.5L11 2.5 13.5 5 6 12.5z';
