import { describeError, suggest } from '@scenewright/compiler';
import { pathToFileURL } from 'node:url';
import { normalizePath, parseSync, type Plugin } from 'vite';
import type { Failure } from '../jobs/failure.ts';
import { MARKDOWN } from '../markdown/markdown-plugin.ts';
import { readText } from '../read-text.ts';
import { ownModule, type Project } from './project.ts';
import { importNotFound, isUsersFile, positionAt, SCRIPT } from './source-reader.ts';

/** One import statement of the user's, without the types that it names. */
interface Import {
  readonly file: string;
  readonly path: string;
  readonly names: readonly string[];
  /** What the bundler took it to mean. */
  readonly resolved: string | undefined;
}

type Statement = ReturnType<typeof parseSync>['module']['staticImports'][number];

const nameOf = ({ importName }: Statement['entries'][number]): string =>
  (importName.kind as string) === 'Default' ? 'default' : (importName.name ?? '*');

/** Where a name, or else the path, is written. The bundler's own positions are those of transformed code. */
function sourceOf({ file, path }: Import, name?: string): Failure['source'] {
  const text = readText(file);
  if (MARKDOWN.test(file)) return positionAt(file, text, Math.max(text.indexOf(path), 0));
  const statements = parseSync(file, text).module.staticImports.filter(
    (one) => one.moduleRequest.value === path,
  );
  const entry = statements.flatMap(({ entries }) => entries).find((one) => nameOf(one) === name);
  return positionAt(file, text, entry?.localName.start ?? statements[0]?.moduleRequest.start ?? 0);
}

/** Notes the imports of a build's own files, so that after a failure `problems` can name every wrong one. */
export function recordImports(project: Project): { plugin: Plugin; problems(): Promise<Failure[]> } {
  const { libraries } = project;
  const ours = [project.root, ownModule('')].map(normalizePath);
  const imports: Import[] = [];
  const unresolved: Import[] = [];
  /** Of the user's files. One with `export *` is left to the bundler. */
  const exported = new Map<string, string[]>();

  const plugin: Plugin = {
    name: 'scenewright:imports',
    enforce: 'post',
    transform: {
      filter: { id: { include: [SCRIPT, MARKDOWN], exclude: /\/node_modules\// } },
      async handler(code, file) {
        if (ours.some((folder) => file.startsWith(folder)) || !isUsersFile(file, libraries)) return;
        const { staticImports, staticExports } = parseSync('transformed.js', code).module;
        const names = staticExports.flatMap(({ entries }) =>
          entries.map(({ exportName }) =>
            (exportName.kind as string) === 'Default' ? 'default' : exportName.name,
          ),
        );
        if (names.length > 0 && names.every((name) => name !== null)) exported.set(file, names);
        for (const { moduleRequest, entries } of staticImports) {
          const path = moduleRequest.value;
          const resolved = await this.resolve(path, file).catch(() => undefined);
          const one = { file, path, names: entries.map(nameOf), resolved: resolved?.id };
          imports.push(one);
          if (!resolved) unresolved.push(one);
        }
      },
    },
    // An import that is not found fails the build only at its end, so that the other files are read too.
    resolveId: {
      order: 'pre',
      handler: (path, file) =>
        unresolved.some((one) => one.path === path && one.file === file) ? false : null,
    },
    buildEnd() {
      if (unresolved[0]) this.error(`"${unresolved[0].path}" was not found.`);
    },
  };

  /** A library is asked in Node, from the folder that links to it. */
  async function exportsOf({ path, resolved }: Import): Promise<string[] | 'unknown' | 'not-found'> {
    if (resolved === undefined) return 'not-found';
    if (!libraries.some(({ name }) => `${path}/`.startsWith(`${name}/`)))
      return exported.get(resolved) ?? 'unknown';
    const importer = project.write('import.js', 'export default (path) => import(path);');
    const { default: load } = (await import(pathToFileURL(importer).href)) as {
      default: (path: string) => Promise<object>;
    };
    return load(path).then(Object.keys, (error: unknown) => {
      // The library may be there, and lack something of its own.
      const isMissing = resolved === path && describeError(error).endsWith(`imported from ${importer}`);
      return isMissing ? 'not-found' : 'unknown';
    });
  }

  async function problemsOf(one: Import): Promise<Failure[]> {
    const known = await exportsOf(one);
    if (known === 'unknown') return [];
    if (known === 'not-found') return [importNotFound(one.path, sourceOf(one), libraries)];
    return one.names
      .filter((name) => name !== '*' && !known.includes(name))
      .map((name) => ({
        code: 'import-not-found',
        message: `${one.path} has no export "${name}".`,
        fix: suggest(name, known),
        source: sourceOf(one, name),
      }));
  }

  async function problems(): Promise<Failure[]> {
    const found: Failure[] = [];
    for (const one of imports.sort((a, b) => a.file.localeCompare(b.file)))
      found.push(...(await problemsOf(one)));
    return found;
  }

  return { plugin, problems };
}
