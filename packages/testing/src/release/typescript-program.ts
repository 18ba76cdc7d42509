import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { releasedPackages, root } from './outside.ts';

/** Entries that are not for users: JSX compilers and our own tools import them. */
const NOT_PUBLIC = /jsx-|tooling/;

/** Every public entry point: its package's folder, what a user imports, and its source file. */
export const entries = releasedPackages.flatMap((folder) => {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries<Record<string, string>>(exports)
    .filter(([path, targets]) => !NOT_PUBLIC.test(path) && targets['scenewright-source'])
    .map(([path, targets]) => ({
      folder,
      specifier: name + path.slice(1),
      file: join(folder, targets['scenewright-source']!),
    }));
});

/** A program of the packages' source, and of `extra` files that exist only in memory. */
export function createProgram(
  extra: Record<string, string> = {},
  overrides: ts.CompilerOptions = {},
): ts.Program {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(root, 'tsconfig.check.json'),
    overrides,
    host,
  )!;
  const disk = ts.createCompilerHost(options, true);
  const { readFile, fileExists } = disk;
  Object.assign(disk, {
    readFile: (path: string) => extra[path] ?? readFile(path),
    fileExists: (path: string) => path in extra || fileExists(path),
    directoryExists: undefined,
  });
  return ts.createProgram([...entries.map(({ file }) => file), ...Object.keys(extra)], options, disk);
}

export function exportsOf(program: ts.Program, file: string): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
  return symbols.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}
