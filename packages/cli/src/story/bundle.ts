import { describeError } from '@scenewright/compiler';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build, mergeConfig, type InlineConfig, type Rolldown } from 'vite';
import { SourceError } from '../report.ts';
import type { Project } from './project.ts';

function toSourceError(thrown: unknown, { story }: Project): SourceError {
  const error = (thrown as { errors?: unknown[] }).errors?.[0] ?? thrown;
  if (error instanceof SourceError) return error;
  const { id, loc } = error as Partial<Rolldown.RolldownError>;
  const [reason] = stripVTControlCharacters(describeError(error)).trim().split('\n');
  return new SourceError({
    code: 'cannot-bundle',
    message: reason!.replace(/^\[[\w:-]+\] (Error: )?/, ''),
    fix: 'Correct that file.',
    source: { file: resolve(id ?? loc?.file ?? story), line: loc?.line ?? 1, column: (loc?.column ?? 0) + 1 },
  });
}

/** Builds a project. A failure is a `SourceError` that names the file and the line. */
export async function bundle(project: Project, config: InlineConfig): Promise<Rolldown.RolldownOutput> {
  const quiet = { logLevel: 'silent', build: { copyPublicDir: false, reportCompressedSize: false } };
  try {
    return (await build(
      mergeConfig(mergeConfig(project.config(), quiet), config),
    )) as Rolldown.RolldownOutput;
  } catch (error) {
    throw toSourceError(error, project);
  }
}
