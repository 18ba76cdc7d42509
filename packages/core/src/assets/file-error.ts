import { describeError, type AssetUse, type Problem } from '@scenewright/compiler';

/** A loader's failure that is not the URL's fault, with a code and a fix of its own. */
export class FileError extends Error {
  readonly problem: Problem;

  /** Its message completes the sentence "could not be loaded: ...". */
  constructor(problem: Problem, options?: ErrorOptions) {
    super(problem.message, options);
    this.problem = problem;
  }
}

/** Whether two files are named by one prop, as the images of a sequence are. One diagnostic speaks for them all. */
export const isSameProp = (a: AssetUse, b: AssetUse): boolean => a.state === b.state && a.prop === b.prop;

/** A file as a message names it. */
export const nameOfFile = ({ url, prop }: AssetUse): string =>
  `${prop}="${url.startsWith('data:') ? `${url.slice(0, 40)}…` : url}"`;

/** `others` is how many more files of the same prop have failed. */
export function loadFailure(use: AssetUse, error: unknown, others: number): Problem {
  const cause = describeError(error).replace(/\.$/, '');
  const message = `${nameOfFile(use)}${others > 0 ? ` and ${others} more` : ''} could not be loaded: ${cause}.`;
  const fix = 'Check the URL. A file in public/ is served at the root, as "/name.ext".';
  return error instanceof FileError ? { ...error.problem, message } : { code: 'asset-failed', message, fix };
}
