import { existingFile } from '../option-values.ts';
import { withProject } from './project.ts';
import { runJob } from './run-job.ts';

/** Runs a user's module, in any folder, and gives its exports as plain data. A failure is an `InputError`. */
export function importUserModule(file: string): Promise<Record<string, unknown>> {
  return withProject(existingFile(file), (project) => runJob(project, 'exports', undefined));
}
