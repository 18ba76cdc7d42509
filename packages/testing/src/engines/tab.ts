/** A place in the viewport, in CSS pixels. */
export type Point = readonly [x: number, y: number];

/** The one tab of a browser that is not Chromium. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** The value of an expression, awaited. */
  evaluate<Value>(expression: string): Promise<Value>;
  screenshot(): Promise<Buffer>;
  wheel(deltaY: number): Promise<unknown>;
  pressPageDown(): Promise<unknown>;
  drag(from: Point, to: Point): Promise<unknown>;
  close(): Promise<unknown>;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}
