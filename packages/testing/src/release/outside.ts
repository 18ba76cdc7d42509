import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const root = join(import.meta.dirname, '../../../..');

/** The folders of the packages that are released. */
export const releasedPackages = readdirSync(join(root, 'packages'))
  .filter((name) => name !== 'testing')
  .map((name) => join(root, 'packages', name));

/** A user's environment: nothing of the test runner's, or of the npm script that started it. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(VITEST|NODE_ENV|NODE_PATH|INIT_CWD|npm_(config_(local_)?prefix|lifecycle|package|command))/.test(
          name,
        ),
    ),
  ),
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_prefer_offline: 'true',
};

/** An empty folder outside the checkout, removed after the test file. */
export function outsideFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'scenewright-outside-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** Resolves to all that a command printed, or rejects with it. */
export function runIn(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: userEnv, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      error
        ? reject(new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`))
        : resolve(stdout + stderr),
    );
  });
}
