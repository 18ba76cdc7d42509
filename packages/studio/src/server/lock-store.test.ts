import { readFileSync, writeFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { folderWith } from '../copy/folder.fixture.ts';
import { lockStore } from './lock-store.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function lockHolding(text: string): string {
  vi.stubEnv('XDG_STATE_HOME', folderWith({}));
  // The folder goes with the test, so no lock needs removing at exit.
  vi.spyOn(process, 'once').mockReturnValue(process);
  const lock = `${lockStore('story.tsx')}.lock`;
  writeFileSync(lock, text);
  return lock;
}

it('refuses a story that a running process has locked, and leaves its lock', () => {
  const lock = lockHolding(String(process.ppid));
  expect(() => lockStore('story.tsx')).toThrow(`already open in a studio (process ${process.ppid})`);
  expect(readFileSync(lock, 'utf8')).toBe(String(process.ppid));
});

it.each(['', '0', '-1', '1.5', '{}'])('takes over a lock that names no process: "%s"', (text) => {
  const lock = lockHolding(text);
  lockStore('story.tsx');
  expect(readFileSync(lock, 'utf8')).toBe(String(process.pid));
});
