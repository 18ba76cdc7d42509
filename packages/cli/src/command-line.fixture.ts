import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const BIN = join(import.meta.dirname, '../bin/scenewright.js');

export type Files = Record<string, string | Uint8Array>;

const made: string[] = [];
afterAll(() => made.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function write(folder: string, files: Files): void {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** A new folder outside the checkout. Its name has what paths trip over. */
export function folderWith(files: Files): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'my störy (1) ')));
  made.push(folder);
  write(folder, files);
  return folder;
}

export const listing = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();

/** A user's environment, rather than the test runner's. */
export const userEnv = { ...process.env, NODE_ENV: undefined, VITEST: undefined, NO_COLOR: '1' };

export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the built command in a folder. */
export const scenewright = (cwd: string, ...args: string[]): Promise<Outcome> =>
  scenewrightWith({}, cwd, ...args);

/** The same, with more environment variables. */
export function scenewrightWith(env: NodeJS.ProcessEnv, cwd: string, ...args: string[]): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [BIN, ...args],
      { cwd, env: { ...userEnv, ...env }, maxBuffer: 1e8 },
      (error, stdout, stderr) => resolve({ code: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
    );
  });
}

/** An image of one colour. */
export const swatch = (color: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="${color}"/></svg>`;
