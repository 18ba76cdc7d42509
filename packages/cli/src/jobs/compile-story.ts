import { describeValue, type Diagnostic } from '@scenewright/compiler';
import { compilePage, type CompileScenesOptions, type Timeline } from '@scenewright/core/server';
import { resolve } from 'node:path';
import { contentOf } from '../page/story-content.ts';
import { checkFiles } from './check-files.ts';
import { explainBrowserGlobal, JobFailure } from './failure.ts';
import { load } from './local-files.ts';
import type { JobRequest } from './serve-job.ts';

export const LAPTOP = { width: 1280, height: 720 };
export const PHONE = { width: 390, height: 844 };

/** Compiles every engine of a story file, as the page that the command makes of it would. */
export function compileExports(
  exports: Record<string, unknown>,
  { story }: JobRequest,
  options: CompileScenesOptions,
): Promise<Timeline[]> {
  const content = contentOf(exports.default);
  if (content !== undefined)
    return compilePage(content, { load, ...options, inferPlugins: true, needsStage: true });
  throw new JobFailure({
    code: 'no-story',
    message:
      exports.default === undefined
        ? 'The file has no default export.'
        : `The default export expected a component or JSX, got ${describeValue(exports.default)}.`,
    fix: 'Write: export default <Scene key="intro">…</Scene>, or export a component that returns scenes.',
    source: { file: story, line: 1, column: 1 },
  });
}

/** One story, compiled for a laptop and for a phone. The two may be one timeline. */
export interface BothWays {
  readonly wide: Timeline;
  readonly tall: Timeline;
}

/** Each timeline once, the wide ones first. */
export const timelinesOf = (stories: readonly BothWays[]): Timeline[] => [
  ...new Set([...stories.map(({ wide }) => wide), ...stories.map(({ tall }) => tall)]),
];

/** Compiles for a laptop and then for a phone, since `portrait` props and layouts differ between them. */
export async function compileBothWays(
  exports: Record<string, unknown>,
  request: JobRequest,
  options: CompileScenesOptions = {},
): Promise<BothWays[]> {
  const shared = { cache: new Map<string, unknown>(), ...options };
  const wide = await compileExports(exports, request, { ...shared, viewport: LAPTOP });
  const differs = wide.some(({ reads }) => reads.has('portrait') || reads.has('viewport'));
  const tall = differs ? await compileExports(exports, request, { ...shared, viewport: PHONE }) : wide;
  return wide.map((timeline, index) => ({ wide: timeline, tall: tall[index] ?? timeline }));
}

/** What is wrong with these timelines and the files that they name, each once. */
export async function diagnosticsOf(
  timelines: readonly Timeline[],
  { folders }: JobRequest,
): Promise<Diagnostic[]> {
  const all: Diagnostic[] = [];
  for (const timeline of timelines)
    all.push(...timeline.diagnostics, ...(await checkFiles(timeline, folders)));
  const distinct = new Map(all.map((one) => [JSON.stringify([one.code, one.message, one.source]), one]));
  return [...distinct.values()].map(explainBrowserGlobal).map(({ source, ...rest }) => ({
    ...rest,
    source: source && { ...source, file: resolve(source.file) },
  }));
}
