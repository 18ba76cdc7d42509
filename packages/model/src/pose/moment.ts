import type { Frame } from '@scenewright/core';

/** What a pose follows from, and nothing else does. */
export interface Moment extends Pick<Frame, 'values' | 'clock' | 'sceneIndex' | 'sceneProgress'> {
  /** The frame's, kept from 0 to 1. */
  readonly mix: number;
  /** How long the move to the next scene takes when it is played rather than scrolled. */
  readonly moveSeconds: number;
  /** Set when measuring: everything that moves by itself is this far, from 0 to 1, through its range. */
  readonly phase?: number;
}
