import { describeError, type Diagnostic, type SourcePosition } from '@scenewright/compiler';
import { dirname, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Why a story could not be run at all. */
export type Failure = Omit<Diagnostic, 'severity'>;

const BROWSER_GLOBAL =
  /\b(window|self|document|navigator|location|history|screen|matchMedia|devicePixelRatio|inner(Width|Height)|(local|session)Storage|Image|HTML\w+) is not defined/;

/** Rewords an error that a browser would not have had. */
export function explainBrowserGlobal<Problem extends Failure>(problem: Problem): Problem {
  const [, name] = BROWSER_GLOBAL.exec(problem.message) ?? [];
  if (!name) return problem;
  const fix = `A story is also compiled without a browser. Use ${name} in an effect or an event handler.`;
  return { ...problem, code: 'needs-browser', fix };
}

/** Ends a job with a diagnostic of its own wording. */
export class JobFailure extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

/** The innermost place in a stack that is in the story's folder. */
function sourceOf(error: unknown, story: string): SourcePosition {
  const frames = (error instanceof Error ? (error.stack ?? '') : '').split('\n');
  for (const frame of frames) {
    const [, place, line, column] =
      /^\s+at (?:async )?(?:.*? \((?=.*\)$))?(.+):(\d+):(\d+)\)?$/.exec(frame) ?? [];
    const file = place?.startsWith('file:') ? fileURLToPath(place) : place;
    if (file && isAbsolute(file) && file.startsWith(dirname(story) + sep) && !file.includes('node_modules')) {
      return { file, line: Number(line), column: Number(column) };
    }
  }
  return { file: story, line: 1, column: 1 };
}

/** Says what went wrong in a job, and where in the user's files. */
export function failureOf(error: unknown, story: string): Failure {
  if (error instanceof JobFailure) return error.failure;
  return explainBrowserGlobal({
    code: 'story-threw',
    message: `Running the file threw "${describeError(error)}".`,
    fix: 'Fix the error at that line.',
    source: sourceOf(error, story),
  });
}
