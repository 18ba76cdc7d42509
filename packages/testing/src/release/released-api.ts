import { join } from 'node:path';
import ts from 'typescript';
import { createProgram, entries, exportsOf } from './typescript-program.ts';

interface Member {
  readonly name: string;
  readonly optional: boolean;
  readonly type: string;
}

/** One export as an `api.txt` file lists it: with a type, or with members. */
interface Listed {
  readonly specifier: string;
  readonly name: string;
  readonly kind: 'component' | 'type' | 'value';
  readonly type: string | undefined;
  readonly members: Member[];
}

const FROM_LIBRARIES = `import type { ComponentType, CSSProperties, JSXElementConstructor, ReactElement, ReactNode, ReactPortal } from 'react';`;

/** Names that the listings also use for something other than our export or the DOM's global of that name. */
const AMBIGUOUS = ['Highlight', 'Range', 'Report', 'Selection', 'Vector3', 'Window'];

/** A mapped or conditional type cannot be compared without its type parameters, so only its presence is held. */
const COMPUTED = /^\{ readonly \[\w+ in keyof |^\w+ extends /;

function parseListing(text: string): Listed[] {
  const listed: Listed[] = [];
  let specifier = '';
  for (const line of text.split('\n').filter(Boolean)) {
    const member = /^ {2}(.+?)(\?)?: (.*)/.exec(line);
    if (line.startsWith('# ')) specifier = line.slice(2);
    else if (member)
      listed.at(-1)!.members.push({ name: member[1]!, optional: !!member[2], type: member[3]! });
    else {
      const [, mark, name, type] = /^(<|type )?([\w$]+)>?(?:(?::| =) (.*))?$/.exec(line)!;
      const kind = mark === '<' ? 'component' : mark ? 'type' : 'value';
      listed.push({ specifier, name: name!, kind, type, members: [] });
    }
  }
  return listed;
}

/**
 * A module that declares each listed type as `T<export>` or `T<export>_<member>`. A public name in it means today's
 * export. A private name or a type parameter resolves to nothing and so matches any type, which lets it be renamed.
 */
function declarationsFor(specifier: string, listed: Listed[]): string {
  const nearestLast = listed.toSorted(
    (a, b) => Number(a.specifier === specifier) - Number(b.specifier === specifier),
  );
  const visible = nearestLast.filter(
    (one) => one.specifier === specifier || (one.kind === 'type' && !AMBIGUOUS.includes(one.name)),
  );
  const imports = [...new Map(visible.map((one) => [one.name, one.specifier]))].map(([name, from]) => {
    const file = entries.find((entry) => entry.specifier === from)?.file;
    return `import type { ${name} } from ${JSON.stringify(file ?? from)};`;
  });
  const aliases = listed.flatMap(({ specifier: own, type, members }, index) =>
    own === specifier
      ? [`type T${index} = ${type ?? 'never'};`].concat(
          members.map(({ type }, at) => `type T${index}_${at} = ${type === 'its props' ? '{}' : type};`),
        )
      : [],
  );
  const shadows = AMBIGUOUS.filter((name) => !visible.some((one) => one.name === name));
  return [FROM_LIBRARIES, ...imports, ...shadows.map((name) => `type ${name} = Private;`), ...aliases].join(
    '\n',
  );
}

/** What today's source has lost or narrowed of the API that `listing`, in the form of `api.txt`, describes. */
export function findBreaks(listing: string): string[] {
  const listed = parseListing(listing);
  const specifiers = [...new Set(listed.map(({ specifier }) => specifier))];
  const fileOf = (specifier: string) =>
    join(import.meta.dirname, `listed-${specifiers.indexOf(specifier)}.ts`);
  const program = createProgram(
    Object.fromEntries(specifiers.map((one) => [fileOf(one), declarationsFor(one, listed)])),
  );
  const checker = program.getTypeChecker();

  function listedType(specifier: string, alias: string): ts.Type {
    const { statements } = program.getSourceFile(fileOf(specifier))!;
    return checker.getTypeFromTypeNode(
      statements.filter(ts.isTypeAliasDeclaration).find(({ name }) => name.text === alias)!.type,
    );
  }

  function memberBreaks({ specifier, kind, members }: Listed, index: number, type: ts.Type): string[] {
    const today = new Map(checker.getPropertiesOfType(type).map((member) => [member.name, member]));
    const isOptional = (member: ts.Symbol) => (member.flags & ts.SymbolFlags.Optional) !== 0;
    const lost = members.flatMap(({ name, optional, type: text }, at) => {
      const member = today.get(name);
      if (!member) return `${name} is gone`;
      if (optional && !isOptional(member)) return `${name} is now required`;
      if (text === 'its props' || COMPUTED.test(text)) return [];
      const fits = checker.isTypeAssignableTo(
        listedType(specifier, `T${index}_${at}`),
        checker.getTypeOfSymbol(member),
      );
      return fits ? [] : `${name} no longer takes ${text}`;
    });
    const added = [...today.values()].filter((member) => !members.some(({ name }) => name === member.name));
    const demanded = kind === 'component' ? added.filter((member) => !isOptional(member)) : [];
    return [...lost, ...demanded.map(({ name }) => `${name} is new and required`)];
  }

  function exportBreaks(one: Listed, index: number): string[] {
    const entry = entries.find(({ specifier }) => specifier === one.specifier);
    const exported = entry && exportsOf(program, entry.file).find(({ name }) => name === one.name);
    if (!exported) return ['it is gone'];
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const released = listedType(one.specifier, `T${index}`);
    if (one.kind === 'type') {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      if (one.type === undefined) return memberBreaks(one, index, type);
      return COMPUTED.test(one.type) || checker.isTypeAssignableTo(released, type)
        ? []
        : [`it no longer takes ${one.type}`];
    }
    if (!(symbol.flags & ts.SymbolFlags.Value)) return ['it is now only a type'];
    const type = checker.getTypeOfSymbol(symbol);
    if (one.kind === 'value')
      return checker.isTypeAssignableTo(type, released) ? [] : [`it is no longer ${one.type}`];
    const props = type.getCallSignatures()[0]?.parameters[0];
    return props ? memberBreaks(one, index, checker.getTypeOfSymbol(props)) : ['it takes no props'];
  }

  return listed.flatMap((one, index) =>
    exportBreaks(one, index).map((what) => `${one.specifier} ${one.name}: ${what}`),
  );
}
