import { MAX_SECRET_LENGTH, MIN_SECRET_LENGTH } from '@scenewright/live/tooling';
import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { UsageError } from '../command.ts';
import { cacheFolder, hashOf } from '../optimize/cache.ts';

const secretSchema = z.string().min(MIN_SECRET_LENGTH).max(MAX_SECRET_LENGTH);

const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  error instanceof Error && 'syscall' in error;

/**
 * `SCENEWRIGHT_SECRET`, or a random secret that is kept for this story, so that the presenter's pages can rejoin a
 * server that has been started again. It is no option, because other users can read a command line.
 */
export function presenterSecret(story: string): string {
  const given = process.env.SCENEWRIGHT_SECRET;
  if (given !== undefined) {
    if (secretSchema.safeParse(given).success) return given;
    throw new UsageError(
      `SCENEWRIGHT_SECRET must have ${MIN_SECRET_LENGTH} to ${MAX_SECRET_LENGTH} characters.`,
    );
  }
  const file = join(cacheFolder(), 'secrets-1', hashOf([story]));
  const fresh = randomBytes(16).toString('base64url');
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(file, fresh, { flag: 'wx', mode: 0o600 });
    return fresh;
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const kept =
      error.code === 'EEXIST' &&
      error.path === file &&
      secretSchema.safeParse(readFileSync(file, 'utf8')).data;
    if (kept) return kept;
    console.error(`The secret could not be kept in ${file}, so the next start will have another.`);
    return fresh;
  }
}
