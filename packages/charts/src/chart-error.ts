import type { Problem } from '@scenewright/core';

/** A mistake in a chart or its data. It becomes a diagnostic, and that chart is left out. */
export class ChartError extends Error {
  readonly problem: Problem;

  constructor(code: string, message: string, fix: string) {
    super(message);
    this.problem = { code, message, fix };
  }
}
