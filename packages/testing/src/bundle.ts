import { join } from 'node:path';
import { build, defaultClientConditions, type Rolldown } from 'vite';

const ENTRY = join(import.meta.dirname, 'virtual-entry.js');

/** Bundles a module from the workspace's source. The result is keyed by URL path, and starts at `/entry.js`. */
export async function bundle(
  code: string,
  { production = false } = {},
): Promise<Record<string, string | Uint8Array>> {
  const mode = production ? 'production' : 'development';
  const { output } = (await build({
    configFile: false,
    root: import.meta.dirname,
    logLevel: 'error',
    mode,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    resolve: { conditions: ['scenewright-source', ...defaultClientConditions] },
    oxc: { jsx: { runtime: 'automatic', development: !production, importSource: '@scenewright/core' } },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? code : null),
      },
    ],
    worker: { format: 'es' },
    build: {
      write: false,
      minify: production,
      reportCompressedSize: false,
      rolldownOptions: { input: ENTRY, output: { entryFileNames: 'entry.js' } },
    },
  })) as Rolldown.RolldownOutput;
  return Object.fromEntries(
    output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]),
  );
}
