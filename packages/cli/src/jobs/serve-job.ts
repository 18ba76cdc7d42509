import { failureOf, type Failure } from './failure.ts';
import { answerFetchesFrom } from './local-files.ts';

/** What a job is told. */
export interface JobRequest<Input = unknown> {
  readonly story: string;
  /** The folders whose files are served at the root. */
  readonly folders: readonly string[];
  readonly input: Input;
}

export type JobReply<Result> = { readonly result: Result } | { readonly failure: Failure };

/** Work on a story's exports. Its input and result cross between processes, so both are plain data. */
export type Job<Input, Result> = (
  exports: Record<string, unknown>,
  request: JobRequest<Input>,
) => Promise<Result>;

/** The main function of a job's process: it answers one request, and exits. */
export function serveJob<Input>(
  job: Job<Input, unknown>,
  load: () => Promise<Record<string, unknown>>,
): void {
  process.once('message', (request: JobRequest<Input>) => {
    const reply = (message: JobReply<unknown>) => process.send!(message, () => process.exit());
    const fail = (error: unknown) => void reply({ failure: failureOf(error, request.story) });
    process.on('uncaughtException', fail);
    answerFetchesFrom(request.folders);
    load()
      .then(async (exports) => reply({ result: await job(exports, request) }))
      .catch(fail);
  });
}
