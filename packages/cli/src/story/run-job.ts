import { fork } from 'node:child_process';
import { basename, join } from 'node:path';
import { mergeConfig, type InlineConfig } from 'vite';
import { z } from 'zod';
import type { Job, JobReply, JobRequest } from '../jobs/serve-job.ts';
import { SourceError } from '../report.ts';
import { bundle } from './bundle.ts';
import { keepModuleUrls } from './keep-module-urls.ts';
import { ownModule, specifier, type Project } from './project.ts';
import { recordImports } from './record-imports.ts';

interface Jobs {
  check: typeof import('../jobs/check.ts').default;
  document: typeof import('../jobs/document.ts').default;
  inspect: typeof import('../jobs/inspect.ts').default;
  notes: typeof import('../jobs/notes.ts').default;
  prepare: typeof import('../jobs/prepare.ts').default;
  svg: typeof import('../jobs/svg.ts').default;
  exports: typeof import('../jobs/exports.ts').default;
}

type InputOf<Name extends keyof Jobs> = Jobs[Name] extends Job<infer Input, unknown> ? Input : never;
type ResultOf<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

const failureSchema = z.looseObject({
  code: z.string(),
  message: z.string(),
  fix: z.string(),
  source: z.object({ file: z.string(), line: z.number(), column: z.number() }).optional(),
});

/** A result has the type that its job declares, since the job is bundled from this very package. */
const replySchema = z.union([
  z.strictObject({ failure: failureSchema }),
  z.strictObject({ result: z.unknown() }),
]);

function runInChildProcess<Result>(script: string, request: JobRequest): Promise<JobReply<Result>> {
  const child = fork(script, {
    // Whatever the story prints goes to standard error, so that standard output stays the command's own.
    stdio: ['ignore', 2, 2, 'ipc'],
    serialization: 'advanced',
    execArgv: ['--enable-source-maps'],
    // Only React's development build passes source positions on.
    env: { ...process.env, NODE_ENV: 'development' },
  });
  const stop = () => child.kill('SIGKILL');
  process.once('exit', stop);
  return new Promise<JobReply<Result>>((resolve, reject) => {
    let reply: JobReply<Result> | undefined;
    child.on('error', reject);
    child.on('message', (message) => {
      // The story shares the channel, and a library that it imports may send messages of its own.
      const { success, data } = replySchema.safeParse(message);
      if (success) reply = data as JobReply<Result>;
    });
    child.on('close', (code, signal) => {
      const failure = {
        code: 'story-stopped',
        message: `The story's process ended (${signal ?? `exit code ${code}`}) before the story had compiled.`,
        fix: 'Look for a call of process.exit, or an await that never settles.',
        source: { file: request.story, line: 1, column: 1 },
      };
      resolve(reply ?? { failure });
    });
    child.send(request);
  }).finally(() => process.off('exit', stop));
}

/**
 * Runs one of the modules in `jobs/` on a story's exports. The two are bundled together, so that they share
 * their libraries, and run in a process of their own, which the story can neither keep alive nor end for us.
 */
export async function runJob<Name extends keyof Jobs>(
  project: Project,
  name: Name,
  input: InputOf<Name>,
  extra: InlineConfig = {},
): Promise<ResultOf<Name>> {
  const { root, story, publicDir, libraries } = project;
  const entry = project.write(
    'job.js',
    `import { serveJob } from ${specifier(ownModule('jobs/serve-job'))};
    import job from ${specifier(ownModule(`jobs/${name}`))};
    serveJob(job, () => import(${specifier(story)}));`,
  );
  const outDir = join(root, 'node');
  const imports = recordImports(project);
  const config: InlineConfig = {
    plugins: [keepModuleUrls, imports.plugin],
    oxc: { jsx: { runtime: 'automatic', development: true, importSource: '@scenewright/core' } },
    ssr: {
      noExternal: true,
      external: libraries.filter(({ borrowed }) => !borrowed).map(({ name }) => name),
    },
    build: { ssr: entry, outDir, sourcemap: true, ssrEmitAssets: true, target: 'node20' },
  };
  const request = { story, folders: [publicDir, outDir], input };
  try {
    await bundle(project, mergeConfig(extra, config));
    const reply = await runInChildProcess<ResultOf<Name>>(join(outDir, basename(entry)), request);
    if ('failure' in reply) throw new SourceError(reply.failure);
    return reply.result;
  } catch (error) {
    // The bundler and Node each stop at the first wrong import, and neither says where it was written.
    const problems = await imports.problems();
    throw problems.length > 0 ? new SourceError(...problems) : error;
  }
}
