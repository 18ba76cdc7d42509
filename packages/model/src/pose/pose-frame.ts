import { clamp01, mixOf, type Frame, type LiveElement } from '@scenewright/core';

/** The mix of something under a model, which may have a timing of its own, kept from 0 to 1. */
export const mixUnder = (
  poseFrame: PoseFrame,
  { element }: { readonly element: LiveElement },
  prop?: string,
): number => clamp01(mixOf(poseFrame, element, prop));

/** The only inputs of a pose. */
export interface PoseFrame extends Pick<Frame, 'values' | 'clock' | 'sceneIndex' | 'sceneProgress'> {
  /** The model's own, kept from 0 to 1. */
  readonly mix: number;
  /** How long the move to the next scene takes when it is played rather than scrolled. */
  readonly moveSeconds: number;
  /** Set when measuring: everything that moves by itself is this far, from 0 to 1, through its range. */
  readonly phase?: number;
}
