import type { Problem } from '@scenewright/core';

/** A prop as JSON, so that it can be written as source and stored by a build. */
export type PropValue =
  string | number | boolean | readonly PropValue[] | { readonly [name: string]: PropValue | undefined };

/** Props of the element that something in Mermaid's text becomes. */
export type Props = Record<string, PropValue | undefined>;

/** An element of this package, by name. */
export interface MermaidElement {
  readonly name: string;
  readonly props: Readonly<Props>;
  readonly children?: readonly MermaidElement[] | undefined;
  /** The scene, counted from 1, from which it shows when the diagram is revealed. Default: the first. */
  readonly step?: number | undefined;
}

/** What a reader makes of a diagram of any kind. */
export interface MermaidDiagram {
  readonly title?: string | undefined;
  /** It has colours of its own, which were chosen for Mermaid's white page. */
  readonly hasColours: boolean;
  /** Props with which the outermost element reveals itself in one scene, in place of a scene for each `step`. */
  readonly revealProps?: Readonly<Props> | undefined;
  /** The outermost element, without a region. Its `id` is a word for the kind, such as `flowchart`. */
  readonly element: MermaidElement;
}

/** Hears of a problem at a line of the text. */
export type Report = (line: number, problem: Problem) => void;

/** Hears of a problem at the line that is being read. */
export type Say = (problem: Problem) => void;

/** The warning for something that a story has no way to say. */
export const notCarried = (what: string, fix: string): Problem => ({
  code: 'not-imported',
  severity: 'warning',
  message: `${what} is not carried over.`,
  fix,
});

/** Thrown by a reader past a limit, with words that complete "it has more than …". Nothing is imported. */
export class TooLargeError extends Error {}
