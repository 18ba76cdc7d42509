import { existsSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '../../../../shared/data');

/**
 * The path of a public sample file kept beside the checkout, or `undefined`, with the reason printed, if it is
 * not there: use it with `it.skipIf`. In CI its absence is a failure.
 */
export function sharedData(name: string): string | undefined {
  const path = join(folder, name);
  if (existsSync(path)) return path;
  if (process.env.CI === 'true') throw new Error(`CI needs the sample file ${path}.`);
  console.warn(`Skipping the tests that need ${name}: there is no such file in ../shared/data.`);
  return undefined;
}
