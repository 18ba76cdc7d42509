import { describeError } from '@scenewright/compiler';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { EditError } from '../source/edit.ts';
import { digest } from './served-sources.ts';

/** A lock is a process id and nothing else, so that studios of any two releases can read each other's. */
const lockSchema = z.coerce.number().int().positive();

/** A lock that names no process was cut short by a crash, and holds nothing. */
const readLock = (lock: string): number | undefined =>
  existsSync(lock) ? lockSchema.safeParse(readFileSync(lock, 'utf8')).data : undefined;

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks. In a container, each run may have the id of the last.
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    // There is no such process, or it is another user's, and so not the one that wrote the lock.
    return false;
  }
}

/**
 * The file that keeps a story's unsaved edits, which is this process's alone until it ends.
 * Two studios that shared it would each write over the other's edits.
 */
export function lockStore(story: string): string {
  const home = process.env.XDG_STATE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.local/state');
  const store = join(home, 'scenewright', `studio-${digest(story)}.json`);
  const lock = `${store}.lock`;
  const holder = readLock(lock);
  if (holder !== undefined && isRunning(holder)) {
    throw new EditError(
      `${story} is already open in a studio (process ${holder}). Use that one, or stop it. If there is none, delete ${lock}.`,
    );
  }
  try {
    mkdirSync(dirname(store), { recursive: true, mode: 0o700 });
    rmSync(lock, { force: true });
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
  } catch (cause) {
    throw new EditError(
      `Unsaved edits cannot be kept: ${describeError(cause)}. Set XDG_STATE_HOME to a folder that can be written.`,
      { cause },
    );
  }
  process.once('exit', () => rmSync(lock, { force: true }));
  return store;
}
