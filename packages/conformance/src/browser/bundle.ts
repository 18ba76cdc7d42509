import { join } from 'node:path';
import { build, defaultClientConditions, normalizePath, type Rolldown } from 'vite';

export interface BundleOptions {
  /** The folder from which the module's imports are resolved. */
  readonly root: string;
  readonly production?: boolean | undefined;
}

/** Bundles a module for a page. The result is keyed by URL path, and starts at `/entry.js`. */
export async function bundle(
  code: string,
  { root, production = false }: BundleOptions,
): Promise<Record<string, string | Uint8Array>> {
  const entry = normalizePath(join(root, 'virtual-entry.js'));
  const mode = production ? 'production' : 'development';
  const { output } = (await build({
    configFile: false,
    root,
    logLevel: 'error',
    mode,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    // Only a checkout of Scenewright has this condition: packed manifests do not.
    resolve: { conditions: ['scenewright-source', ...defaultClientConditions] },
    oxc: { jsx: { runtime: 'automatic', development: !production, importSource: '@scenewright/core' } },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? code : null),
      },
    ],
    worker: { format: 'es' },
    build: {
      write: false,
      minify: production,
      reportCompressedSize: false,
      rolldownOptions: { input: entry, output: { entryFileNames: 'entry.js' } },
    },
  })) as Rolldown.RolldownOutput;
  return Object.fromEntries(
    output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]),
  );
}
