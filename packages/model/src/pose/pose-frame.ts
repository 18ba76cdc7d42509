import type { Frame } from '@scenewright/core';

/** The only inputs of a pose. */
export interface PoseFrame extends Pick<Frame, 'values' | 'clock' | 'sceneIndex' | 'sceneProgress'> {
  /** The frame's, kept from 0 to 1. */
  readonly mix: number;
  /** How long the move to the next scene takes when it is played rather than scrolled. */
  readonly moveSeconds: number;
  /** Set when measuring: everything that moves by itself is this far, from 0 to 1, through its range. */
  readonly phase?: number;
}
