import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';

/** Far more than any job needs on a busy machine, and less than a test may take. */
const MAX_MILLISECONDS = 150_000;

/**
 * Bundles a fixture for Node, once for a test file. The function that it gives calls one of the fixture's exports
 * in a process of its own, with `heap` megabytes, and rejects if that runs out of memory or time. Arguments and
 * the result are JSON. `peak` is the most megabytes that the process held, buffers included.
 */
export function useCapped(module: URL) {
  let outDir: string;
  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'scenewright-capped-'));
    await build({
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: true, resolve: { conditions: ['scenewright-source', 'node'] } },
      oxc: { jsx: { runtime: 'automatic' } },
      build: {
        ssr: fileURLToPath(module),
        outDir,
        rolldownOptions: { output: { entryFileNames: 'fixture.mjs', chunkFileNames: '[name].mjs' } },
      },
    });
  });
  afterAll(() => rmSync(outDir, { recursive: true, force: true }));

  return async <Result>(heap: number, name: string, ...args: unknown[]) => {
    const script = `const fixture = await import(${JSON.stringify(pathToFileURL(join(outDir, 'fixture.mjs')))});
      const result = await fixture.${name}(...${JSON.stringify(args)});
      console.log(JSON.stringify({ result, peak: process.resourceUsage().maxRSS / 1000 }));`;
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [`--max-old-space-size=${heap}`, '--input-type=module', '--eval', script],
      { timeout: MAX_MILLISECONDS },
    );
    return JSON.parse(stdout) as { result: Result; peak: number };
  };
}
