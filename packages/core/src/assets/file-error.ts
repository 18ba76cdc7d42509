import type { Problem } from '@scenewright/compiler';

/** A loader's failure that is not the URL's fault, with a code and a fix of its own. */
export class FileError extends Error {
  readonly problem: Problem;

  /** Its message completes the sentence "could not be loaded: ...". */
  constructor(problem: Problem, options?: ErrorOptions) {
    super(problem.message, options);
    this.problem = problem;
  }
}
