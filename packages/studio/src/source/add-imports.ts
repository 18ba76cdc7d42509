import type { ESTree } from 'vite';
import type { Draft } from './draft.ts';
import { EditError } from './edit.ts';
import { printLiteral } from './literals.ts';
import { codeOf, gapLike } from './parse-source.ts';

function declares(statement: ESTree.Node | null, name: string): boolean {
  switch (statement?.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declares(statement.declaration, name);
    case 'VariableDeclaration':
      return statement.declarations.some(({ id }) => id.type === 'Identifier' && id.name === name);
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return statement.id?.name === name;
    default:
      return false;
  }
}

/** In alphabetical order, if the list is. */
function addSpecifier({ source, code }: Draft, { specifiers }: ESTree.ImportDeclaration, name: string): void {
  const next = specifiers.find(
    (one) => one.type === 'ImportSpecifier' && one.local.name.localeCompare(name) > 0,
  );
  const neighbour = next ?? specifiers.at(-1)!;
  const gap = gapLike(source, neighbour.start, ' ');
  if (next) code.appendLeft(next.start, `${name},${gap}`);
  else code.appendLeft(neighbour.end, `,${gap}${name}`);
}

/** Imports the elements that a draft's edits have written, unless the file has them. */
export function addImports(draft: Draft): void {
  const { source, code, quote, needs } = draft;
  const { body } = source.program;
  const imports = body.filter((statement) => statement.type === 'ImportDeclaration');
  const fresh = new Map<string, string[]>();
  for (const [name, from] of [...needs].sort(([a], [b]) => a.localeCompare(b))) {
    const imported = imports.find(({ specifiers }) => specifiers.some(({ local }) => local.name === name));
    if (imported || body.some((statement) => declares(statement, name))) {
      if (from === undefined || imported?.source.value === from) continue;
      throw new EditError(`In ${source.file}, ${name} is not the one from "${from}". Rename that one first.`);
    }
    if (from === undefined)
      throw new EditError(`${source.file} does not import ${name}. Import it there first.`);
    const existing = imports.find(
      (one) =>
        one.source.value === from &&
        one.importKind !== 'type' &&
        one.specifiers.at(-1)?.type === 'ImportSpecifier',
    );
    if (existing) addSpecifier(draft, existing, name);
    else fresh.set(from, [...(fresh.get(from) ?? []), name]);
  }

  const last = imports.at(-1);
  const end = !last || codeOf(source, last).endsWith(';') ? ';' : '';
  for (const [from, names] of fresh) {
    const line = `import { ${names.join(', ')} } from ${printLiteral(from, quote)}${end}`;
    if (last)
      code.appendLeft(
        last.end + /^[ \t]*\/\/.*|^/.exec(source.text.slice(last.end))![0].length,
        source.eol + line,
      );
    else
      code.appendLeft(
        body.find((statement) => !('directive' in statement && statement.directive))!.start,
        line + source.eol,
      );
  }
}
