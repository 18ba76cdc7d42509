import { existsSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '../../../../shared/data');

/**
 * The path of a public sample file kept beside the checkout, or `undefined` if it is not there: use it with
 * `it.skipIf`. These files are an extra set, so every promise also needs a test that does without them.
 */
export function sharedData(name: string): string | undefined {
  const path = join(folder, name);
  return existsSync(path) ? path : undefined;
}
