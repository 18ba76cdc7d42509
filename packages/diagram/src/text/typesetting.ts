/** How all the text of a diagram is set. Layout takes the one that shows largest in the diagram's region. */
export interface Typesetting {
  /** The size of text and icons, against that of the gaps and of the smallest node. */
  readonly scale: number;
  /** The length of lines, against the usual. */
  readonly width: number;
}

export const PLAIN: Typesetting = { scale: 1, width: 1 };
