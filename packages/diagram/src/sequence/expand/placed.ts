import type { Theme } from '@scenewright/marks';
import type { Box, Pair } from '../../box.ts';
import type { Placed } from '../../expand/placed.ts';
import type { Icon } from '../../icons/resolve-icons.ts';
import type { Content } from '../../text/content.ts';
import type { SequenceProps } from '../elements/sequence-diagram.ts';

/** A message or a note, with the band of the diagram that shows when it does. The bands leave no gaps. */
export interface Row {
  readonly id: string;
  readonly top: number;
  readonly bottom: number;
}

/** An element of a sequence diagram, in units whose origin is the top left of the diagram before it scrolls. */
export interface PlacedPart {
  /** For a message, its label's; for a branch, its line, with no height. */
  readonly box: Box;
  /** About the centre of `box`; for a fragment, a branch or a group, about its top left corner. */
  readonly content: Content;
  /** The id of the group, fragment or branch that holds it. */
  readonly parent?: string | undefined;
  /** A participant's. */
  readonly icon?: Icon | undefined;
  /** Where a participant's lifeline starts and stops, where a message says so. */
  readonly created?: number | undefined;
  readonly destroyed?: number | undefined;
  /** A message's line. */
  readonly points?: readonly number[];
  readonly number?: string | undefined;
  /** The activation that it starts. */
  readonly bar?: Box | undefined;
  /** The size of the corner that holds a fragment's kind. */
  readonly tab?: Pair;
}

export interface PlacedSequence {
  readonly theme: Theme;
  /** What is fitted to the region. It is shorter than `height` if the diagram scrolls. */
  readonly bounds: Box;
  /** What holds all of it. */
  readonly whole: Box;
  /** Where the participants end, and the rows begin. */
  readonly headHeight: number;
  readonly height: number;
  readonly rows: readonly Row[];
  /** How many rows show as the scene begins, and once it has played. */
  readonly shown: Pair;
  /** How far it has scrolled at those two moments. */
  readonly scroll: Pair;
}

/** A sequence diagram's own props after expansion. */
export type PlacedProps = Placed<SequenceProps, PlacedSequence>;
