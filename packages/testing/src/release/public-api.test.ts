import { basename, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { releasedPackages } from './outside.ts';
import { createProgram, entries, exportsOf } from './typescript-program.ts';

const program = createProgram();
const checker = program.getTypeChecker();
const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const print = (type, flags = 0) => checker.typeToString(type, undefined, FLAGS | flags);

/** These repeat the element's other props. */
const OVERRIDES = new Set(['enter', 'exit', 'portrait']);

function membersOf(type, isElement = false) {
  return checker
    .getPropertiesOfType(type)
    .map((member) => {
      const optional = member.flags & ts.SymbolFlags.Optional ? '?' : '';
      const text =
        isElement && OVERRIDES.has(member.name)
          ? 'its props'
          : print(checker.getNonNullableType(checker.getTypeOfSymbol(member)));
      return `  ${member.name}${optional}: ${text}`;
    })
    .sort();
}

function describeExport(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & ts.SymbolFlags.Value)) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const hasMembers =
      type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) &&
      !checker.isArrayLikeType(type) &&
      type.getProperties().length > 0;
    return hasMembers
      ? [`type ${exported.name}`, ...membersOf(type)]
      : [`type ${exported.name} = ${print(type, ts.TypeFormatFlags.InTypeAlias)}`];
  }
  const type = checker.getTypeOfSymbol(symbol);
  const [props] = type.getCallSignatures()[0]?.parameters ?? [];
  const isElement = type.getProperty('definition') !== undefined;
  if (props && /^[A-Z]/.test(exported.name))
    return [`<${exported.name}>`, ...membersOf(checker.getTypeOfSymbol(props), isElement)];
  return [`${exported.name}: ${print(type)}`];
}

// A line that goes, or narrows, breaks somebody's program. After adding to the API, run this with --update.
it.each(releasedPackages.map((folder) => [basename(folder), folder]))(
  'keeps the public API of %s',
  async (_, folder) => {
    const sections = entries
      .filter((entry) => entry.folder === folder)
      .map(({ specifier, file }) =>
        [`# ${specifier}`, '', ...exportsOf(program, file).flatMap(describeExport), ''].join('\n'),
      );
    await expect(sections.join('\n')).toMatchFileSnapshot(join(folder, 'api.txt'));
  },
);
