import { describeError } from '@scenewright/compiler';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { InputError } from './command.ts';

/** The folder that this package is installed in. */
export const OWN_FOLDER = fileURLToPath(new URL('..', import.meta.url));

const versionRanges = z.record(z.string(), z.string());

/** Other fields are kept, since packing writes the whole file out again. */
const packageJsonSchema = z.looseObject({
  name: z.string(),
  version: z.string(),
  files: z.array(z.string()),
  dependencies: versionRanges.optional(),
  peerDependencies: versionRanges.optional(),
  peerDependenciesMeta: z.record(z.string(), z.object({ optional: z.boolean().optional() })).optional(),
});

/** Reads the package.json of one of Scenewright's packages. A damaged one is an `InputError`. */
export function readPackageJson(folder: string): z.infer<typeof packageJsonSchema> {
  const file = join(folder, 'package.json');
  try {
    return packageJsonSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch (cause) {
    const reason = cause instanceof z.ZodError ? z.prettifyError(cause) : describeError(cause);
    throw new InputError(`${file} cannot be read. Install Scenewright again.\n${reason}`, { cause });
  }
}
