import type { LiveElement } from '@scenewright/core';
import type { Box } from '../box.ts';
import type { NoteProps } from '../elements/note.ts';
import type { TraceProps } from '../elements/trace.ts';
import type { Placed } from '../expand/placed.ts';
import type { Content } from '../text/content.ts';

/** One leg of a trace. Ids are those of what shows, which may be a collapsed group. */
export interface Hop {
  readonly from: string | undefined;
  readonly to: string | undefined;
  /** None inside a collapsed group, or where the path is wrong. */
  readonly edge: string | undefined;
  /** It runs from the edge's end to its start. */
  readonly backwards: boolean;
  /** How far to the right of the edge it runs, so that it clears earlier hops along the same one. */
  readonly lane: number;
  /** Where its number stands: a share of the edge's length, and a distance to the right of the edge. */
  readonly marker: readonly [share: number, aside: number];
}

export interface PlacedTrace {
  readonly hops: readonly Hop[];
  /** What a screen reader is told. */
  readonly spoken: readonly string[];
}

export interface PlacedNote {
  /** The id of the block or the edge that it points to. */
  readonly target: string;
  /** Its centre is counted from its target's, so that it travels with it. */
  readonly box: Box;
  readonly content: Content;
  readonly spoken: readonly string[];
}

export type LiveTrace = LiveElement<Placed<TraceProps, PlacedTrace>>;
export type LiveNote = LiveElement<Placed<NoteProps, PlacedNote>>;

/** The diameter of a hop's number, in diagram units. */
export const MARKER_SIZE = 0.8;
