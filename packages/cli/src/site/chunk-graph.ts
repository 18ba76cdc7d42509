import type { Diagnostic } from '@scenewright/compiler';
import type { Plugin, Rolldown } from 'vite';

type Chunk = Rolldown.OutputChunk;

/** The same specifier ends in `.ts` in a package's source and in `.js` in its build. */
const stem = (specifier: string): string => specifier.replace(/\.[cm]?[jt]sx?$/, '');

/** Watches a build, so as to tell afterwards which of its files an `import()` fetches. */
export function trackLazyImports() {
  const targets = new Map<string, Set<string>>();

  const plugin: Plugin = {
    name: 'scenewright:lazy-imports',
    apply: 'build',
    enforce: 'pre',
    async resolveId(source, importer, { kind }) {
      if (kind !== 'dynamic-import') return null;
      const resolved = await this.resolve(source, importer, { kind });
      if (resolved)
        targets.set(stem(source), (targets.get(stem(source)) ?? new Set<string>()).add(resolved.id));
      return resolved;
    },
  };

  /** The files that these specifiers need beyond those that `entry` has loaded. */
  function filesFor(specifiers: readonly string[], entry: Chunk, chunks: readonly Chunk[]): string[] {
    const ids = new Set(specifiers.flatMap((specifier) => [...(targets.get(stem(specifier)) ?? [])]));
    const wanted = chunks.filter(
      ({ facadeModuleId, moduleIds }) => ids.has(facadeModuleId ?? '') || moduleIds.some((id) => ids.has(id)),
    );
    const loaded = reachable([entry], chunks);
    return [...reachable(wanted, chunks)]
      .filter((chunk) => !loaded.has(chunk))
      .map(({ fileName }) => fileName);
  }

  /** A warning for each declared specifier that no `import()` of the build has. */
  function unmatched(specifiers: readonly string[]): Diagnostic[] {
    return [...new Set(specifiers)]
      .filter((specifier) => !targets.has(stem(specifier)))
      .map((specifier) => ({
        code: 'unknown-import',
        severity: 'warning',
        message: `A plugin lists "${specifier}" in its imports, but no import() has that specifier, so it is not preloaded.`,
        fix: 'Write it in imports exactly as it is in the import().',
      }));
  }

  return { plugin, filesFor, unmatched };
}

/** Some chunks and all that they import, statically or, with `lazily`, also on demand. */
export function reachable(from: readonly Chunk[], chunks: readonly Chunk[], lazily = false): Set<Chunk> {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const found = new Set(from);
  for (const { imports, dynamicImports } of found) {
    for (const name of lazily ? [...imports, ...dynamicImports] : imports) {
      if (byName.has(name)) found.add(byName.get(name)!);
    }
  }
  return found;
}

export const chunksOf = (files: readonly (Chunk | Rolldown.OutputAsset)[]): Chunk[] =>
  files.filter((file) => file.type === 'chunk');
