import type { Pair } from '../box.ts';

/** The window that layout aims at, and that text is checked in: a phone's or a laptop's, in pixels. */
export const typicalScreen = (portrait: boolean): Pair => (portrait ? [390, 844] : [1280, 720]);
