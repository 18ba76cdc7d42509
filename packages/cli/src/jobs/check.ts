import type { Diagnostic } from '@scenewright/compiler';
import { compileBothWays, diagnosticsOf, timelinesOf } from './compile-story.ts';
import type { Job } from './serve-job.ts';

const check: Job<undefined, Diagnostic[]> = async (exports, request) =>
  diagnosticsOf(timelinesOf(await compileBothWays(exports, request)), request);

export default check;
